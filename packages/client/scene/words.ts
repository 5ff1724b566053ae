// What the client says of a game, where its look says nothing better.
import { NEUTRAL, type ActorView, type EngineEvent, type GameEvent, type Tile, type View } from 'tilewright/engine';
import type { Look, Narrator } from './look.js';

const COLOURS = ['Blue', 'Yellow', 'Red', 'Black', 'Green', 'Purple', 'Orange', 'White'];

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
/** "endTurn" becomes "End turn". */
export const inWords = (name: string): string =>
  capitalised(name.replace(/(?<=[a-z])(?=[A-Z])|[-_]/g, ' ').toLowerCase());
export const titleOf = (look: Look): string => look.title ?? inWords(look.game.name);
export const listed = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names);

export function seatName(look: Look, seat: number): string {
  if (seat === NEUTRAL) return 'Neutral';
  return (look.seatNames ?? COLOURS)[seat] ?? `Seat ${seat + 1}`;
}

export function describeActor(look: Look, view: View, actor: ActorView): string {
  return `${seatName(look, actor.seat)} ${look.describeActor?.(actor, view) ?? actor.kind}`;
}

export function describeTile(look: Look, view: View, tile: Tile, actors: readonly ActorView[]): string {
  const ground = look.describeGround?.(view, tile, (seat) => seatName(look, seat)) ?? view.terrain[tile.y][tile.x];
  return capitalised([...actors.map((actor) => describeActor(look, view, actor)), ground].join(', on '));
}

export function describeOutcome(look: Look, winners: readonly number[]): string {
  if (winners.length === 0) return 'It is a draw';
  return `${listed(winners.map((seat) => seatName(look, seat)))} ${winners.length === 1 ? 'wins' : 'win'}`;
}

export function narrate(look: Look, given: GameEvent, narrator: Narrator): string | undefined {
  const own = look.narrate?.(given, narrator);
  if (own !== undefined) return own;
  const event = given as EngineEvent;
  switch (event.type) {
    case 'walked':
    case 'placed': {
      const actor = narrator.actor(event.actor);
      return actor && `${narrator.seat(actor.seat)}'s ${actor.kind} moves.`;
    }
    case 'spawned':
      return `${narrator.seat(event.seat)} gets a ${event.kind}.`;
    case 'removed':
      return `${narrator.seat(event.seat)} loses a ${event.kind}.`;
    case 'turnStarted':
      return `Round ${event.round}: ${listed(event.seats.map(narrator.seat))} to play.`;
    case 'phaseStarted':
      return `The ${event.phase} phase begins.`;
    case 'ordersSealed':
      return `${narrator.seat(event.seat)} is ready.`;
    case 'orderFailed':
      return `${narrator.seat(event.seat)}'s order came to nothing.`;
    case 'undone':
      return `${narrator.seat(event.seat)} takes back ${event.steps === 1 ? 'a move' : `${event.steps} moves`}.`;
    case 'resigned':
      return `${narrator.seat(event.seat)} resigns.`;
    case 'timedOut':
      return `${narrator.seat(event.seat)} ran out of time.`;
    case 'eliminated':
      return `${narrator.seat(event.seat)} is out.`;
    case 'finished':
      return `${describeOutcome(look, event.winners)}.`;
    default:
      return undefined;
  }
}
