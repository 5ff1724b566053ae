import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { titleOf } from '../../scene/words.js';
import { isDraftKept, listDrafts } from '../../storage/drafts.js';
import { useApp } from '../app-context.js';
import { useLoaded, useTitle } from '../hooks.js';
import { useFileOpener, type OpenerOptions } from '../parts/file-opener.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { hrefOf } from '../routes.js';
import { GameShelf } from './game-shelf.js';
import { Lobby } from './lobby.js';
import { MyMaps } from './my-maps.js';
import { MyMatches } from './my-matches.js';

type Arrival = Parameters<OpenerOptions['onDraft']>[0];

/** Says where an opened map has gone, and what it has lost. */
function ArrivalNote({ arrival: { id, file, problems, notes = [] } }: { arrival: Arrival }): VNode {
  const link = <a href={hrefOf({ screen: 'editor', id })}>Open it in the editor</a>;
  return (
    <div class={problems ? 'tw-problem' : 'tw-note'} role={problems ? 'alert' : 'status'}>
      {problems ? `${file} cannot be played yet.\n${problems}\n` : `${file} is now among your maps. `}
      {!isDraftKept(id) && 'This browser will not keep it once the page is closed. '}
      {link}
      <ul>
        {notes.map((note) => (
          <li key={note}>{note}</li>
        ))}
      </ul>
    </div>
  );
}

export function Home(): VNode {
  const { covers, hasServer } = useApp();
  const [arrival, setArrival] = useState<Arrival>();
  const [deletions, setDeletions] = useState(0);
  const { value: drafts = [] } = useLoaded(listDrafts, [arrival, deletions]);
  const opener = useFileOpener({ onDraft: setArrival });
  const main = useRef<HTMLElement>(null);
  useTitle(covers.length === 1 ? titleOf(covers[0]) : 'Tilewright');
  useEffect(() => {
    if (opener.error ?? arrival)
      main.current?.querySelector('.tw-problem, .tw-note')?.scrollIntoView({ block: 'nearest' });
  }, [opener.error, arrival]);

  const places = [...covers.map(titleOf), ...(hasServer ? ['Lobby'] : [])];
  const goTo = (place: string): void =>
    main.current?.querySelector(`:scope > [aria-label="${CSS.escape(place)}"]`)?.scrollIntoView();
  function onDeleted(): void {
    setArrival(undefined);
    setDeletions((count) => count + 1);
  }
  return (
    <main ref={main} class="tw-home">
      <header class="tw-masthead">
        <h1>
          <Icon name="logo" /> Tilewright
        </h1>
        {covers.length > 1 && (
          <nav aria-label="On this page">
            {places.map((place) => (
              <button key={place} onClick={() => goTo(place)}>
                {place}
              </button>
            ))}
          </nav>
        )}
        <button title="A saved match, a replay, or a map: Tilewright's, Tiled's or LDtk's" onClick={opener.choose}>
          <Icon name="open" /> Open a file
        </button>
        {opener.parts}
      </header>
      <Problem text={opener.error} />
      {arrival && !opener.error && <ArrivalNote arrival={arrival} />}
      <MyMatches />
      <MyMaps drafts={drafts} onDeleted={onDeleted} />
      {covers.map((cover) => (
        <GameShelf key={cover.game.name} cover={cover} />
      ))}
      {hasServer && <Lobby />}
    </main>
  );
}
