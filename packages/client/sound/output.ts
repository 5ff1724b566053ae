import type { Levels } from './levels.js';

/** Sounds that play at once. A further one cuts off an old one. */
export const MAX_VOICES = 12;
/** The time constant, in seconds, of a change that should be heard as immediate but not click. */
const QUICKLY = 0.01;

interface Playing {
  readonly source: AudioBufferSourceNode;
  readonly gain: GainNode;
}

/** The Web Audio graph: effects and music, each with a volume, through one limiter. */
export class Output {
  readonly context = new AudioContext();
  private readonly effects = new GainNode(this.context, { gain: 0 });
  private readonly music = new GainNode(this.context, { gain: 0 });
  private readonly limiter = new DynamicsCompressorNode(this.context, { threshold: -9, knee: 3, ratio: 20, attack: 0 });
  /** Oldest first. */
  private readonly voices = new Set<Playing>();
  private readonly sounding = new Set<Playing>();
  private track: (Playing & { readonly since: number; readonly fade: number }) | undefined;

  constructor(levels: Levels) {
    this.effects.connect(this.limiter);
    this.music.connect(this.limiter).connect(this.context.destination);
    this.setLevels(levels);
  }

  setLevels({ muted, effectsVolume, musicVolume }: Levels): void {
    const now = this.context.currentTime;
    this.effects.gain.setTargetAtTime(muted ? 0 : effectsVolume, now, QUICKLY);
    this.music.gain.setTargetAtTime(muted ? 0 : musicVolume, now, QUICKLY);
  }

  playEffect(buffer: AudioBuffer, volume: number, pan: number): void {
    const [oldest] = this.voices;
    if (this.voices.size >= MAX_VOICES) this.cut(oldest);
    this.voices.add(this.start({ buffer }, volume, pan, this.effects));
  }

  cutEffects(): void {
    for (const voice of this.voices) this.cut(voice);
  }

  /** Fades out what plays and fades in the buffer, over `fade` seconds. */
  crossFade(buffer: AudioBuffer | undefined, fade: number): void {
    const now = this.context.currentTime;
    const end = now + Math.max(fade, QUICKLY);
    if (this.track) {
      const { source, gain, since, fade: rise } = this.track;
      // Not every browser has cancelAndHoldAtTime, or tells a ramp's present value.
      const reached = Math.min(1, (now - since) / rise);
      gain.gain.cancelScheduledValues(now).setValueAtTime(reached, now).linearRampToValueAtTime(0, end);
      source.stop(end);
    }
    this.track = buffer && { ...this.start({ buffer, loop: true }, 0, 0, this.music), since: now, fade: end - now };
    this.track?.gain.gain.setValueAtTime(0, now).linearRampToValueAtTime(1, end);
  }

  close(): void {
    for (const { source } of this.sounding) {
      source.onended = null;
      source.stop();
      source.disconnect();
    }
    this.sounding.clear();
    this.voices.clear();
    this.limiter.disconnect();
    this.context.close().catch(() => undefined);
  }

  private start(options: AudioBufferSourceOptions, volume: number, pan: number, bus: AudioNode): Playing {
    const source = new AudioBufferSourceNode(this.context, options);
    const gain = new GainNode(this.context, { gain: volume });
    const panner = new StereoPannerNode(this.context, { pan });
    const playing = { source, gain };
    source.connect(gain).connect(panner).connect(bus);
    source.onended = () => {
      panner.disconnect();
      this.voices.delete(playing);
      this.sounding.delete(playing);
    };
    source.start();
    this.sounding.add(playing);
    return playing;
  }

  private cut(voice: Playing): void {
    const now = this.context.currentTime;
    voice.gain.gain.setTargetAtTime(0, now, QUICKLY);
    voice.source.stop(now + 5 * QUICKLY);
    this.voices.delete(voice);
  }
}
