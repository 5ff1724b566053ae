// A renderer by itself on a page, with views made by hand and an input that writes down what it hears.
import 'tilewright/client/styles.css';
import { SUBTILES } from 'tilewright/engine';
import { renderers } from '../../packages/client/renderers/create-renderer.js';
import { svg } from '../../packages/client/renderers/pictures/plain.js';
import { plainScene } from '../../packages/client/scene/scene.js';

const KINDS = { scout: { speed: 2 }, hall: { size: 3 }, dart: { speed: 9, solid: false } };
const FILLED = svg('<rect width="100" height="100"/>');
/** Stripes of a fortieth of a tile, which run together unless each has pixels of its own. */
const STRIPES = svg('<path d="M0 50h100" stroke="#fff" stroke-width="100" stroke-dasharray="2.5"/>');

/** Rows that face east and west; in each, a frame at rest and one in a walk. */
const SHEET = {
  image: svg(
    '<path d="M0 0h50v50H0z" fill="#f00"/><path d="M50 0h50v50H50z" fill="#ff0"/><path d="M0 50h50v50H0z" fill="#0ff"/><path d="M50 50h50v50H50z" fill="#f0f"/>',
  ),
  sheet: {
    columns: 2,
    rows: ['e', 'w'],
    animations: { idle: { frames: [0], fps: 1 }, walking: { frames: [1], fps: 1 } },
  },
};
const TABLES = {
  terrain: { blue: { shape: 'square', colour: '#fff', size: 1 } },
  actors: { scout: SHEET, hall: { shape: 'circle', icon: '<' } },
};

const PICTURES = {
  green: [{ image: [], cloth: FILLED, colour: '#00c800' }],
  blue: [{ image: [], cloth: FILLED, colour: '#0000c8' }],
  lapping: [{ image: [], cloth: FILLED, colour: '#0000c8', width: 3, height: 3, layer: 1 }],
  striped: [{ image: STRIPES, cloth: FILLED, colour: '#000' }],
  actor: [{ image: [], cloth: FILLED }],
  dart: [{ image: [], cloth: FILLED, colour: '#fff', width: 0.5, height: 0.5 }],
};

export const seen = { heard: [], frames: 0, tilesAsked: 0, textures: new Set(), buffers: new Set() };
export let renderer;
let scene;

function spy(owner, name, note) {
  const original = owner[name];
  owner[name] = function (...given) {
    const result = original.apply(this, given);
    note.call(this, given, result);
    return result;
  };
}

const nextFrame = window.requestAnimationFrame.bind(window);
spy(window, 'requestAnimationFrame', () => seen.frames++);
spy(WebGL2RenderingContext.prototype, 'createTexture', (_given, texture) => seen.textures.add(texture));
spy(WebGL2RenderingContext.prototype, 'deleteTexture', ([texture]) => seen.textures.delete(texture));
spy(WebGL2RenderingContext.prototype, 'createBuffer', (_given, buffer) => seen.buffers.add(buffer));
spy(WebGL2RenderingContext.prototype, 'deleteBuffer', ([buffer]) => seen.buffers.delete(buffer));

// Headless Chromium reports a mouse at 0,0 some time after a page opens, which would get in between a test's own moves.
window.addEventListener('pointermove', (event) => event.x === 0 && event.y === 0 && event.stopPropagation(), true);

const hear =
  (name) =>
  (...given) =>
    seen.heard.push([name, ...given]);

function actorOf([id, kind, seat, x, y, fields], isLive) {
  const half = (KINDS[kind].size ?? 1) / 2;
  const centre = isLive ? { cx: (x + half) * SUBTILES, cy: (y + half) * SUBTILES } : {};
  return { id, kind, seat, x: Math.floor(x), y: Math.floor(y), facing: 'e', ...centre, ...fields };
}

const rowsOf = (side, valueAt) =>
  Array.from({ length: side }, (_row, y) => Array.from({ length: side }, (_tile, x) => valueAt(x, y)));

