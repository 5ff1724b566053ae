import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { createMatch, type GameMap } from 'tilewright/engine';
import { DomRenderer } from '../../renderers/dom/dom-renderer.js';
import type { Look } from '../../scene/look.js';
import { plainScene } from '../../scene/scene.js';

/** The board as a match on the map starts. */
export function MapPicture({ look: { game }, map }: { look: Look; map: GameMap }): VNode {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!frame.current) return;
    const view = createMatch({ game, map }).view(null);
    const renderer = new DomRenderer(frame.current, view, { kinds: game.pieces.actors });
    renderer.draw(plainScene(view));
    return () => renderer.destroy();
  }, [game, map]);
  return <div ref={frame} class="tw-frame tw-picture" role="img" aria-label={`The map ${map.name ?? ''}`} />;
}
