import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { counted, SPEEDS } from '#engine';
import type { Inspection } from '../../inspector/inspection.js';
import type { Look } from '../../scene/look.js';
import { formatTicks } from '../../scene/words.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';

function describePresent({ match, bots, isPlaying, canStep }: Inspection): string {
  if (match.outcome) return 'The match is over.';
  if (bots && !canStep) return 'The present. A person is to move.';
  return isPlaying
    ? 'The present, running.'
    : bots
      ? 'The present. A bot waits for Step or Play.'
      : 'The present, paused.';
}

/** It asks twice, since the later moves are lost. */
function PlayOn({ inspection, unit }: { inspection: Inspection; unit: string }): VNode {
  const [sureAt, setSureAt] = useState<number>();
  const { moment, options } = inspection;
  const later = counted(options.recording.last - moment, unit);
  const isSure = sureAt === moment;
  const ask = (): void => (inspection.setPace({ paused: true }), setSureAt(moment));
  return (
    <>
      <span>{later} ago</span>
      <button
        class={isSure ? 'tw-danger' : undefined}
        onClick={isSure ? () => inspection.playOnFromHere() : ask}
        onBlur={() => setSureAt(undefined)}
      >
        {isSure ? `Drop ${later} and play on` : 'Play on from here'}
      </button>
    </>
  );
}

/** Step, rewind, scrub and play. */
export function Timeline({ inspection, look, hash }: { inspection: Inspection; look: Look; hash: string }): VNode {
  const { moment, isPlaying, isInPast, speed } = inspection;
  const { recording } = inspection.options;
  const { first, last } = recording;
  const isLive = look.game.turns.realTime !== undefined;
  const unit = isLive ? 'tick' : 'command';
  const commands = isLive ? recording.commandMoments() : [];
  // They stay focusable, so that the keyboard is not left nowhere at either end.
  const control = (label: string, icon: string, act: (() => void) | false): VNode => (
    <button aria-label={label} title={label} aria-disabled={!act} onClick={act || undefined}>
      <Icon name={icon} />
    </button>
  );
  const leap = (label: string, icon: string, to: number | undefined): VNode =>
    control(label, icon, to !== undefined && to >= first && to !== moment && (() => inspection.seek(to)));

  return (
    <div class="tw-timeline" role="group" aria-label="Time">
      <div class="tw-timeline-buttons">
        {leap('To the start', 'to-start', first)}
        {isLive &&
          leap(
            'To the command before',
            'command-before',
            commands.findLast((each) => each < moment),
          )}
        {leap(`Back one ${unit}`, 'back', moment - 1)}
        <button
          class="tw-primary"
          aria-label={isPlaying ? 'Stop' : 'Play'}
          title={isPlaying ? 'Stop' : 'Play'}
          onClick={() => inspection.setPace({ paused: isPlaying })}
        >
          <Icon name={isPlaying ? 'pause' : 'play'} />
        </button>
        {control(`Step one ${unit}`, 'forward', inspection.canStep && (() => inspection.step()))}
        {isLive &&
          leap(
            'To the next command',
            'command-after',
            commands.find((each) => each > moment),
          )}
        {leap('To the present', 'to-end', last)}
        <select
          aria-label="Speed of play"
          value={speed}
          onChange={({ currentTarget }) => inspection.setPace({ speed: Number(currentTarget.value) })}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {each}×
            </option>
          ))}
        </select>
      </div>
      <input
        type="range"
        aria-label="Moment"
        min={first}
        max={last}
        value={moment}
        onInput={({ currentTarget }) => inspection.seek(currentTarget.valueAsNumber)}
      />
      <p class="tw-readout">
        <span>
          {unit} <b data-reading="moment">{moment}</b> of {last}
          {isLive && `, ${formatTicks(look, moment)}`}
        </span>
        <span>
          hash <b data-reading="hash">{hash}</b>
        </span>
      </p>
      <div class={`tw-tense ${isInPast ? 'is-past' : ''}`}>
        {isInPast ? <PlayOn inspection={inspection} unit={unit} /> : describePresent(inspection)}
      </div>
      <Problem text={inspection.problem} />
    </div>
  );
}
