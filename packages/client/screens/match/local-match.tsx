import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { chooseMap } from '#engine';
import { download } from '../../storage/files.js';
import { startHotSeat } from '../home/new-match.js';
import { useAction, useSubscription } from '../hooks.js';
import { Problem } from '../parts/problem.js';
import { LOCAL_REPLAY, navigate } from '../routes.js';
import { BotDetail } from './bot-detail.js';
import type { LocalPlay } from './local-play.js';
import { MatchScreen } from './match-screen.js';
import { ResignButton } from './resign-button.js';

const INSPECTOR_KEY = 'F2';

/** A match on this device: at one screen, or against bots. */
export function LocalMatch({ id, play }: { id: string; play: LocalPlay }): VNode {
  const action = useAction();
  useSubscription(play);
  const { runner, recording, keeper } = play;
  const { table, bots, panel } = runner;
  const { look, map, seat } = play.hotSeat;
  useSubscription(table);

  useLayoutEffect(() => {
    function press(event: KeyboardEvent): void {
      if (event.key !== INSPECTOR_KEY || event.repeat || document.querySelector('dialog[open]')) return;
      event.preventDefault();
      void play.toggleInspector();
    }
    addEventListener('keydown', press, { capture: true });
    return () => removeEventListener('keydown', press, { capture: true });
  }, [play]);

  async function saveToFile(): Promise<void> {
    const save = await runner.save();
    const moment = save.turn.tick === undefined ? `round ${save.turn.round}` : `tick ${save.turn.tick}`;
    download(`${look.game.name} ${save.map.name} ${moment}.save`, play.withExtras(save));
  }
  async function watchReplay(): Promise<void> {
    keeper.store(play.withExtras(await runner.save()));
    keeper.flush();
    navigate({ screen: 'replay', id: LOCAL_REPLAY + id });
  }
  function rematch(): void {
    const teams = table.view.seats.map(({ team }) => team);
    const options = { seats: teams.length, teams, seat, bots: bots?.players };
    startHotSeat(look, chooseMap(look.game, map ?? table.view.map.name).map, options);
  }
  const afterwards = (
    <>
      <Problem text={action.error} />
      <button class="tw-primary" onClick={() => action.run(rematch)}>
        Rematch
      </button>
      {/* A worker's part of the recording comes with its next save. */}
      {(recording.last > recording.first || table.view.turn.tick !== play.hotSeat.match.turn.tick) && (
        <button onClick={() => action.run(watchReplay)}>Watch the replay</button>
      )}
    </>
  );
  return (
    <>
      <MatchScreen
        table={table}
        seatDetail={(each) => bots && <BotDetail bots={bots} seat={each} />}
        hidesPace={panel !== undefined}
        footer={bots?.people.length === 0 ? <p class="tw-bar">Bots play all seats.</p> : undefined}
        alert={
          !keeper.isStored && (
            <p>This browser is not keeping the match. Save it to a file from the menu before you leave.</p>
          )
        }
        menu={(close) => (
          <>
            <button onClick={() => (void saveToFile(), close())}>Save to a file</button>
            <button aria-keyshortcuts={INSPECTOR_KEY} onClick={() => (close(), void play.toggleInspector())}>
              {panel ? 'Close the inspector' : 'Inspect'} <small aria-hidden="true">{INSPECTOR_KEY}</small>
            </button>
            <ResignButton table={table} onDone={close} />
          </>
        )}
        loadReplay={async () => recording.toReplay(await runner.save(), [])}
        afterwards={panel ? undefined : afterwards}
      />
      {panel}
    </>
  );
}
