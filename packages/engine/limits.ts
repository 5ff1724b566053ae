/** Of one map: so many of the game's layers, and so many of art. */
export const MAX_MAP_LAYERS = 64;
/** On one map, and alive at once in a match. */
export const MAX_ACTORS = 50_000;
/** The largest map file that is read. */
export const MAX_MAP_BYTES = 64 * 1024 * 1024;
/** In one map's art. */
export const MAX_TILESETS = 256;
/** Objects, or loose tiles, in one layer of art. */
export const MAX_ART_OBJECTS = 200_000;
/** A side of a tile of art. */
export const MAX_TILE_PIXELS = 8192;
/** All of a map's images together. */
export const MAX_IMAGE_PIXELS = 8192 * 8192;
/** How deeply lists and objects may be nested. */
export const MAX_JSON_DEPTH = 64;
/** In one match, bots included. */
export const MAX_SEATS = 16;
/** Commands in a row that can be undone. The next one makes them all final, which bounds the journal and saves. */
export const MAX_UNDO_STEPS = 256;
/** In tiles. */
export const MAX_SIGHT = 32;
/** For one actor, in real time. */
export const MAX_QUEUED_ORDERS = 32;
/** Named areas on one map. */
export const MAX_AREAS = 1000;
/** On one map. */
export const MAX_TRIGGERS = 1000;
/** How often in a row triggers may set off further ones, before that is taken for a loop. */
export const MAX_TRIGGER_ROUNDS = 100;
/** For one command or tick: about 5,000 deeds, or 50,000 tiles laid. */
export const MAX_TRIGGER_WORK = 200_000;
/** On one map. */
export const MAX_CUTSCENES = 32;
/** Of one cutscene, as JSON without spaces. */
export const MAX_CUTSCENE_LENGTH = 65_536;
/** Of one cutscene. */
export const MAX_CUTSCENE_SECONDS = 300;
/** In one scene, copies included. Its effects may draw as many shapes again. */
export const MAX_CUTSCENE_PROPS = 500;
/** In characters, of an expression and of any text that it makes. */
export const MAX_EXPRESSION_LENGTH = 1000;
/** How deeply an expression's brackets and calls may be nested. */
export const MAX_EXPRESSION_DEPTH = 32;
/** For one frame of a cutscene. A part of an expression costs 1, a value or a call 10, and an effect 1,000. */
export const MAX_FRAME_WORK = 100_000;
/** For all frames of a cutscene's scenes that use `previous`, since a seek may have to go through them. */
export const MAX_LOOK_BACK_WORK = 5_000_000;
/** Ticks from one keyframe of a replay to the next. */
export const MAX_KEYFRAME_GAP = 100_000;
/** The tiles that a team's flow fields may take in during one tick. A group whose field is not ready heads straight on meanwhile. */
export const MAX_PATH_WORK = 30_000;

/** Of a map that is sent to a server. */
export const MAX_UPLOAD_BYTES = 4 * 1024 * 1024;
/** In tiles, of a map that is sent to a server. */
export const MAX_UPLOAD_SIDE = 512;
/** Connected to one match at once. */
export const MAX_SPECTATORS = 200;
/** Of one command, as a session sends it. */
export const MAX_COMMAND_BYTES = 64 * 1024;
/** From one connection to a server. */
export const MAX_COMMANDS_PER_SECOND = 50;
/** Of a player's name, in characters. */
export const MAX_NAME_LENGTH = 40;
/** Of one line of chat, in characters. */
export const MAX_CHAT_LENGTH = 500;
/** Legal commands that a server lists for a client that lacks the rules. */
export const MAX_LISTED_COMMANDS = 20_000;
/** Legal commands that a session lists in real time. */
export const MAX_SAMPLED_COMMANDS = 16;
