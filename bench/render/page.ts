/// <reference types="vite/client" />
// Runs in Chromium. Each contender sets up, and then has its frames run by `runFrames`.
import { Container, Sprite, Texture, WebGLRenderer } from 'pixi.js';
import 'tilewright/client/styles.css';
import type { Art, Picture } from 'tilewright/client';
import { applyPatch } from 'tilewright/engine';
import { renderers } from '../../dist/packages/client/renderers/create-renderer.js';
import { plainScene } from '../../dist/packages/client/scene/scene.js';
import { BODY, firstView, HEAD, laps, MAP_SIDE, patchOf, placeAt, SCREEN, TREE, UNITS, ZOOM } from './army.js';

/** 20 ticks a second at 60 frames a second, however slowly this machine's graphics really go. */
const FRAMES_PER_TICK = 3;
const SELECTED = 100;

/** Is given the frame's number, and how long frames have been taking. */
type Step = (frame: number, frameMs: number) => void;
let step: Step;
let frame = 0;
let frameMs = 17;

const SOLDIER: readonly Picture[] = [{ image: HEAD, cloth: BODY, width: 1.3, height: 1.3, y: -0.25, turn: 'mirror' }];
const FOREST: readonly Picture[] = [{ image: TREE, width: 1.5, height: 1.8, y: -0.4, layer: 'standing' }];
const ART: Art = {
  tile: ({ terrain }, { x, y }) => (terrain[y][x] === 'forest' ? FOREST : []),
  actor: () => SOLDIER,
  health: ({ health }) => Number(health) / 100,
};

async function tilewright(frames: number): Promise<Step> {
  const host = Object.assign(document.body.appendChild(document.createElement('div')), { className: 'tw-frame' });
  Object.assign(host.style, { position: 'fixed', inset: '0' });
  let view = firstView();
  const patches = Array.from({ length: frames / FRAMES_PER_TICK + 1 }, (_patch, tick) => patchOf(tick + 1));
  const selected = view.actors.slice(0, SELECTED).map(({ id }) => id);
  const renderer = await renderers.canvas(host, view, {
    kinds: { soldier: { speed: 2.4 } },
    art: ART,
    liveInput: { click() {}, box() {}, point() {} },
    outlook: { centre: { x: MAP_SIDE / 2, y: MAP_SIDE / 2 }, zoom: ZOOM },
  });
  if (renderer.lens?.actorsOnScreen().length !== UNITS) throw new Error('Not every unit is on screen.');
  return (frame, frameMs) => {
    if (frame % FRAMES_PER_TICK !== 0) return;
    view = applyPatch(view, patches[frame / FRAMES_PER_TICK]);
    const live = { tickMs: frameMs * FRAMES_PER_TICK, routes: [] };
    renderer.draw({ ...plainScene(view), selected: new Set(selected), live });
  };
}

/** The floor: as many sprites on the same circles, unsorted, and nothing else. */
async function bare(): Promise<Step> {
  const renderer = new WebGLRenderer();
  await renderer.init(SCREEN);
  Object.assign(document.body.appendChild(renderer.canvas).style, { position: 'fixed', inset: '0' });
  const image = Object.assign(new Image(), { src: BODY });
  await image.decode();
  const texture = Texture.from(await createImageBitmap(image));
  const stage = new Container({ x: (SCREEN.width - MAP_SIDE * ZOOM) / 2, y: (SCREEN.height - MAP_SIDE * ZOOM) / 2 });
  const sprites = laps.map(() => stage.addChild(new Sprite({ texture, anchor: 0.5 })));
  return (frame) => {
    sprites.forEach((sprite, unit) => {
      const { x, y } = placeAt(unit, frame / FRAMES_PER_TICK);
      sprite.position.set(x * ZOOM, y * ZOOM);
    });
    renderer.render(stage);
  };
}

const contenders = { bare, tilewright };
export type Contender = keyof typeof contenders;

/** @param frames How many will be run altogether. */
export async function setUp(contender: Contender, frames: number): Promise<void> {
  step = await contenders[contender](frames);
}

export async function runFrames(count: number): Promise<void> {
  const end = frame + count;
  let last: number | undefined;
  return new Promise((resolve) => {
    const run = (now: number): void => {
      if (last !== undefined) frameMs += (now - last - frameMs) / 10;
      last = now;
      step(frame++, frameMs);
      if (frame < end) requestAnimationFrame(run);
      else resolve();
    };
    requestAnimationFrame(run);
  });
}
