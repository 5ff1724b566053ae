import type { VNode } from 'preact';
import { seatName } from '../../scene/words.js';
import type { TurnTable } from '../../table/turn-table.js';
import { useTitle } from '../hooks.js';
import { hrefOf } from '../routes.js';

/** In place of the whole screen, so that nothing of either seat's view is on the page. */
export function Curtain({ table, seat }: { table: TurnTable; seat: number }): VNode {
  const name = seatName(table.look, seat);
  useTitle(`${name} is next`);
  return (
    <main class="tw-interlude tw-curtain" data-game={table.look.game.name}>
      <h1 class="tw-banner" data-seat={seat}>
        <strong>{name} is next</strong>
      </h1>
      <p>The others should look away now.</p>
      <div class="tw-buttons">
        {/* The second half of a double click on End turn must not lift it. */}
        <button
          ref={(button) => button?.focus()}
          class="tw-primary"
          onClick={({ detail }) => detail <= 1 && table.liftCurtain()}
        >
          I am {name}
        </button>
        <a class="tw-button" href={hrefOf({ screen: 'home' })}>
          Home
        </a>
      </div>
    </main>
  );
}
