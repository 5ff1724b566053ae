// What the other packages need beyond the public API, as `#engine`. Nothing outside Tilewright can import it.
export { playPlan } from './bots/play-plan.js';
/** @lazy */
export { Sandbox } from './bots/sandbox.js';
export { BOT_NAMES, DEFAULT_BOT } from './bots/strengths.js';
export { MAX_THINKING_MS, Thinker, type PlanRequest } from './bots/thinker.js';
export { checkBot } from './bots/thought.js';
export { counted } from './counted.js';
export { cutsceneProblems } from './cutscenes/check-cutscenes.js';
export type { CutsceneFrame, Stance } from './cutscenes/frame.js';
export { Reel } from './cutscenes/reel.js';
export { Probe, type PlacedPart } from './inspect/probe.js';
export type { Flow, Way } from './inspect/ways.js';
export { own } from './json.js';
export {
  MAX_IMAGE_PIXELS,
  MAX_KEYFRAME_GAP,
  MAX_LISTED_COMMANDS,
  MAX_PATH_WORK,
  MAX_TILESETS,
  MAX_UNDO_STEPS,
} from './limits.js';
export { gridLayout } from './maps/art/geometry.js';
export { embeddedBytes, embeddedInfo, embedImage, imageInfo } from './maps/art/images.js';
export { encodeArtRow, encodeArtRows, FLIP, readArtRow, TILE_ID_MASK } from './maps/art/tile-ids.js';
export { Tilesets, type FoundTile } from './maps/art/tilesets.js';
export { showsArt, visibleArt } from './maps/art/visible-art.js';
export { formatMap } from './maps/authoring/format-map.js';
export { blankMap } from './maps/authoring/generate/generate-map.js';
export { mapJsonSchema } from './maps/authoring/json-schema.js';
export { chooseMap, seatsOfMap } from './maps/choose-map.js';
export { JsonDocument } from './maps/json-document.js';
export { freeSymbol } from './maps/legend.js';
export { mapInfo } from './maps/map-info.js';
export { describeProblem } from './maps/problems.js';
export { mirrorsOf, type Symmetry } from './maps/symmetry.js';
export { fieldsForMap } from './maps/field-problems.js';
export { advanceSave } from './match/apply-patch.js';
export { Predictor } from './match/predictor.js';
export type { Viewer } from './match/viewer.js';
export { messageOf } from './message-of.js';
export { sampleCommands } from './realtime/bots.js';
export { Metronome, SPEEDS } from './realtime/metronome.js';
export type { Playhead } from './replay/playhead.js';
export { Recording } from './replay/recording.js';
export { hashOfSave, Rerun, tickOf } from './replay/rerun.js';
export { checkKeys, checkName } from './rules/checks.js';
export { RESIGN, RESTART_TURN, TIME_OUT, UNDO } from './rules/command.js';
export { ENGINE_EVENTS } from './rules/events.js';
export { listGames } from './rules/game.js';
export { refusal } from './rules/refusal.js';
export { Codec } from './wire/codec.js';
export { refuseOversized } from './wire/command-size.js';
export { FrameReader, FrameWriter } from './wire/frames.js';
export { LegalListReader, LegalListWriter } from './wire/legal-lists.js';
export {
  PROTOCOL,
  type ClientMessages,
  type CommandAnswer,
  type Hello,
  type PackedUpdate,
  type ServerMessages,
  type Welcome,
  type WireRefusal,
} from './wire/messages.js';
export { packUpdate, unpackUpdate } from './wire/updates.js';
export { wordsOf } from './wire/words.js';
