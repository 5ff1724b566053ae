import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { chooseMap, type Save } from 'tilewright/engine';
import { lookOnMap } from '../../renderers/map-art/with-map-art.js';
import { HotSeatSession } from '../../session/hot-seat.js';
import { LocalSession } from '../../session/local-session.js';
import { download } from '../../storage/files.js';
import { storeHotSeat, toSave, type HotSeat } from '../../storage/hot-seat-saves.js';
import { openHotSeatTable } from '../../table/hot-seat-table.js';
import { openTickTable } from '../../table/open-table.js';
import type { Table } from '../../table/table.js';
import type { App } from '../app-context.js';
import { startHotSeat } from '../home/new-match.js';
import { useAction } from '../hooks.js';
import { Problem } from '../parts/problem.js';
import { BotDetail } from './bot-detail.js';
import { MatchScreen } from './match-screen.js';
import { ResignButton } from './resign-button.js';

const STORE_EVERY_MS = 2000;

/** A match on this device: in turns at one screen, or in real time against bots. */
export interface Local {
  readonly hotSeat: HotSeat;
  readonly table: Table;
  save(): Save | Promise<Save>;
}

export async function openLocal({ worker }: App, hotSeat: HotSeat): Promise<Local> {
  const { match, log, seat, bots } = hotSeat;
  const look = lookOnMap(hotSeat.look, hotSeat.map);
  if (!look.game.turns.realTime) {
    const table = openHotSeatTable(new HotSeatSession(match, { bots, seat, worker }), look, log);
    if (look.stagecraft && log.length === 0 && match.turn.number === 1) table.setBookend('opening');
    return { hotSeat, table, save: () => match.save() };
  }
  const session = await LocalSession.open(look.game, match.save(), { seat, worker });
  // One that is taken up again waits until its player has got their bearings.
  if (match.tick === 0 && !look.stagecraft) await session.setPace({ paused: false });
  const table = openTickTable(session, look, log);
  if (match.tick === 0 && look.stagecraft) table.setBookend('opening');
  return { hotSeat, table, save: () => session.save() };
}

/** In turns after every command; in real time every few seconds, and whenever it stops or is left. */
function keepStored({ table, save }: Local, store: (save: Save) => void): () => void {
  const { session } = table;
  const storeNow = (): void => {
    const saving = save();
    if (saving instanceof Promise) void saving.then(store);
    else store(saving);
  };
  if (!session.pace) return session.subscribe(storeNow);

  let [storedAt, storedTick] = [performance.now(), session.view.turn.tick];
  const stop = session.subscribe(({ outcome, turn }, { patch }) => {
    const isStill = outcome !== null || !session.pace?.running;
    if (isStill ? turn.tick === storedTick && patch?.length === 0 : performance.now() - storedAt < STORE_EVERY_MS)
      return;
    [storedAt, storedTick] = [performance.now(), turn.tick];
    storeNow();
  });
  const pauseUnseen = (): void => void (document.hidden && session.setPace?.({ paused: true }));
  document.addEventListener('visibilitychange', pauseUnseen);
  return () => {
    document.removeEventListener('visibilitychange', pauseUnseen);
    if (session.view.turn.tick !== storedTick && session.pace?.running) storeNow();
    stop();
  };
}

export function LocalMatch({ id, local }: { id: string; local: Local }): VNode {
  const [isStored, setStored] = useState(true);
  const action = useAction();
  const { hotSeat, table } = local;
  const { look, map, seat, bots } = hotSeat;
  const { session } = table;
  const withExtras = (save: Save): ReturnType<typeof toSave> =>
    toSave(save, { map, seat: session.view.seat ?? undefined, bots, log: table.logToKeep });
  useLayoutEffect(() => keepStored(local, (save) => setStored(storeHotSeat(id, withExtras(save)))), [local]);

  async function saveToFile(): Promise<void> {
    const save = await local.save();
    const moment = save.turn.tick === undefined ? `round ${save.turn.round}` : `tick ${save.turn.tick}`;
    download(`${look.game.name} ${save.map.name} ${moment}.save`, withExtras(save));
  }
  function rematch(): void {
    const teams = table.view.seats.map(({ team }) => team);
    startHotSeat(look, chooseMap(look.game, map ?? table.view.map.name).map, {
      seats: teams.length,
      teams,
      seat,
      bots,
    });
  }
  return (
    <MatchScreen
      table={table}
      seatDetail={(each) => session instanceof HotSeatSession && <BotDetail bots={session.bots} seat={each} />}
      alert={
        !isStored && <p>This browser is not keeping the match. Save it to a file from the menu before you leave.</p>
      }
      menu={(close) => (
        <>
          <button onClick={() => (void saveToFile(), close())}>Save to a file</button>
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
