import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { createMatch, mapSize, MAX_UPLOAD_BYTES, MAX_UPLOAD_SIDE, type GameMap } from 'tilewright/engine';
import { DEFAULT_BOT, seatsOfMap } from '#engine';
import type { Look } from '../../scene/look.js';
import { botModeOf, localModeOf } from '../../scene/words.js';
import type { NewMatch } from '../../session/api.js';
import type { Players } from '../../session/local-bots.js';
import { addHotSeat } from '../../storage/hot-seat-saves.js';
import { keepTicket } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useAction } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { NameField, nameFrom } from '../parts/name-field.js';
import { Problem } from '../parts/problem.js';
import { navigate } from '../routes.js';
import { SeatRow, type Mode, type SeatPlan } from './seat-row.js';

const CLOCKS: Readonly<Record<string, NewMatch['clock']>> = {
  'No clock': undefined,
  '15 seconds a turn': { turnSeconds: 15 },
  '1 minute a turn, 5 in the bank': { turnSeconds: 60, bankSeconds: 300 },
  '3 minutes a turn, 15 in the bank': { turnSeconds: 180, bankSeconds: 900 },
  '1 day a turn, 3 in the bank': { turnSeconds: 86_400, bankSeconds: 259_200 },
};

export interface Plan {
  readonly look: Look;
  readonly map: GameMap;
  /** A shipped map's, by which the server knows it. */
  readonly mapName?: string;
  readonly mode: Mode;
}

/** In real time the player takes `seat`, and bots all others. */
export function startHotSeat(
  look: Look,
  map: GameMap,
  { seats, teams, seat, bots }: { seats?: number; teams?: readonly number[]; seat?: number; bots?: Players } = {},
): void {
  const seed = crypto.getRandomValues(new Uint32Array(4)).join();
  const match = createMatch({ game: look.game, map, seats, teams, seed });
  navigate({ screen: 'hot-seat', id: addHotSeat({ look, match, map, seat, bots, log: [] }) });
}

/** Whether there is anything to choose before a match on this device. */
export function hasOptions({ game }: Look, map: GameMap): boolean {
  const seats = seatsOfMap(game, map);
  return seats > 2 || seats > game.seats.min;
}

/** Why a server would not take a map, if it would not. */
function tooLarge(map: GameMap): string | undefined {
  const { width, height } = mapSize(map);
  const inMiB = (bytes: number): string => `${Number((bytes / 1024 / 1024).toFixed(2))} MiB`;
  if (Math.max(width, height) > MAX_UPLOAD_SIDE)
    return `This map is ${width} × ${height} tiles, and a server takes at most ${MAX_UPLOAD_SIDE} each way (MAX_UPLOAD_SIDE).`;
  const { size } = new Blob([JSON.stringify(map)]);
  if (size <= MAX_UPLOAD_BYTES) return undefined;
  return `This map takes ${inMiB(size)} with its images, and a server takes at most ${inMiB(MAX_UPLOAD_BYTES)} (MAX_UPLOAD_BYTES).`;
}

function describeMode(look: Look, mode: Mode): string {
  if (mode === 'online') return mode;
  if (mode === 'hot-seat' && look.game.seats.together) return 'on this device';
  return (mode === 'bots' ? botModeOf(look) : localModeOf(look)).toLowerCase();
}

export function NewMatchDialog({
  plan: { look, map, mapName, mode },
  onClose,
}: {
  plan: Plan;
  onClose: () => void;
}): VNode {
  const { api } = useApp();
  const { min, together } = look.game.seats;
  const { realTime } = look.game.turns;
  const most = seatsOfMap(look.game, map);
  const [count, setCount] = useState(together ? Math.min(most, Math.max(min, mode === 'hot-seat' ? 1 : 2)) : most);
  const [plans, setPlans] = useState(() => {
    const [first, others] = mode === 'bots' ? (['human', 'bot'] as const) : (['you', 'human'] as const);
    return Array.from({ length: most }, (_, seat): SeatPlan => ({
      role: seat === 0 ? first : others,
      strength: DEFAULT_BOT,
      team: seat,
    }));
  });
  const action = useAction();
  const seats = plans.slice(0, count);
  const teams = seats.map(({ team }) => team);

  const hasTeams = count > 2 && !together;
  const isOneTeam = hasTeams && new Set(teams).size === 1;

  const excess = useMemo(() => (mode === 'online' && !mapName ? tooLarge(map) : undefined), [map, mapName, mode]);
  const obstacle = excess ?? (isOneTeam ? 'With everyone in one team, nobody has a rival.' : undefined);

  function change(seat: number, changed: Partial<SeatPlan>): void {
    const others = plans.map((old): SeatPlan =>
      old.role === 'you' && changed.role === 'you' ? { ...old, role: 'human' } : old,
    );
    setPlans(others.with(seat, { ...others[seat], ...changed }));
  }

  async function start(form: HTMLFormElement): Promise<void> {
    const chosenTeams = hasTeams ? teams : undefined;
    const mine = [...seats.keys()].find((seat) => seats[seat].role === 'you');
    const bots = mode === 'bots' ? seats.map(({ role, strength }) => (role === 'bot' ? strength : null)) : undefined;
    if (mode !== 'online') return startHotSeat(look, map, { seats: count, teams: chosenTeams, seat: mine, bots });
    const data = new FormData(form);
    const name = nameFrom(form);
    const id = await api.create({
      game: look.game.name,
      map: mapName ?? map,
      seats: seats.map(({ role, strength }) => (role !== 'bot' ? 'human' : realTime ? 'bot' : strength)),
      teams: chosenTeams,
      public: data.has('public'),
      openFog: data.has('openFog') || undefined,
      clock: CLOCKS[data.get('clock') as string],
    });
    if (mine !== undefined) keepTicket(await api.join(id, name, mine));
    navigate({ screen: 'match', id });
  }

  return (
    <Dialog title={`${map.name ?? 'New match'}, ${describeMode(look, mode)}`} onClose={onClose}>
      <form
        class="tw-form"
        onSubmit={(event) => {
          event.preventDefault();
          action.run(() => start(event.currentTarget));
        }}
      >
        {mode === 'online' && <NameField />}
        {most > min && (
          <label class="tw-field">
            Seats
            <select value={count} onChange={({ currentTarget }) => setCount(Number(currentTarget.value))}>
              {Array.from({ length: most - min + 1 }, (_, extra) => (
                <option key={extra}>{min + extra}</option>
              ))}
            </select>
          </label>
        )}
        <ul class="tw-seat-list">
          {seats.map((plan, seat) => (
            <SeatRow
              key={seat}
              {...{ look, mode, seat, plan }}
              teams={hasTeams ? most : 0}
              onChange={(changed) => change(seat, changed)}
            />
          ))}
        </ul>
        {mode === 'online' && (
          <>
            {!realTime && (
              <label class="tw-field">
                Clock
                <select name="clock">
                  {Object.keys(CLOCKS).map((label) => (
                    <option key={label}>{label}</option>
                  ))}
                </select>
              </label>
            )}
            {look.game.schema.hasFog && (
              <label class="tw-check">
                <input type="checkbox" name="openFog" /> Let spectators see through the fog (a player could spy that
                way)
              </label>
            )}
            <label class="tw-check">
              <input type="checkbox" name="public" /> List it in the lobby, for anyone to join or watch
            </label>
          </>
        )}
        <Problem text={obstacle ?? action.error} />
        <button class="tw-primary" disabled={action.isBusy || !!obstacle}>
          {mode === 'online' ? 'Create match' : 'Start'}
        </button>
      </form>
    </Dialog>
  );
}
