import { expect, test } from 'vitest';
import { Camera, MAX_ZOOM } from './camera.js';

function cameraOn(side, widestView = Infinity) {
  const camera = new Camera({ left: 0, top: 0, right: side, bottom: side }, widestView);
  camera.resize({ width: 800, height: 600 });
  camera.zoomTo(40);
  return camera;
}

test('the centre is in the middle of the screen, and a pan moves the board by as many pixels', () => {
  const camera = cameraOn(100);
  camera.lookAt({ x: 30, y: 60 });
  expect(camera.toScreen({ x: 30, y: 60 })).toEqual({ x: 400, y: 300 });
  expect(camera.visible).toEqual({ left: 20, top: 52.5, right: 40, bottom: 67.5 });
  camera.panBy(80, -40);
  expect(camera.toScreen({ x: 30, y: 60 })).toEqual({ x: 320, y: 340 });
  expect(camera.toPlane({ x: 320, y: 340 })).toEqual({ x: 30, y: 60 });
});

test('zooming keeps what is under the pointer there', () => {
  const camera = cameraOn(100);
  const pointer = { x: 700, y: 100 };
  const under = camera.toPlane(pointer);
  camera.zoomBy(2.5, pointer);
  expect(camera.zoom).toBe(100);
  expect(camera.toScreen(under)).toEqual(pointer);
});

test('steps too small to change a whole zoom add up', () => {
  const camera = cameraOn(100);
  for (let step = 0; step < 70; step++) camera.zoomBy(1.01);
  expect(camera.zoom).toBe(80);
});

test('it zooms out until the board fits or too much of it is on screen, and in up to a limit', () => {
  const zoomAfter = (camera, factor) => (camera.zoomBy(factor), camera.zoom);
  expect(zoomAfter(cameraOn(100), 0.001)).toBe(6);
  expect(zoomAfter(cameraOn(1000, 1200), 0.001)).toBe(20);
  expect(zoomAfter(cameraOn(100), 1000)).toBe(MAX_ZOOM);
});

test('it stops a little past the edge, and a board that fits stays in the middle', () => {
  const camera = cameraOn(100);
  camera.panBy(-1e6, 1e6);
  expect(camera.toScreen({ x: 0, y: 100 })).toEqual({ x: 150, y: 450 });
  camera.hugBoard();
  expect(camera.toScreen({ x: 0, y: 100 })).toEqual({ x: 0, y: 600 });
  expect(camera.showsAll).toBe(false);

  const small = cameraOn(10);
  small.panBy(300, 300);
  expect([small.centre, small.showsAll]).toEqual([{ x: 5, y: 5 }, true]);
});

test('it follows a point only once that is within the margin', () => {
  const camera = cameraOn(100);
  camera.keepInView({ x: 54, y: 47 }, 0.25);
  expect(camera.centre).toEqual({ x: 50, y: 50 });
  camera.keepInView({ x: 58, y: 47 }, 0.25);
  expect(camera.toScreen({ x: 58, y: 47 })).toEqual({ x: 600, y: 180 });
});
