import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { MatchInfo } from 'tilewright/engine';
import { DEFAULT_BOT } from '#engine';
import type { Look } from '../../scene/look.js';
import { seatName } from '../../scene/words.js';
import type { Ticket } from '../../session/api.js';
import { dropTicket } from '../../storage/tickets.js';
import { useApp } from '../app-context.js';
import { useAction } from '../hooks.js';
import { NameField, nameFrom } from '../parts/name-field.js';
import { Problem } from '../parts/problem.js';
import { ShareLink } from '../parts/share-link.js';
import { StrengthField } from '../parts/strength-field.js';
import { linkTo, navigate } from '../routes.js';

interface Props {
  readonly look: Look;
  readonly info: MatchInfo;
  readonly ticket: Ticket | undefined;
  readonly onSeated: (ticket: Ticket) => void;
}

/** Before the match starts: a guest takes a seat, and a player invites the others. */
export function WaitingRoom({ look, info, ticket, onSeated }: Props): VNode {
  const { api } = useApp();
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  const [strength, setStrength] = useState(DEFAULT_BOT);
  const bot = look.game.turns.realTime ? undefined : strength;
  const free = info.seats.filter(({ name }) => name === null).map(({ seat }) => seat);

  async function leave(held: Ticket): Promise<void> {
    await api.leave(held);
    dropTicket(held);
    navigate({ screen: 'home' });
  }
  const isAllKept = free.every((seat) => info.seats[seat].reserved);
  if (!ticket && isAllKept) return <p class="tw-bar">The seats are kept for the players of the match before.</p>;
  if (ticket) {
    return (
      <div class="tw-bar">
        {isAllKept ? (
          <p>The others have been offered this rematch.</p>
        ) : (
          <ShareLink label="Send this link to the others" link={linkTo({ screen: 'match', id: info.id })} />
        )}
        <div class="tw-buttons">
          {bot && <StrengthField of="a bot" value={bot} onChange={setStrength} />}
          {free.map((seat) => (
            <button key={seat} onClick={() => action.run(() => api.addBot(ticket, seat, bot))}>
              Bot as {seatName(look, seat)}
            </button>
          ))}
          <button onClick={() => action.run(() => leave(ticket))}>Leave</button>
        </div>
        <Problem text={action.error} />
      </div>
    );
  }
  return (
    <form ref={form} class="tw-bar" onSubmit={(event) => event.preventDefault()}>
      <NameField />
      <div class="tw-buttons">
        {free
          .filter((seat) => !info.seats[seat].reserved)
          .map((seat) => (
            <button
              key={seat}
              class="tw-primary"
              disabled={action.isBusy}
              onClick={() => action.run(async () => onSeated(await api.join(info.id, nameFrom(form.current), seat)))}
            >
              Join as {seatName(look, seat)}
            </button>
          ))}
      </div>
      <Problem text={action.error} />
    </form>
  );
}
