import { Listeners } from '../session/listeners.js';
import { levelListeners, levels, setLevels } from './levels.js';
import { Library } from './library.js';
import { Output } from './output.js';
import type { Music, Sound } from './recipe.js';
import { within } from './within.js';

export { MAX_VOICES } from './output.js';

/** The sounds and music that a `Mixer` can play, by name. */
export interface MixerOptions {
  readonly sounds?: Readonly<Record<string, Sound>>;
  readonly music?: Readonly<Record<string, Music>>;
}

/** How loud one sound is, and how far to a side. */
export interface PlayOptions {
  /** From 0 to 1. */
  readonly volume?: number;
  /** From -1, left, to 1. */
  readonly pan?: number;
}

/** Copies of a sound that start closer than this are heard as one loud one. */
const REPEAT_MS = 40;
/** An effect that took longer to load no longer fits what is on the screen. */
const LATE_MS = 500;
const GESTURES = ['pointerup', 'touchend', 'click', 'keydown'];

const clamp = (value: number, min: number): number => Math.max(min, Math.min(1, value || 0));

/** Plays named effects and music, from the player's first gesture on and while the page is in sight. */
export class Mixer {
  private readonly closing = new AbortController();
  private readonly listeners = new Listeners<[]>();
  private readonly sounds: Library;
  private readonly music: Library;
  private readonly lastPlayed = new Map<string, number>();
  private readonly unsubscribe: () => void;
  private output: Output | undefined;
  private resuming: Promise<void> | undefined;
  private wanted: { readonly name?: string; readonly fadeMs: number } = { fadeMs: 0 };
  private playing: string | undefined;

  constructor({ sounds = {}, music = {} }: MixerOptions = {}) {
    const { signal } = this.closing;
    this.sounds = new Library('sound', sounds, signal);
    this.music = new Library('music', music, signal);
    this.unsubscribe = levelListeners.add(() => {
      this.output?.setLevels(levels());
      this.listeners.notify();
    });
    if (typeof AudioContext === 'undefined' || (this.sounds.isEmpty && this.music.isEmpty)) return;
    // They stay, since a phone suspends the context again for a call.
    for (const type of GESTURES) addEventListener(type, (event) => this.unlock(event), { capture: true, signal });
    document.addEventListener('visibilitychange', () => this.followVisibility(), { signal });
    this.unlock();
  }

  get muted(): boolean {
    return levels().muted;
  }
  set muted(muted: boolean) {
    setLevels({ muted });
  }

  get effectsVolume(): number {
    return levels().effectsVolume;
  }
  set effectsVolume(volume: number) {
    setLevels({ effectsVolume: within('effectsVolume', volume, 0, 1) });
  }

  get musicVolume(): number {
    return levels().musicVolume;
  }
  set musicVolume(volume: number) {
    setLevels({ musicVolume: within('musicVolume', volume, 0, 1) });
  }

  /** Plays a sound once. It is dropped while muted, or while the tab is hidden. */
  play(name: string, { volume = 1, pan = 0 }: PlayOptions = {}): void {
    const { output } = this;
    if (!this.sounds.check(name) || !output || this.muted || document.hidden || !(volume > 0)) return;
    const asked = performance.now();
    if (asked - (this.lastPlayed.get(name) ?? -Infinity) < REPEAT_MS) return;
    this.lastPlayed.set(name, asked);
    void Promise.all([this.sounds.bufferOf(name, output.context), this.resuming]).then(([buffer]) => {
      const isDue = this.output && !document.hidden && performance.now() - asked < LATE_MS;
      if (buffer && isDue) output.playEffect(buffer, clamp(volume, 0), clamp(pan, -1));
    });
  }

  /** Fades from what plays to this, in a loop, or to silence. */
  playMusic(name: string | undefined, { fadeMs = 800 }: { readonly fadeMs?: number } = {}): void {
    within('fadeMs', fadeMs, 0, 60_000);
    if (name === this.wanted.name) return;
    if (name !== undefined) this.music.check(name);
    this.wanted = { name, fadeMs };
    void this.startMusic();
  }

  /** Hears of each change to `muted` and the volumes. */
  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.closing.abort();
    this.unsubscribe();
    this.listeners.clear();
    this.output?.close();
    this.output = undefined;
  }

  private unlock(gesture?: Event): void {
    // Not every event counts as a gesture (Escape does not), so the browser is asked where it can tell.
    const activation = navigator.userActivation as UserActivation | undefined;
    if (!(activation?.hasBeenActive ?? gesture?.isTrusted)) return;
    if (!this.output) {
      this.output = new Output(levels());
      this.sounds.fetchFiles(this.output.context);
      void this.startMusic();
    } else if (this.output.context.state === 'running') return;
    this.followVisibility();
  }

  private followVisibility(): void {
    if (!this.output) return;
    const { context } = this.output;
    if (document.hidden) this.output.cutEffects();
    // Either fails if the context is closed meanwhile.
    this.resuming = (document.hidden ? context.suspend() : context.resume()).catch(() => undefined);
  }

  private async startMusic(): Promise<void> {
    const { output, wanted } = this;
    if (!output) return;
    const buffer = wanted.name === undefined ? undefined : await this.music.bufferOf(wanted.name, output.context);
    if (!this.output || wanted !== this.wanted || wanted.name === this.playing) return;
    this.playing = wanted.name;
    output.crossFade(buffer, wanted.fadeMs / 1000);
  }
}
