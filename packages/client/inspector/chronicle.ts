import type { ActorView, EngineEvent, Step, Tile } from 'tilewright/engine';
import { Probe, type Recording } from '#engine';
import type { Fault } from '../session/faults.js';

/** With more, the oldest are let go. */
export const MOST_ENTRIES = 20_000;
const SLICE_MS = 6;

export interface Entry {
  readonly moment: number;
  readonly sort: 'command' | 'event' | 'fault';
  readonly type: string;
  /** Who gave a command. */
  readonly seat?: number;
  /** The rest of it, as one line. */
  readonly detail: string;
  readonly stack?: string;
  readonly walk?: Extract<EngineEvent, { type: 'walked' }>;
}

const inOneLine = (payload: object): string =>
  Object.entries(payload)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
    .join(', ')
    .replace(/\{"x":(-?[\d.]+),"y":(-?[\d.]+)\}/g, '($1,$2)');

function entriesOf(moment: number, { seat, command, events }: Step): Entry[] {
  const entry = (sort: Entry['sort'], { type, ...payload }: { type: string }): Entry => ({
    moment,
    sort,
    type,
    detail: inOneLine(payload),
  });
  return [
    ...(seat < 0 ? [] : [{ ...entry('command', command), seat }]),
    ...(events as readonly EngineEvent[]).map((event) => ({
      ...entry('event', event),
      walk: event.type === 'walked' ? event : undefined,
    })),
  ];
}

/** Every command and event of a match, whoever saw them. It reads the past from the recording, latest first, in slices. */
export class Chronicle {
  isReading = true;
  private entries: Entry[] = [];
  /** What is read of the past counts up to here. */
  private until = Infinity;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly recording: Recording,
    private readonly onNews: () => void,
  ) {
    this.work(this.read(recording.stretches().reverse()));
  }

  get isFull(): boolean {
    return this.entries.length >= MOST_ENTRIES;
  }

  add(moment: number, step: Step): void {
    this.entries.push(...entriesOf(moment, step));
    if (this.entries.length > 1.1 * MOST_ENTRIES) this.entries = this.entries.slice(-MOST_ENTRIES);
  }

  cutAfter(moment: number): void {
    this.until = Math.min(this.until, moment);
    this.entries = this.entries.filter((entry) => entry.moment <= moment);
  }

  /** In order, with the faults among them. */
  list(faults: readonly Fault[]): Entry[] {
    const thrown = faults.map(({ moment, message, stack }): Entry => ({
      moment,
      sort: 'fault',
      type: 'threw',
      detail: message,
      stack,
    }));
    const { first } = this.recording;
    return [...this.entries, ...thrown].filter(({ moment }) => moment >= first).sort((a, b) => a.moment - b.moment);
  }

  /** In turns: the paths that these actors walked in the last command that had any, up to a moment. */
  walksAt(moment: number, actors: readonly ActorView[]): (readonly Tile[])[] {
    if (this.recording.game.turns.realTime) return [];
    const walks = this.entries.filter(
      (entry) => entry.walk && entry.moment <= moment && actors.some(({ id }) => id === entry.walk?.actor),
    );
    return walks.flatMap((entry) => (entry.walk && entry.moment === walks.at(-1)?.moment ? [entry.walk.path] : []));
  }

  close(): void {
    clearTimeout(this.timer);
  }

  private *read(stretches: ReturnType<Recording['stretches']>): Generator<undefined> {
    for (const stretch of stretches) {
      if (this.isFull) return;
      const found: Entry[] = [];
      const playhead = stretch.open();
      new Probe(playhead.match).watchSteps((step) => found.push(...entriesOf(playhead.moment, step)));
      for (let { moment } = playhead; moment <= stretch.moment; moment++)
        yield void playhead.runTo(moment, stretch.seq);
      this.entries = [...found.filter(({ moment }) => moment <= this.until), ...this.entries].slice(-MOST_ENTRIES);
      this.onNews();
    }
  }

  private work(reading: Generator<undefined>): void {
    this.timer = setTimeout(() => {
      const end = performance.now() + SLICE_MS;
      try {
        while (this.isReading && performance.now() < end) this.isReading = !reading.next().done;
      } catch {
        // What changed rules cannot play again stays out of the log; a seek there says why.
        this.isReading = false;
      }
      if (this.isReading) this.work(reading);
      else this.onNews();
    });
  }
}
