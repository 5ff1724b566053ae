export * from './playground/index.js';
export * from './limits.js';
export type { Json, JsonObject } from './json.js';

export { NEUTRAL, SUBTILES, type Actor, type ActorView, type AnyActor, type Sighted } from './actors/actor.js';
export { footprint, sizeOf } from './actors/footprint.js';

export { box, circle, pixelMask, type Hitbox, type HitboxOptions } from './actors/hitbox.js';
export { gatherAt, gatherer, gatherOrder, type GathererConfig } from './actors/traits/gatherer.js';
export { damage, fullHealthOf, heal, health } from './actors/traits/health.js';
export {
  collectable,
  countOf,
  drop,
  equip,
  give,
  heldItem,
  inventory,
  itemsOf,
  pickUp,
  take,
  useItem,
  type Items,
} from './actors/traits/inventory.js';
export {
  cancelTraining,
  pay,
  producer,
  refusePrice,
  refuseTraining,
  train,
  type Price,
  type ProducerConfig,
} from './actors/traits/producer.js';
export { launch, projectile, type ProjectileConfig, type Shot } from './actors/traits/projectile.js';
export { spawner, type SpawnerConfig } from './actors/traits/spawner.js';
export { traitOf, type Trait } from './actors/traits/trait.js';
export {
  attackMoveOrder,
  attackOrder,
  fightNearby,
  holdOrder,
  patrolOrder,
  weapon,
  type WeaponConfig,
} from './actors/traits/weapon.js';

export type { Contact, Filter, Motion, Place, Progress, RayHit, Space } from './realtime/api.js';
export { moveOrder, orderGroup } from './realtime/basic-orders.js';
export { botCommands } from './realtime/bots.js';
export { Metronome, SPEEDS } from './realtime/metronome.js';
export { defineOrder, type Order, type OrderKind, type OrderResult } from './realtime/order.js';
export { realTime } from './realtime/real-time.js';

export { actorInRange, knownActor, ownActor, ownActors } from './rules/actor-choices.js';
export { choice, type Choice, type ChoiceContext, type ChoiceRule, type Picks } from './rules/choice.js';
export { command, RESIGN, RESTART_TURN, TIME_OUT, UNDO, type Command } from './rules/command.js';
export { defineGame } from './rules/define-game.js';
export { event, type EngineEvent, type Onlooker } from './rules/events.js';
export { field, hidden, integer, oneOf, secret, type Field } from './rules/fields.js';
export { type Game, type Games, type SealedOrder } from './rules/game.js';
export {
  definePieces,
  type ActorSpecs,
  type GameEvent,
  type Kind,
  type PhaseName,
  type Pieces,
  type TerrainName,
} from './rules/pieces.js';
export type { Range } from './rules/range.js';
export { type CommandJson, type Reason, type Refusal, type RefusalCode } from './rules/refusal.js';
export { anyTile, tileInRange, tileInReach } from './rules/tile-choices.js';
export { actorKind, amount, flag, option } from './rules/value-choices.js';
export type { Board, Outcome, Seat, Turn, Walk, World } from './rules/world.js';

export type { Story } from './story/api.js';
export type { Area, Condition, Deed, FlagValue, Region, Trigger, When } from './story/format.js';
export {
  areaAt,
  flagOf,
  nameOf,
  scoreOf,
  storyOf,
  teamScore,
  type Showing,
  type StoryState,
} from './story/read-story.js';
export { story, type StoryOptions } from './story/story.js';

export * from './cutscenes/index.js';

export { initiative, roundRobin, simultaneous, type TurnOrder } from './turns/turn-order.js';

export { applyPatch } from './match/apply-patch.js';
export { BOT_NAMES, type Bot, type BotName } from './bots/strengths.js';
export { MAX_THINKING_MS } from './bots/thinker.js';
export { Sandbox } from './bots/sandbox.js';
export { planCommands, type ThoughtOptions } from './bots/thought.js';
export { simulate, type Failure, type Simulation, type SimulationOptions } from './bots/simulate.js';
export { createMatch, type MatchOptions } from './match/create-match.js';
export { loadMatch } from './match/load-match.js';
export type { Match, SubmitResult } from './match/match.js';
export { Perspective } from './match/perspective.js';
export { createRandom, type Random, type Seed } from './match/random.js';
export { SAVE_FORMAT, type OldSave, type Save } from './match/save-format.js';
export { OBSERVER, type Eyes, type Viewer } from './match/viewer.js';
export { actorIn } from './match/view.js';
export type { Change, Edit, Patch, Rows, Sighting, Snapshot, Step, View } from './match/view.js';

export {
  REPLAY_FORMAT,
  type AnyReplay,
  type Keyframe,
  type TickReplay,
  type TimedCommand,
  type Replay,
  type ReplayPart,
  type ViewReplay,
} from './replay/format.js';
export type { Playhead } from './replay/playhead.js';
export { readReplay } from './replay/read-replay.js';
export { recordReplay } from './replay/record-replay.js';
export { MAX_RECORDED_COMMANDS, Recording } from './replay/recording.js';
export { verifyReplay, type Verdict } from './replay/verify-replay.js';
export { viewReplay } from './replay/view-replay.js';

export { Probe, type PlacedPart } from './inspect/probe.js';
export type { Flow, Way } from './inspect/ways.js';

export { Codec } from './wire/codec.js';
export { FrameReader, FrameWriter } from './wire/frames.js';
export { LegalListReader } from './wire/legal-lists.js';
export * from './wire/messages.js';
export { wordsOf } from './wire/words.js';

export * from './maps/art/index.js';
export * from './maps/authoring/index.js';
export * from './maps/import/index.js';
export { MAP_FORMAT, type GameMap, type MapActor, type MapLayer } from './maps/format.js';
export { describeProblem, MapError, type MapProblem } from './maps/problems.js';
export { readMap } from './maps/read-map.js';
export { decodeRows, mapSize } from './maps/rows.js';
export { mapTiles, type MapTiles } from './maps/tiles.js';
