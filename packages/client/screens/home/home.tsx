import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { GameMap } from 'tilewright/engine';
import type { Look } from '../../scene/look.js';
import { openFile } from '../../storage/files.js';
import { addHotSeat } from '../../storage/hot-seat-saves.js';
import { useApp } from '../app-context.js';
import { messageOf, useAction, useTitle } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';
import { GameShelf } from './game-shelf.js';
import { MyMatches, PublicMatches } from './match-lists.js';

export function Home(): VNode {
  const app = useApp();
  const [ownMaps, setOwnMaps] = useState<readonly { look: Look; map: GameMap }[]>([]);
  const picker = useRef<HTMLInputElement>(null);
  const opening = useAction();
  useTitle('Tilewright');

  async function open(file: File): Promise<void> {
    const opened = await openFile(app.looks, file).catch((cause: unknown) => {
      throw new Error(`${file.name} cannot be opened.\n${messageOf(cause)}`, { cause });
    });
    if (opened.kind === 'save') navigate({ screen: 'hot-seat', id: addHotSeat(opened.hotSeat) });
    else if (opened.kind === 'replay') app.openReplay(opened.replay);
    else setOwnMaps([...ownMaps, opened]);
  }

  return (
    <main
      class="tw-home"
      onDragOver={(event) => event.preventDefault()}
      onDrop={(event) => {
        event.preventDefault();
        const file = event.dataTransfer?.files[0];
        if (file) opening.run(() => open(file));
      }}
    >
      <header class="tw-masthead">
        <h1>
          <Icon name="logo" /> Tilewright
        </h1>
        <button title="A saved match, a map or a replay" onClick={() => picker.current?.click()}>
          <Icon name="open" /> Open a file
        </button>
        <input
          ref={picker}
          type="file"
          accept=".json,.jsonc,application/json"
          hidden
          onChange={({ currentTarget }) => {
            const file = currentTarget.files?.[0];
            if (file) opening.run(() => open(file));
            currentTarget.value = '';
          }}
        />
      </header>
      <Problem text={opening.error} />
      <MyMatches />
      {app.looks.map((look) => (
        <GameShelf
          key={look.game.name}
          look={look}
          ownMaps={ownMaps.filter((own) => own.look === look).map(({ map }) => map)}
        />
      ))}
      <PublicMatches />
    </main>
  );
}
