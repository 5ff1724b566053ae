import type { VNode } from 'preact';
import { MAX_CHAT_LENGTH } from 'tilewright/engine';
import type { RemoteSession } from '../../session/remote-session.js';
import { useAction } from '../hooks.js';
import { Feed } from '../match/feed.js';
import { Problem } from '../parts/problem.js';

export function Chat({ session }: { session: RemoteSession }): VNode {
  const action = useAction();
  const { spectators } = session.info;

  async function say(form: HTMLFormElement): Promise<void> {
    const input = form.elements.namedItem('text') as HTMLInputElement;
    const text = input.value;
    const result = await session.say(text);
    if (!result.ok) throw new Error(result.reason);
    // The player may have typed on meanwhile.
    if (input.value.startsWith(text)) input.value = input.value.slice(text.length);
  }
  return (
    <>
      <h2>Chat {spectators > 0 && <small>{spectators} watching</small>}</h2>
      <Feed label="Chat">
        {session.chat.map(({ id, seat, name, text }) => (
          <p key={id} data-seat={seat}>
            <strong>
              <bdi>{name}</bdi>:
            </strong>{' '}
            <bdi>{text}</bdi>
          </p>
        ))}
      </Feed>
      <Problem text={action.error} />
      {session.view.seat !== null && (
        <form
          class="tw-inline"
          onSubmit={(event) => {
            event.preventDefault();
            action.run(() => say(event.currentTarget));
          }}
        >
          <input
            name="text"
            aria-label="Say something"
            placeholder="Say something"
            required
            maxLength={MAX_CHAT_LENGTH}
            autocomplete="off"
          />
          <button>Send</button>
        </form>
      )}
    </>
  );
}
