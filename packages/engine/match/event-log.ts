import { copyJson, own, show } from '../json.js';
import { engineEvents, traitEvents, type EngineEvent, type EventRule, type Onlooker } from '../rules/events.js';
import type { GameEvent } from '../rules/pieces.js';
import { suggest } from '../suggest.js';
import type { State } from './state.js';
import type { Step } from './view.js';
import { ALL, bitOf, OBSERVER, type Eyes, type Viewer } from './viewer.js';

export function eventsShownTo(
  eyes: Eyes,
  { events, audiences }: Pick<Step, 'events' | 'audiences'>,
): readonly GameEvent[] {
  return audiences ? events.filter((_, index) => audiences[index] & bitOf(eyes)) : events;
}

/** The events of the running command, each with who could see it when it happened. */
export class EventLog {
  private events: GameEvent[] = [];
  /** Left out while everyone has seen every event. */
  audiences: number[] | undefined;
  /** For a bot's search, whose events nobody hears of. */
  isMuted = false;
  private readonly onlookers: readonly (Onlooker & { readonly bit: number })[];
  private readonly everyone: number;

  constructor(private readonly state: State) {
    const all: Eyes[] = [...state.seatNumbers, null, ...(state.schema.hasFog ? ([OBSERVER] as const) : [])];
    this.onlookers = all.map((eyes) => ({
      seat: eyes === OBSERVER ? null : eyes,
      bit: bitOf(eyes),
      sees: (id) => state.actors.has(id) && state.showsActor(id, eyes),
      seesTile: (tile) => state.showsTile(tile, eyes),
      isAllyOf: (other) => state.areAllies(eyes, other),
    }));
    this.everyone = all.reduce((bits: number, eyes) => bits | bitOf(eyes), 0);
  }

  /** One of the engine's own, which must be plain JSON that nothing will change. */
  add(event: EngineEvent, audience?: number): void {
    if (!this.isMuted) this.push(event, audience ?? this.audienceOf(event, engineEvents[event.type]));
  }

  /** One of the game's. */
  emit(type: string, payload: unknown): void {
    if (this.isMuted) return;
    const declared = this.state.game.pieces.events;
    const rule = (own(declared, type) ?? own(traitEvents, type)) as EventRule | undefined;
    if (!rule) throw new Error(`There is no event ${show(type)}. ${suggest(type, Object.keys(declared))}`);
    const event = copyJson(Object.assign({ type }, payload, { type })) as GameEvent;
    this.push(event, this.audienceOf(event, rule));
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
    if (this.isMuted) return;
    this.events = [];
    this.audiences = undefined;
  }

  private audienceOf(event: GameEvent, rule: EventRule): number {
    let audience = 0;
    for (const onlooker of this.onlookers) if (rule.isShownTo(onlooker, event)) audience |= onlooker.bit;
    return audience;
  }

  private push(event: GameEvent, audience: number): void {
    if (audience !== this.everyone) this.audiences ??= this.events.map(() => this.everyone);
    this.audiences?.push(audience);
    this.events.push(event);
  }
}
