import type { VNode } from 'preact';
import type { BotName } from 'tilewright/engine';
import { BOT_NAMES } from '#engine';
import { inWords } from '../../scene/words.js';

interface Props {
  /** Whose strength it is. */
  readonly of: string;
  readonly value: BotName;
  readonly onChange: (bot: BotName) => void;
}

/** Chooses a bot for a game in turns. */
export function StrengthField({ of, value, onChange }: Props): VNode {
  return (
    <select
      aria-label={`Strength of ${of}`}
      value={value}
      onChange={({ currentTarget }) => onChange(BOT_NAMES[currentTarget.selectedIndex])}
    >
      {BOT_NAMES.map((bot) => (
        <option key={bot} value={bot}>
          {inWords(bot)}
        </option>
      ))}
    </select>
  );
}
