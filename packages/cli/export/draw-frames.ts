import type { Camera } from './camera.js';
import type { Frame } from './frames.js';
import { Parts } from './parts.js';
import type { Pictures } from './pictures.js';
import { capitalised, escapeHtml } from './words.js';

function endScreen({ scene: { end }, moves }: Frame): string | undefined {
  if (!end && moves.length > 0) return undefined;
  const heading = end ? (end.isWin ? 'You win!' : 'You lose') : 'No move is left';
  const text = end?.text ? `<p>${escapeHtml(end.text)}</p>` : '';
  return `<div class="end${end?.isWin ? ' won' : ''}"><h2>${heading}</h2>${text}<button type=reset>Play again</button></div>`;
}

/** Takes the frames' scenes and messages apart into what they share. */
export function drawFrames(frames: readonly Frame[], camera: Camera, pictures: Pictures): Parts {
  const parts = new Parts(frames.length);
  for (const [number, frame] of frames.entries()) {
    const { scene, says } = frame;
    // A rule for each axis makes far fewer rules than one for each tile.
    const move = (id: string, place: string): void => place.split(';').forEach((axis) => parts.style(number, id, axis));
    const corner = camera.cornerFor(scene);
    move('world', `--x:${-corner.x};--y:${-corner.y}`);
    for (const tile of scene.terrain) {
      parts.show(number, 'board', `<i class=${pictures.ofTerrain(tile.name)} style=${camera.place(tile)}></i>`);
    }
    for (const { figure, ...tile } of scene.actors) {
      const { id, role, width, height, badge } = figure;
      const size = width * height > 1 ? ` style=--across:${width};--down:${height}` : '';
      const html = `<b class="${role} ${pictures.ofFigure(figure)}"${size}>${badge && `<small>${badge}</small>`}</b>`;
      // One element for all its places, so that it glides between them.
      move(parts.show(number, 'board', html, String(id)), camera.place(tile));
    }
    if (scene.area) parts.show(number, 'area', `<span>${escapeHtml(scene.area.name)}</span>`);
    for (const text of scene.figures) parts.show(number, 'figures', `<span>${escapeHtml(text)}</span>`);
    if (says.length > 0) parts.show(number, 'says', `<p>${says.map(escapeHtml).join('<br>')}</p>`);
    for (const [type, count] of scene.items) {
      const icon = `<b class=${pictures.ofFigure({ names: [type], role: 'item' })}></b>`;
      parts.show(number, 'items', `<li>${icon}${escapeHtml(capitalised(type))}${count > 1 ? ` ×${count}` : ''}</li>`);
    }
    const end = endScreen(frame);
    if (end) parts.show(number, 'end', end);
  }
  return parts;
}
