import { copyJson, own, show } from '../json.js';
import { MAX_SEATS } from '../limits.js';
import { engineEvents, type EngineEvent, type EventRule, type Onlooker } from '../rules/events.js';
import type { GameEvent } from '../rules/pieces.js';
import { suggest } from '../suggest.js';
import { ALL, type State, type Viewer } from './state.js';
import type { Step } from './view.js';

const bitOf = (seat: number | null): number => 1 << (seat ?? MAX_SEATS);

export function eventsShownTo(
  seat: number | null,
  { events, audiences }: Pick<Step, 'events' | 'audiences'>,
): readonly GameEvent[] {
  return audiences ? events.filter((_, index) => audiences[index] & bitOf(seat)) : events;
}

/** The events of the running command, each with who could see it when it happened. */
export class EventLog {
  private events: GameEvent[] = [];
  /** Left out while everyone has seen every event. */
  audiences: number[] | undefined;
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

  /** One of the engine's own, which must be plain JSON that nothing will change. */
  add(event: EngineEvent): void {
    this.push(event, engineEvents[event.type]);
  }

  /** One of the game's. */
  emit(type: string, payload: unknown): void {
    const declared = this.state.game.pieces.events;
    const rule = own(declared, type) as EventRule | undefined;
    if (!rule) throw new Error(`There is no event ${show(type)}. ${suggest(type, Object.keys(declared))}`);
    this.push(copyJson(Object.assign({ type }, payload, { type })) as GameEvent, rule);
  }

  get length(): number {
    return this.events.length;
  }

  truncate(length: number): void {
    this.events.length = length;
    this.audiences?.splice(length);
  }

  restore({ events, audiences }: Step): void {
    this.events = [...events];
    this.audiences = audiences && [...audiences];
  }

  /** The very same list for all who saw everything. */
  shownTo(viewer: Viewer): readonly GameEvent[] {
    const { events, audiences } = this;
    return viewer === ALL ? events : eventsShownTo(viewer, { events, audiences });
  }

  clear(): void {
    this.events = [];
    this.audiences = undefined;
  }

  private push(event: GameEvent, rule: EventRule): void {
    let audience = 0;
    for (const onlooker of this.onlookers) if (rule.isShownTo(onlooker, event)) audience |= bitOf(onlooker.seat);
    if (audience !== this.everyone) this.audiences ??= this.events.map(() => this.everyone);
    this.audiences?.push(audience);
    this.events.push(event);
  }
}
