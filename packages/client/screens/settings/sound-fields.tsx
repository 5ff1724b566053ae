import type { VNode } from 'preact';
import type { Mixer } from '../../sound/index.js';
import { useSubscription } from '../hooks.js';

const SLIDERS = [
  ['Effects', 'effectsVolume'],
  ['Music', 'musicVolume'],
] as const;

export function SoundFields({ mixer }: { mixer: Mixer }): VNode {
  useSubscription(mixer);
  return (
    <fieldset class="tw-settings">
      <legend>Sound</legend>
      <label class="tw-check">
        <input
          type="checkbox"
          checked={mixer.muted}
          onChange={({ currentTarget }) => (mixer.muted = currentTarget.checked)}
        />
        Mute
      </label>
      {SLIDERS.map(([label, volume]) => (
        <label key={volume} class="tw-setting">
          {label}
          <input
            type="range"
            min={0}
            max={100}
            step={5}
            value={Math.round(mixer[volume] * 100)}
            disabled={mixer.muted}
            onInput={({ currentTarget }) => (mixer[volume] = currentTarget.valueAsNumber / 100)}
          />
        </label>
      ))}
    </fieldset>
  );
}
