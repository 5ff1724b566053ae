import type { View } from 'tilewright/engine';
import { Camera } from './camera.js';
import { linkFrames } from './controls.js';
import { drawFrames } from './draw-frames.js';
import type { Frame } from './frames.js';
import { demandWithin } from './limits.js';
import type { Pictures } from './pictures.js';
import { STYLE } from './style.js';
import { escapeHtml } from './words.js';

interface Content {
  readonly title: string;
  readonly start: View;
  readonly frames: readonly Frame[];
  readonly pictures: Pictures;
}

/** The whole HTML file. Users' text goes only into elements, escaped, and never into the style sheet. */
export function renderPage({ title, start, frames, pictures }: Content): string {
  const camera = new Camera(
    start.map,
    frames.map(({ scene }) => scene),
  );
  const terrain = start.terrain.flatMap((row, y) =>
    row.map((name, x) => `<i class=${pictures.ofTerrain(name)} style=${camera.place({ x, y })}></i>`),
  );
  const parts = drawFrames(frames, camera, pictures);
  const controls = linkFrames(frames, parts.classes(), camera);
  const items = parts.html('items');
  const page = `<!doctype html>
<html lang=en>
<meta charset=utf-8>
<meta name=viewport content="width=device-width,initial-scale=1">
<meta http-equiv=Content-Security-Policy content="default-src 'none';style-src 'unsafe-inline';img-src data:">
<link rel=icon href="data:,">
<title>${escapeHtml(title)}</title>
<style>
form{${camera.css}}${STYLE}${pictures.css}
${parts.css}
${controls.css}
</style>
<main><form method=dialog>
<h1>${escapeHtml(title)}</h1>
${controls.html}
<div class=board aria-hidden=true><div id=world>${terrain.join('')}${parts.html('board')}</div></div>
<div id=now role=status><div class=heading><strong>${parts.html('area')}</strong>${parts.html('figures')}</div>${parts.html('says')}</div>
${items && `<section class=bag><h2>Inventory</h2><ul>${items}</ul></section>`}
<div class=ends role=status>${parts.html('end')}</div>
<button type=reset class=restart>Restart</button>
</form></main>
`;
  demandWithin('MAX_EXPORT_BYTES', Buffer.byteLength(page));
  return page;
}
