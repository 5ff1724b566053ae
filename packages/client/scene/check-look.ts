import { checkKeys, checkName, ENGINE_EVENTS } from '#engine';
import type { Art } from './art.js';
import type { CommandLook, Look } from './look.js';

/** The type checker keeps each list whole. */
const keysOf = <Holder>(keys: Record<keyof Holder, 0>): string[] => Object.keys(keys);

// prettier-ignore
const LOOK_KEYS = /* @__PURE__ */ keysOf<Look>({
  game: 0, title: 0, tagline: 0, credit: 0, isForAnyMap: 0, art: 0, events: 0, sounds: 0, music: 0, musicOf: 0, hero: 0,
  stagecraft: 0, seatNames: 0, help: 0, currency: 0, commands: 0, standings: 0, inContext: 0, stocks: 0, musters: 0,
  queueOf: 0, detailsOf: 0, warn: 0, describeActor: 0, describeGround: 0, narrate: 0, effects: 0,
});
// prettier-ignore
const ART_KEYS = /* @__PURE__ */ keysOf<Art>({
  projection: 0, aspect: 0, colours: 0, marks: 0, isCanvasOnly: 0, isPixelArt: 0, backdrop: 0, terrain: 0, actors: 0,
  tile: 0, actor: 0, ghost: 0, effects: 0, health: 0, progress: 0, pips: 0,
});
// prettier-ignore
const COMMAND_KEYS = /* @__PURE__ */ keysOf<CommandLook>({
  direct: 0, mark: 0, isMeant: 0, group: 0, key: 0, onActor: 0, isShown: 0, button: 0,
});

function checkNames(look: Look): void {
  checkKeys(look, 'It', LOOK_KEYS);
  const { game, art = {}, commands = {}, events = {}, sounds = {}, inContext = [], hero } = look;
  const [terrains, kinds] = [Object.keys(game.pieces.terrain), Object.keys(game.pieces.actors)];
  const types = [...game.commands.keys()];

  checkKeys(art, 'art', ART_KEYS);
  for (const key of ['terrain', 'colours'] as const) {
    for (const name of Object.keys(art[key] ?? {})) checkName(name, `art.${key}`, 'terrain', terrains);
  }
  for (const name of Object.keys(art.actors ?? {})) checkName(name, 'art.actors', 'kind of actor', kinds);
  checkName(hero?.kind, 'hero.kind', 'kind of actor', kinds);

  for (const type of inContext) checkName(type, 'inContext', 'command', types);
  for (const [type, offered] of Object.entries(commands)) {
    checkName(type, 'commands', 'command', types);
    checkKeys(offered, `commands.${type}`, COMMAND_KEYS);
    checkName(offered.onActor, `commands.${type}.onActor`, 'command', types);
  }
  for (const [type, shown = {}] of Object.entries(events)) {
    checkName(type, 'events', 'event', [...Object.keys(game.pieces.events), ...ENGINE_EVENTS]);
    checkKeys(shown, `events.${type}`, ['effect', 'sound']);
    if (typeof shown.sound === 'string')
      checkName(shown.sound, `events.${type}.sound`, 'key of sounds', Object.keys(sounds));
  }
}

/** Throws an error that names the key, where a look speaks of something that its game does not have. */
export function checkLook(look: Look): void {
  if (!(look?.game?.commands instanceof Map))
    throw new Error('A look needs a game that defineGame() made, as in { game: hilltop }.');
  try {
    checkNames(look);
  } catch (error) {
    throw new Error(`In the look of "${look.game.name}": ${(error as Error).message}`, { cause: error });
  }
}
