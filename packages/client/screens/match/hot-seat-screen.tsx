import type { VNode } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { chooseMap } from 'tilewright/engine';
import { HotSeatSession } from '../../session/hot-seat.js';
import { download } from '../../storage/files.js';
import { hotSeatStorageKey, openHotSeat, storeHotSeat, toSave, type HotSeat } from '../../storage/hot-seat-saves.js';
import { Table } from '../../table/table.js';
import { useApp } from '../app-context.js';
import { startHotSeat } from '../home/new-match.js';
import { useAction, useLoaded } from '../hooks.js';
import { Interlude } from '../parts/interlude.js';
import { Problem } from '../parts/problem.js';
import { MatchScreen } from './match-screen.js';
import { ResignButton } from './resign-button.js';

function HotSeatMatch({ id, hotSeat, table }: { id: string; hotSeat: HotSeat; table: Table }): VNode {
  const [isStored, setStored] = useState(true);
  const action = useAction();
  const { look, map, match } = hotSeat;
  const current = (): HotSeat => ({ ...hotSeat, log: table.log });
  useLayoutEffect(() => table.session.subscribe(() => setStored(storeHotSeat(id, current()))), [table]);

  const saveToFile = (): void =>
    download(`${look.game.name} ${match.map.name} round ${match.turn.round}.save`, toSave(current()));
  function rematch(): void {
    const teams = table.view.seats.map(({ team }) => team);
    startHotSeat(look, chooseMap(look.game, map ?? match.map.name).map, teams.length, teams);
  }
  return (
    <MatchScreen
      table={table}
      alert={
        !isStored && <p>This browser is not keeping the match. Save it to a file from the menu before you leave.</p>
      }
      menu={(close) => (
        <>
          <button onClick={() => (saveToFile(), close())}>Save to a file</button>
          <ResignButton table={table} onDone={close} />
        </>
      )}
      afterwards={
        <>
          <Problem text={action.error} />
          <button class="tw-primary" onClick={() => action.run(rematch)}>
            Rematch
          </button>
        </>
      }
    />
  );
}

export function HotSeatScreen({ id }: { id: string }): VNode {
  const { looks } = useApp();
  const [changesElsewhere, setChangesElsewhere] = useState(0);
  // Another tab on the same match must not be overwritten with an older state.
  useEffect(() => {
    const follow = ({ key, newValue }: StorageEvent): void => {
      if (key === hotSeatStorageKey(id) && newValue) setChangesElsewhere((count) => count + 1);
    };
    addEventListener('storage', follow);
    return () => removeEventListener('storage', follow);
  }, [id]);

  const { value, error } = useLoaded(
    () => {
      const hotSeat = openHotSeat(looks, id);
      return { hotSeat, table: new Table(new HotSeatSession(hotSeat.match), hotSeat.look, hotSeat.log) };
    },
    [id, changesElsewhere],
    ({ table }) => table.close(),
  );
  return value ? <HotSeatMatch id={id} {...value} /> : <Interlude title="This match cannot be opened" error={error} />;
}