/** Actors are `[id, kind, seat, x, y, fields]`. With `fog`, the columns are in sight up to 5 and were seen up to 9. */
export async function show(kind, options = {}) {
  const { grid = 'square8', side = 6, isLive = false, actors = [], fog, projection, outlook, hasArt = true } = options;
  renderer?.destroy();
  document.body.className = 'tw-app';
  const host = document.querySelector('.tw-frame') ?? document.body.appendChild(document.createElement('div'));
  host.className = 'tw-frame';
  host.style.height = '100vh';
  const view = {
    game: 'trial',
    seat: 0,
    map: { name: 'Trial', grid, width: side, height: side },
    terrain: rowsOf(side, (x, y) => options.terrain?.[`${x},${y}`] ?? 'green'),
    layers: {},
    state: {},
    fog: fog && rowsOf(side, (x) => (x < 5 ? 2 : x < 9 ? 1 : 0)),
    actors: actors.map((actor) => actorOf(actor, isLive)),
    seats: [{ team: 0 }, { team: 1 }],
    turn: { active: [0], phase: null, tick: isLive ? 0 : undefined },
  };
  const pictures = {
    tile({ terrain }, { x, y }) {
      seen.tilesAsked++;
      return PICTURES[terrain[y][x]];
    },
    actor: (actor) => PICTURES[actor.kind] ?? PICTURES.actor,
    health: (actor) => actor.health,
  };
  const art = {
    projection,
    colours: { green: '#00c800', blue: '#0000c8' },
    ...(hasArt && pictures),
    ...(options.hasTables && TABLES),
  };
  const inputs = isLive
    ? { liveInput: { click: hear('click'), box: hear('box'), point: (at) => (seen.pointed = at) } }
    : { input: { pick: hear('pick'), cancel: hear('cancel'), hover: (tile) => (seen.pointed = tile) } };
  Object.assign(seen, { heard: [], tilesAsked: 0 });
  renderer = await renderers[kind](host, view, { kinds: KINDS, art, outlook, ...inputs });
  scene = {
    ...plainScene(view, ({ x, y }) => `Tile ${x},${y}`),
    live: isLive ? { tickMs: 50, routes: [] } : undefined,
  };
  renderer.draw(scene);
}

/** Draws the last scene again, `ticks` later and with what is given in place of what it had. */
export function change({ actors, ticks = 0, selected, marks, live, terrain }) {
  const view = { ...scene.view };
  if (scene.live) view.turn = { ...view.turn, tick: view.turn.tick + ticks };
  if (actors) view.actors = actors.map((actor) => actorOf(actor, Boolean(scene.live)));
  for (const [x, y, name] of terrain ?? []) view.terrain = view.terrain.with(y, view.terrain[y].with(x, name));
  scene = {
    ...scene,
    view,
    selected: selected ? new Set(selected) : scene.selected,
    marks: marks ? new Map(marks) : scene.marks,
    live: scene.live && { ...scene.live, ...live },
  };
  renderer.draw(scene);
}

/** How many frames the renderer asks for while the browser shows five, with `meanwhile` done before each. */
export async function framesAsked(meanwhile = () => {}) {
  const before = seen.frames;
  for (let frame = 0; frame < 5; frame++) {
    meanwhile();
    await new Promise(nextFrame);
  }
  return seen.frames - before;
}

/** The pixels of a screenshot, row by row, as `[red, green, blue]`. */
export async function pixelsOf(png) {
  const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, image.width, image.height);
  return Array.from({ length: data.length / 4 }, (_pixel, index) => [...data.slice(index * 4, index * 4 + 3)]);
}

/** Shows a board in the DOM and on the canvas by turns, each until it has been drawn, and destroys the last. */
export async function switchAndLeave(times, options) {
  for (let time = 0; time < times; time++) {
    await show('dom', options);
    await show('canvas', options);
    while (document.querySelector('[aria-busy]')) await new Promise(nextFrame);
  }
  renderer.destroy();
}

export async function loseAndRestoreContext() {
  const canvas = document.querySelector('.tw-board canvas');
  const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
  const told = (name) => new Promise((resolve) => canvas.addEventListener(name, resolve, { once: true }));
  extension.loseContext();
  await told('webglcontextlost');
  // A context cannot be restored while its loss is still being told.
  await new Promise(nextFrame);
  extension.restoreContext();
  await told('webglcontextrestored');
}
