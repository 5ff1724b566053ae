// What would hold up the screen, for a Web Worker: a match in real time against bots, and bots' thinking in turns.
import {
  createRandom,
  loadMatch,
  type Game,
  type Games,
  type Match,
  type PaceRequest,
  type Random,
  type Save,
  type TimedCommand,
} from 'tilewright/engine';
import { Codec, FrameWriter, listGames, messageOf, Metronome, refusal, wordsOf, type PlanRequest } from '#engine';
import { createThinker, type Planned } from './bot-planner.js';
import { faultOf, thrownBy, type Fault } from './faults.js';
import { runTick } from './run-tick.js';
import type { SendResult } from './session.js';

export type ToHost =
  | { readonly open: Save; readonly seat: number }
  | { readonly command: unknown }
  | { readonly pace: PaceRequest }
  | { readonly save: true };

export type FromHost =
  | { readonly view: string }
  | { readonly frame: Uint8Array }
  /** One for each command, and one `save` for each asked for, in order. */
  | { readonly answer: SendResult }
  /** With the commands since the save before. */
  | { readonly save: Save; readonly commands: readonly TimedCommand[] }
  | { readonly fault: Fault }
  /** The match could not be opened. */
  | { readonly failure: string };

/** One end of a worker, or of a message channel. */
export interface Port {
  postMessage(message: unknown): void;
  onmessage: ((event: MessageEvent) => void) | null;
}

class LocalHost {
  private readonly metronome: Metronome;
  private readonly random: Random = createRandom(Math.random());
  private timer: ReturnType<typeof setTimeout> | undefined;
  private seq = 0;
  private readonly commands: TimedCommand[] = [];

  constructor(
    private readonly match: Match,
    private readonly seat: number,
    private readonly tell: (message: FromHost) => void,
  ) {
    const codec = new Codec(wordsOf(match.game));
    const view = match.view(seat);
    const writer = new FrameWriter(codec, view);
    this.metronome = new Metronome(match.game.turns.realTime?.ticksPerSecond ?? 1);
    tell({ view: codec.pack(view) });
    match.record((step) => this.commands.push({ tick: match.tick, seat: step.seat, command: step.command }));
    match.watch(
      seat,
      (change) => change.patch.length + change.events.length > 0 && tell({ frame: writer.write(this.seq, change) }),
    );
  }

  receive(message: ToHost): void {
    const { match, metronome } = this;
    if ('save' in message) this.tell({ save: match.save(), commands: this.commands.splice(0) });
    else if ('command' in message) {
      const result = match.submit(this.seat, message.command);
      this.report(thrownBy(result));
      this.tell({ answer: result.ok ? { ok: true, seq: ++this.seq } : refusal(result.code, result.reason) });
    } else if ('pace' in message) {
      const { paused, speed = metronome.speed } = message.pace;
      metronome.speed = speed;
      if (paused) metronome.pause();
      else if (paused === false) metronome.resume(performance.now());
      this.schedule();
    }
  }

  private schedule(): void {
    clearTimeout(this.timer);
    if (this.metronome.isPaused || this.match.outcome) return;
    this.timer = setTimeout(() => this.tick(), this.metronome.waitMs(performance.now()));
  }

  private tick(): void {
    // Timers cannot be trusted to be shorter than a few milliseconds, which a tick at high speed is.
    for (const now = performance.now(); this.metronome.take(now);)
      this.report(runTick(this.match, this.seat, this.random));
    this.schedule();
  }

  private report(thrown: readonly unknown[]): void {
    for (const error of thrown) this.tell({ fault: faultOf(error, this.match.tick) });
  }
}

/** Call it in the script of a Web Worker, and give `startApp` a function that makes that worker. */
export function hostLocalMatches(games: Games): void;
/** @internal */
export function hostLocalMatches(games: Games, port: Port): void; // eslint-disable-line @typescript-eslint/unified-signatures -- only the first is public
export function hostLocalMatches(games: Games, port: Port = globalThis as unknown as Port): void {
  const tell = (message: FromHost | Planned): void => port.postMessage(message);
  const thinker = createThinker();
  let host: LocalHost | undefined;
  function gameNamed(wanted: string): Game {
    const game = listGames(games).find(({ name }) => name === wanted);
    if (!game) throw new Error(`The worker does not have the game "${wanted}".`);
    return game;
  }
  const think = async (request: PlanRequest): Promise<Planned> => ({
    plan: await thinker.plan(gameNamed(request.view.game), request),
  });
  port.onmessage = ({ data }: MessageEvent<ToHost | { readonly think: PlanRequest }>) => {
    if ('think' in data) return void think(data.think).then(tell, () => tell({}));
    if (!('open' in data)) return host?.receive(data);
    try {
      host = new LocalHost(loadMatch(gameNamed(data.open.game), data.open), data.seat, tell);
    } catch (error) {
      tell({ failure: messageOf(error) });
    }
  };
}
