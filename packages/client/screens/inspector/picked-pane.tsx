import type { VNode } from 'preact';
import type { Snapshot, Tile } from 'tilewright/engine';
import type { BoardGlass } from '../../inspector/overlays/board-glass.js';
import type { Reading } from '../../inspector/readings.js';
import { seatName } from '../../scene/words.js';
import { StateTree } from './state-tree.js';

const tileOf = ({ terrain, layers }: Snapshot, { x, y }: Tile): object => ({
  terrain: terrain[y][x],
  ...Object.fromEntries(Object.entries(layers).map(([name, rows]) => [`layers.${name}`, rows[y][x]])),
});

/** Every field of the actor and the tile that are picked, on the board or by the fields here. */
export function PickedPane({ glass, reading: { state, before } }: { glass: BoardGlass; reading: Reading }): VNode {
  const { pick, table } = glass;
  const [actor, old] = [state, before].map((each) => each?.actors.find(({ id }) => id === pick.actor));
  const tile = actor ?? pick.tile;
  const coordinate = (axis: 'x' | 'y', size: number): VNode => (
    <label>
      {axis}
      <input
        type="number"
        min={0}
        max={size - 1}
        value={tile?.[axis] ?? ''}
        onChange={({ currentTarget }) => {
          const value = Math.max(0, Math.min(size - 1, Math.floor(currentTarget.valueAsNumber) || 0));
          glass.choose({ tile: { x: tile?.x ?? 0, y: tile?.y ?? 0, [axis]: value } });
        }}
      />
    </label>
  );
  return (
    <>
      <div class="tw-pane-tools">
        <select
          aria-label="Picked actor"
          value={actor?.id ?? ''}
          onChange={({ currentTarget: { value } }) => glass.choose(value ? { actor: Number(value) } : {})}
        >
          <option value="">No actor</option>
          {state.actors.map(({ id, kind, seat }) => (
            <option key={id} value={id}>
              {seatName(table.look, seat)} {kind} #{id}
            </option>
          ))}
        </select>
        {coordinate('x', state.map.width)}
        {coordinate('y', state.map.height)}
      </div>
      {!tile && <p class="tw-pane-note">Pick an actor or a tile, on the board or here.</p>}
      {pick.actor !== undefined && !actor && (
        <p class="tw-pane-note">Actor #{pick.actor} does not exist at this moment.</p>
      )}
      {tile && (
        <>
          <h3>
            Tile {tile.x},{tile.y}
          </h3>
          <StateTree value={tileOf(state, tile)} before={before && tileOf(before, tile)} />
        </>
      )}
      {actor && (
        <>
          <h3>
            {actor.kind} #{actor.id}
          </h3>
          <StateTree value={actor} before={old} opened={['orders']} />
        </>
      )}
    </>
  );
}
