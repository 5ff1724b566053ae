import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Draft } from '../../storage/drafts.js';
import { useApp } from '../app-context.js';
import { useLoaded } from '../hooks.js';
import { Problem } from '../parts/problem.js';

const SHOWN_AT_FIRST = 3;

/** The maps that were drawn or opened in this browser, the latest first. */
export function MyMaps({ drafts, onDeleted }: { drafts: readonly Draft[]; onDeleted: () => void }): VNode | null {
  const { covers } = useApp();
  const [showsAll, setShowsAll] = useState(false);
  const known = drafts.flatMap((draft) =>
    covers.filter(({ game }) => game.name === draft.game).map((cover) => ({ ...draft, cover })),
  );
  const shown = showsAll ? known : known.slice(0, SHOWN_AT_FIRST);
  const cards = useLoaded(
    () =>
      Promise.all(
        shown.map(async ({ id, map, cover }) => {
          const [look, { DrawnMapCard }] = await Promise.all([cover.load(), import('./drawn-map-card.js')]);
          return <DrawnMapCard key={id} {...{ cover, look, map }} source={{ id, map, onDeleted }} />;
        }),
      ),
    [shown.map(({ id, savedAt }) => id + savedAt).join()],
  );
  if (known.length === 0) return null;
  return (
    <section class="tw-my-maps" aria-label="My maps">
      <h2>My maps</h2>
      <ul class="tw-maps">{cards.value}</ul>
      {known.length > shown.length && <button onClick={() => setShowsAll(true)}>Show all {known.length} maps</button>}
      <Problem text={cards.error} />
    </section>
  );
}
