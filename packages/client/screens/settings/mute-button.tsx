import type { VNode } from 'preact';
import type { Mixer } from '../../sound/index.js';
import { useSubscription } from '../hooks.js';
import { Icon } from '../parts/icon.js';

export function MuteButton({ mixer }: { mixer: Mixer }): VNode {
  useSubscription(mixer);
  const { muted } = mixer;
  return (
    <button
      type="button"
      class="tw-quiet tw-mute"
      aria-label="Mute"
      title={muted ? 'Unmute' : 'Mute'}
      aria-pressed={muted}
      onClick={() => (mixer.muted = !mixer.muted)}
    >
      <Icon name={muted ? 'sound-off' : 'sound-on'} />
    </button>
  );
}
