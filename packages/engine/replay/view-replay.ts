import { advanceSave } from '../match/apply-patch.js';
import { eventsShownTo } from '../match/event-log.js';
import { loadMatch } from '../match/load-match.js';
import type { Change } from '../match/view.js';
import { OBSERVER, type Eyes } from '../match/viewer.js';
import type { Game } from '../rules/game.js';
import { diffViews } from './diff-views.js';
import { REPLAY_FORMAT, type Replay, type ReplayPart, type ViewReplay } from './format.js';

type ViewPart = ViewReplay['parts'][number];

function viewCurrentPart(game: Game, { start, steps }: ReplayPart, seat: Eyes): ViewPart {
  const match = loadMatch(game, start);
  const seen = { start: match.view(seat), steps: [] as Change[] };
  match.watch(seat, (change) => seen.steps.push(change));
  for (const step of steps) match.redo(step);
  return seen;
}

/** Its patches fit no present schema, so each of its states is migrated and the views are compared. */
function viewOldPart(game: Game, { start, steps }: ReplayPart, seat: Eyes): ViewPart {
  let save = start;
  const first = loadMatch(game, save).view(seat);
  let view = first;
  const changes = steps.map((step) => {
    const before = view;
    save = advanceSave(save, [step.patch]);
    view = loadMatch(game, save).view(seat);
    return { patch: diffViews(before, view), events: eventsShownTo(seat, step) };
  });
  return { start: first, steps: changes };
}

/** A replay through one seat's eyes, or a spectator's. No rule runs, so it works after the rules have changed. */
export function viewReplay(game: Game, { names, parts }: Pick<Replay, 'names' | 'parts'>, eyes: Eyes): ViewReplay {
  const seat = eyes === OBSERVER && !game.schema.hasFog ? null : eyes;
  return {
    replay: REPLAY_FORMAT,
    game: game.name,
    names,
    parts: parts.map((part) => (part.start.version === game.version ? viewCurrentPart : viewOldPart)(game, part, seat)),
  };
}
