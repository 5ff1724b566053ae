import { isObject } from '../json.js';
import type { GameMap } from '../maps/format.js';
import type { MapProblem } from '../maps/problems.js';
import { checked, listOf, type ScopedFields } from '../match/engine-fields.js';
import type { State } from '../match/state.js';
import type { WorldWriter } from '../match/world-writer.js';
import { hidden, integer } from '../rules/fields.js';
import type { Game } from '../rules/game.js';
import { isArea, isTrigger } from './check-shapes.js';
import { reviewStory } from './check-story.js';
import { Teller } from './teller.js';

/** What a game tells `story()` of itself. */
export interface StoryOptions {
  /** The kinds whose actors set off triggers. Default: every actor that has a seat. */
  readonly heroes?: readonly string[];
  /** Those that the rules bring, which a map may name beside its own. */
  readonly flags?: readonly string[];
  readonly items?: readonly string[];
  /** The names of those that the look's stagecraft brings, which a map's cutscenes may use. */
  readonly effects?: readonly string[];
  readonly images?: readonly string[];
}

/** All of it is reached through this, so that a game without a story bundles none of it. */
export interface StoryRules extends StoryOptions, Record<'fields', unknown> {
  /** @internal */
  readonly fields: ScopedFields;
  /** @internal */
  checkMap(game: Game, map: GameMap): MapProblem[];
  /** @internal */
  createTeller(state: State, world: WorldWriter): Teller;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isPlain = (value: unknown): boolean =>
  isObject(value) && Object.values(value).every((each) => each !== null && typeof each !== 'object');

/** Lets a game's maps have areas and triggers, and gives it flags and a score for each seat. */
export function story({ heroes, flags, items, effects, images }: StoryOptions = {}): StoryRules {
  return {
    heroes,
    flags,
    items,
    effects,
    images,
    fields: {
      actor: { name: checked(null, 'text or null', (value) => value === null || isText(value)) },
      seat: { score: integer(0) },
      state: {
        areas: checked([], 'a list of areas', listOf(isArea)),
        flags: checked({}, 'an object of booleans, numbers and texts', isPlain),
        opening: checked([], 'a list of texts', listOf(isText)),
        openingCutscenes: checked([], 'a list of cutscenes', listOf(isObject)),
        ending: '',
      },
      engine: {
        triggers: hidden(checked([], 'a list of triggers', listOf(isTrigger))),
        cutscenes: hidden(checked({}, 'an object of cutscenes', isObject)),
        /** What each trigger last saw, by its place and a hero's id. */
        readings: hidden(checked({}, 'an object of plain values', isPlain)),
        retired: hidden(checked([], 'a list of whole numbers', listOf(Number.isInteger))),
      },
    },
    checkMap: (game, map) => reviewStory(game, map).problems,
    createTeller: (state, world) => new Teller(state, world, heroes),
  };
}
