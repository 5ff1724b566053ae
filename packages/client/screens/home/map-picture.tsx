import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { GameMap, View } from 'tilewright/engine';
import { DomRenderer } from '../../renderers/dom/dom-renderer.js';
import { withMapArt } from '../../renderers/map-art/with-map-art.js';
import { paintMap } from '../../renderers/pictures/paint-map.js';
import { isInRealTime } from '../../renderers/pictures/scenery.js';
import type { Look } from '../../scene/look.js';
import { plainScene } from '../../scene/scene.js';

/** A board in turns up to this size gets an element for each tile, so that a game's stylesheet draws it. */
const MOST_TILE_ELEMENTS = 600;

/** The board as a match on the map starts. */
export function MapPicture({ look: { game, art }, map, view }: { look: Look; map: GameMap; view: View }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!frame.current) return;
    const options = { kinds: game.pieces.actors, art: withMapArt(art, map) };
    if (!isInRealTime(view) && !options.art?.backdrop && view.map.width * view.map.height <= MOST_TILE_ELEMENTS) {
      const renderer = new DomRenderer(frame.current, view, options);
      renderer.draw(plainScene(view));
      return () => renderer.destroy();
    }
    const canvas = frame.current.appendChild(document.createElement('canvas'));
    const painting = new AbortController();
    paintMap(canvas, view, options, painting.signal);
    return () => {
      painting.abort();
      canvas.remove();
    };
  }, [game, art, map, view]);
  return <div ref={frame} class="tw-frame tw-picture" role="img" aria-label={`The map ${map.name ?? ''}`} />;
}
