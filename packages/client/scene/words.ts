// What the client says of a game, where its look says nothing better.
import {
  NEUTRAL,
  type ActorView,
  type BotName,
  type EngineEvent,
  type GameEvent,
  type Json,
  type Tile,
  type View,
} from 'tilewright/engine';
import type { Billing } from './cover.js';
import type { Look, Narrator } from './look.js';

const COLOURS = ['Blue', 'Yellow', 'Red', 'Black', 'Green', 'Purple', 'Orange', 'White'];

/** With its first letter as a capital. */
export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
/** "endTurn" becomes "End turn". */
export const inWords = (name: string): string =>
  capitalised(name.replace(/(?<=[a-z])(?=[A-Z])|[-_]/g, ' ').toLowerCase());
export const withArticle = (noun: string): string => `${/^([aeio]|u(?!ni|s))/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const optionInWords = (value: Json): string => JSON.stringify(value).replaceAll('"', '');

export const titleOf = (look: Billing): string => look.title ?? inWords(look.game.name);
/** What a match on this device is called. */
export const localModeOf = ({ game: { turns, seats } }: Billing): string =>
  seats.together ? 'Play' : turns.realTime ? 'Against bots' : 'Hot-seat';
/** The same for one in turns in which bots take seats. */
export const botModeOf = ({ game }: Billing): string => (game.seats.together ? 'With bots' : 'Against bots');
export const describeBot = (bot: BotName): string => `${inWords(bot)} bot`;
export const listed = (names: readonly string[]): string => new Intl.ListFormat('en-GB').format(names);

/** As minutes and seconds of the game's own time. */
export function formatTicks({ game }: Billing, ticks: number): string {
  const seconds = Math.floor(ticks / (game.turns.realTime?.ticksPerSecond ?? 1));
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

export function seatName(look: Billing, seat: number): string {
  if (seat === NEUTRAL) return 'Neutral';
  return (look.seatNames ?? COLOURS)[seat] ?? `Seat ${seat + 1}`;
}

export function describeActor(look: Look, view: View, actor: ActorView): string {
  return `${seatName(look, actor.seat)} ${look.describeActor?.(actor, view) ?? actor.kind}`;
}

export function describeTile(look: Look, view: View, tile: Tile, actors: readonly ActorView[]): string {
  if (view.fog?.[tile.y][tile.x] === 0) return 'Unexplored';
  const ground = look.describeGround?.(view, tile, (seat) => seatName(look, seat)) ?? view.terrain[tile.y][tile.x];
  const words = capitalised([...actors.map((actor) => describeActor(look, view, actor)), ground].join(', on '));
  return view.fog?.[tile.y][tile.x] === 1 ? `${words}, out of sight` : words;
}

export function describeOutcome(look: Billing, winners: readonly number[]): string {
  if (look.game.seats.together) return winners.length > 0 ? 'Victory' : 'Defeat';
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
      return `${narrator.seat(event.seat)} gets ${withArticle(event.kind)}.`;
    case 'removed':
      return `${narrator.seat(event.seat)} loses ${withArticle(event.kind)}.`;
    case 'said':
      return event.text;
    case 'triggerFailed':
      return event.reason;
    case 'gained': {
      const actor = narrator.actor(event.actor);
      return actor && `${narrator.seat(actor.seat)} gets: ${event.item}${event.count > 1 ? ` × ${event.count}` : ''}.`;
    }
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
