import type { VNode } from 'preact';
import { useErrorBoundary, useMemo } from 'preact/hooks';
import { createMatch, OBSERVER, type GameMap, type View } from 'tilewright/engine';
import type { Cover } from '../../scene/cover.js';
import type { Look } from '../../scene/look.js';
import { coverOfMap } from '../../scene/map-cover.js';
import { Icon } from '../parts/icon.js';
import { MapCard, type MapSource } from './map-card.js';
import { MapPicture } from './map-picture.js';

/** Undefined if no match can start on it. */
function openingView({ game }: Look, map: GameMap): View | undefined {
  try {
    return createMatch({ game, map }).view(OBSERVER);
  } catch {
    return undefined;
  }
}

/** The card of a map that has no cover, from the map itself. */
export function DrawnMapCard({
  cover,
  look,
  map,
  source,
}: {
  cover: Cover;
  look: Look;
  map: GameMap;
  source: MapSource;
}): VNode {
  const [failure] = useErrorBoundary() as [unknown, unknown];
  const view = useMemo(() => openingView(look, map), [look, map]);
  const picture =
    view && !failure ? (
      <MapPicture look={look} map={map} view={view} />
    ) : (
      <div class="tw-picture tw-no-picture">
        <Icon name="problem" />
      </div>
    );
  const about = coverOfMap(look.game, map, typeof source === 'string' ? source : undefined);
  return <MapCard {...{ cover, source, about, picture }} isPlayable={view !== undefined} />;
}
