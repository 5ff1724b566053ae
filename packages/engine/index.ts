export * from './playground/index.js';
export {
  MAX_MAP_LAYERS,
  MAX_ACTORS,
  MAX_MAP_BYTES,
  MAX_JSON_DEPTH,
  MAX_SEATS,
  MAX_SIGHT,
  MAX_QUEUED_ORDERS,
  MAX_UPLOAD_BYTES,
  MAX_UPLOAD_SIDE,
  MAX_SPECTATORS,
  MAX_COMMAND_BYTES,
  MAX_COMMANDS_PER_SECOND,
  MAX_NAME_LENGTH,
  MAX_CHAT_LENGTH,
} from './limits.js';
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
export { defineOrder, type Order, type OrderKind, type OrderResult } from './realtime/order.js';
export { realTime } from './realtime/real-time.js';

export { actorInRange, knownActor, ownActor, ownActors } from './rules/actor-choices.js';
export { choice, type Choice, type ChoiceContext, type ChoiceRule, type Picks } from './rules/choice.js';
export { command, type Command } from './rules/command.js';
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
export { actorKind, amount, option, toggle } from './rules/value-choices.js';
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

export type { CutsceneEffect, EffectMoment, Nudge } from './cutscenes/effects/effect.js';
export type { Cutscene } from './cutscenes/format.js';
export type { Shape } from './cutscenes/frame.js';

export { initiative, roundRobin, simultaneous, type TurnOrder } from './turns/turn-order.js';

export { applyPatch } from './match/apply-patch.js';
export { type Bot, type BotName } from './bots/strengths.js';
export { planCommands, type PlanOptions } from './bots/thought.js';
export { simulate, type SimulationFailure, type Simulation, type SimulationOptions } from './bots/simulate.js';
export { createMatch, type MatchOptions } from './match/create-match.js';
export { loadMatch } from './match/load-match.js';
export type { Match, SubmitResult } from './match/match.js';
export { Perspective } from './match/perspective.js';
export { createRandom, type Random, type Seed } from './match/random.js';
export { SAVE_FORMAT, type OldSave, type Save } from './match/save-format.js';
export { OBSERVER, type Eyes } from './match/viewer.js';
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
export { readReplay } from './replay/read-replay.js';
export { recordReplay } from './replay/record-replay.js';
export { verifyReplay, type Verdict } from './replay/verify-replay.js';
export { viewReplay } from './replay/view-replay.js';

export {
  type MatchStatus,
  type SeatInfo,
  type ClockRules,
  type ClockReading,
  type PaceInfo,
  type PaceRequest,
  type MatchInfo,
  type ChatLine,
  type Farewell,
} from './wire/messages.js';

export {
  type ArtLayer,
  type ArtObject,
  type ArtTile,
  type ArtTileLayer,
  type ImageLayer,
  type MapArt,
  type ObjectLayer,
  type Tileset,
} from './maps/art/format.js';
export { isImageLayer, isObjectLayer, isTileLayer } from './maps/art/format.js';
export { ArtGeometry } from './maps/art/geometry.js';
export { decodeArtRows } from './maps/art/tile-ids.js';
export { commentsOf, type MapComments } from './maps/authoring/comments.js';
export { generateMap } from './maps/authoring/generate/generate-map.js';
export type { NewMapOptions } from './maps/authoring/generate/plan.js';
export type { MapRecipe } from './maps/authoring/recipe.js';
export { reviewMap, type MapReview } from './maps/authoring/review/review-map.js';
export { writeMap } from './maps/authoring/write-map.js';
export { importMap, type ImportedMap, type ImportOptions } from './maps/import/import-map.js';
export { adaptMap } from './maps/import/meaning/adapt-map.js';
export { MappingError } from './maps/import/meaning/mapping.js';
export { exportTiled, type TiledExport } from './maps/import/export/export-tiled.js';
export { MAP_FORMAT, type GameMap, type MapActor, type MapLayer } from './maps/format.js';
export { MapError, type MapProblem } from './maps/problems.js';
export { readMap } from './maps/read-map.js';
export { decodeRows, mapSize } from './maps/rows.js';
export { mapTiles, type MapTiles } from './maps/tiles.js';
