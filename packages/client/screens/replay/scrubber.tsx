import type { ComponentChildren, VNode } from 'preact';
import { SPEEDS } from '#engine';
import { Icon } from '../parts/icon.js';

interface Props {
  readonly position: number;
  /** Default 0. */
  readonly start?: number;
  readonly end: number;
  /** How far a step goes. */
  readonly stride: number;
  readonly isPlaying: boolean;
  readonly speed: number;
  readonly children: ComponentChildren;
  readonly format: (position: number) => string;
  readonly jump: (to: number) => void;
  readonly setWantsPlay: (wantsPlay: boolean) => void;
  readonly setSpeed: (speed: number) => void;
}

/** Play, pause, step, scrub and speed. */
export function Scrubber({
  position,
  start = 0,
  end,
  stride,
  isPlaying,
  speed,
  children,
  format,
  jump,
  setWantsPlay,
  setSpeed,
}: Props): VNode {
  function toggle(): void {
    if (position === end) jump(start);
    setWantsPlay(!isPlaying);
  }
  const step = (by: number, label: string, icon: string): VNode => (
    <button aria-label={label} title={label} onClick={() => (setWantsPlay(false), jump(position + by * stride))}>
      <Icon name={icon} />
    </button>
  );

  return (
    <div class="tw-bar tw-transport">
      <div class="tw-scrubber">
        {step(-1, 'Step back', 'back')}
        <button class="tw-primary" aria-label={isPlaying ? 'Pause' : 'Play'} onClick={toggle}>
          <Icon name={isPlaying ? 'pause' : 'play'} />
        </button>
        {step(1, 'Step forward', 'forward')}
        <input
          type="range"
          aria-label="Position"
          min={start}
          max={end}
          value={position}
          onInput={({ currentTarget }) => jump(currentTarget.valueAsNumber)}
        />
        <output>
          {format(position)} / {format(end)}
        </output>
      </div>
      <div class="tw-buttons">
        <select
          aria-label="Speed"
          value={speed}
          onChange={({ currentTarget }) => setSpeed(Number(currentTarget.value))}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
        </select>
        {children}
      </div>
    </div>
  );
}
