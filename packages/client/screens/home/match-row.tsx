import type { ComponentChildren, VNode } from 'preact';
import type { MatchInfo } from 'tilewright/engine';
import type { Billing } from '../../scene/cover.js';
import { describeOutcome, listed } from '../../scene/words.js';
import { hrefOf, type Route } from '../routes.js';

/** How often a list of matches asks the server again. */
export const REFRESH_MS = 5000;

interface Props {
  readonly route: Route;
  readonly title: string;
  readonly detail: string;
  readonly state: string;
  readonly isUrgent?: boolean;
  readonly children?: ComponentChildren;
}

export function MatchRow({ route, title, detail, state, isUrgent, children }: Props): VNode {
  return (
    <li class={isUrgent ? 'is-urgent' : undefined}>
      <a href={hrefOf(route)}>
        <strong>{title || 'Unnamed map'}</strong>
        <small>{detail}</small>
        <span>{state}</span>
      </a>
      {children}
    </li>
  );
}

export const playersOf = ({ seats }: MatchInfo): string =>
  seats.flatMap(({ name }) => name ?? []).join(', ') || 'Nobody yet';

export function stateOf(look: Billing, match: MatchInfo): string {
  const free = match.seats.filter(({ name }) => name === null).length;
  if (match.status === 'waiting') return `${free} ${free === 1 ? 'seat' : 'seats'} free`;
  if (match.outcome) return describeOutcome(look, match.outcome.winners);
  if (match.pace) return match.pace.running ? 'Under way' : 'Paused';
  return `${listed(match.active.map((seat) => match.seats[seat].name ?? ''))} to play`;
}
