import { frozenJson, own, show } from '../json.js';
import { MAX_SEATS } from '../limits.js';
import { engineEvents, type EventRule, type Onlooker } from '../rules/events.js';
import type { GameEvent } from '../rules/pieces.js';
import { suggest } from '../suggest.js';
import { ALL, type State, type Viewer } from './state.js';
import type { Step } from './view.js';

const bitOf = (seat: number | null): number => 1 << (seat ?? MAX_SEATS);

export function eventsShownTo(seat: number | null, { events, audiences }: Step): readonly GameEvent[] {
  return audiences ? events.filter((_, index) => audiences[index] & bitOf(seat)) : events;
}

/** The events of the running command, each with who could see it when it happened. */
export class EventLog {
  private entries: { event: GameEvent; audience: number }[] = [];
  private readonly onlookers: readonly Onlooker[];
  private readonly everyone: number;

  constructor(private readonly state: State) {
    const seats = Array.from({ length: state.seatCount }, (_, seat) => seat);
    this.onlookers = [...seats, null].map((seat) => ({
      seat,
      sees: (id) => state.actors.has(id) && state.showsActor(id, seat),
      isAllyOf: (other) => state.areAllies(seat, other),
    }));
    this.everyone = bitOf(null) | (bitOf(state.seatCount) - 1);
  }

  add(type: string, payload: unknown): void {
    const declared = this.state.game.pieces.events;
    const rule = own<EventRule>(engineEvents, type) ?? (own(declared, type) as EventRule | undefined);
    if (!rule) throw new Error(`There is no event ${show(type)}. ${suggest(type, Object.keys(declared))}`);
    const event = frozenJson(Object.assign({ type }, payload, { type })) as GameEvent;
    let audience = 0;
    for (const onlooker of this.onlookers) if (rule.isShownTo(onlooker, event)) audience |= bitOf(onlooker.seat);
    this.entries.push({ event, audience });
  }

  /** Left out when everyone saw every event. */
  get audiences(): number[] | undefined {
    return this.entries.some(({ audience }) => audience !== this.everyone)
      ? this.entries.map(({ audience }) => audience)
      : undefined;
  }

  restore({ events, audiences }: Pick<Step, 'events' | 'audiences'>): void {
    this.entries = events.map((event, index) => ({ event, audience: audiences?.[index] ?? this.everyone }));
  }

  shownTo(viewer: Viewer): GameEvent[] {
    return this.entries.filter(({ audience }) => viewer === ALL || audience & bitOf(viewer)).map(({ event }) => event);
  }

  clear(): void {
    if (this.entries.length > 0) this.entries = [];
  }
}
