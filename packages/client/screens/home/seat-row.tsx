import type { VNode } from 'preact';
import type { BotName } from 'tilewright/engine';
import type { Look } from '../../scene/look.js';
import { seatName } from '../../scene/words.js';
import { StrengthField } from '../parts/strength-field.js';

/** `bots` is on this device, in turns. */
export type Mode = 'hot-seat' | 'bots' | 'online';
type Role = 'you' | 'human' | 'bot';

/** Who is to take a seat of a new match. */
export interface SeatPlan {
  readonly role: Role;
  /** Counts for a bot in turns. */
  readonly strength: BotName;
  readonly team: number;
}

const ROLES: Readonly<Record<Mode, Partial<Record<Role, string>> | undefined>> = {
  'hot-seat': undefined,
  bots: { human: 'A person', bot: 'A bot' },
  online: { you: 'You', human: 'Another player', bot: 'A bot' },
};

interface Props {
  readonly look: Look;
  readonly mode: Mode;
  readonly seat: number;
  readonly plan: SeatPlan;
  /** How many there are to choose from. */
  readonly teams: number;
  readonly onChange: (change: Partial<SeatPlan>) => void;
}

export function SeatRow({ look, mode, seat, plan: { role, strength, team }, teams, onChange }: Props): VNode {
  const { realTime } = look.game.turns;
  const [name, roles] = [seatName(look, seat), ROLES[mode]];
  return (
    <li data-seat={seat}>
      <strong class="tw-seat-name">{name}</strong>
      {roles && (
        <select
          aria-label={`Who plays ${name}`}
          value={role}
          onChange={({ currentTarget }) => onChange({ role: currentTarget.value as Role })}
        >
          {Object.entries(roles).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      )}
      {!roles && realTime && <small>{role === 'you' ? 'You' : 'A bot'}</small>}
      {role === 'bot' && !realTime && (
        <StrengthField of={name} value={strength} onChange={(bot) => onChange({ strength: bot })} />
      )}
      {teams > 0 && (
        <select
          aria-label={`Team of ${name}`}
          value={team}
          onChange={({ currentTarget }) => onChange({ team: Number(currentTarget.value) })}
        >
          {Array.from({ length: teams }, (_, each) => (
            <option key={each} value={each}>
              Team {each + 1}
            </option>
          ))}
        </select>
      )}
    </li>
  );
}
