import {
  applyPatch,
  type Change,
  type CommandJson,
  type Edit,
  type Game,
  type GameEvent,
  type Patch,
  type View,
} from 'tilewright/engine';
import { Predictor } from '#engine';
import { sampledCommands } from './sampled-commands.js';

interface Guess {
  readonly command: CommandJson;
  readonly events: readonly GameEvent[];
}

/** The view that the server has confirmed, with this seat's unanswered commands played on top of it. */
export class Forecast {
  view: View;
  /** For the first of the unanswered commands, as far as they could be predicted. */
  private guesses: Guess[] = [];
  private predictor: Predictor | undefined;

  constructor(
    public confirmed: View,
    /** Without the rules, nothing is predicted. */
    private readonly game: Game | undefined,
  ) {
    this.view = confirmed;
  }

  get predicted(): number {
    return this.guesses.length;
  }

  legalCommands(): CommandJson[] | undefined {
    const { game, view } = this;
    return game?.turns.realTime ? sampledCommands(game, view) : this.rules()?.legalCommands();
  }

  predict(command: CommandJson): Change | undefined {
    const change = this.rules()?.predict(command);
    if (change) {
      this.guesses.push({ command, events: change.events });
      this.view = applyPatch(this.view, change.patch);
    }
    return change;
  }

  /** Follows a change from the server. Returns what it comes to for someone who has been shown the predictions. */
  confirm({ patch, events }: Change, answered: 'none' | 'first' | 'all'): Change {
    const [first] = answered === 'first' ? this.guesses.splice(0, 1) : [];
    const open = answered === 'all' ? [] : this.guesses;
    const edits: Edit[] = (this.predictor?.confirm(patch) ?? []).concat(patch);
    this.view = this.confirmed = patch.length > 0 ? applyPatch(this.confirmed, patch) : this.confirmed;
    this.guesses = [];
    for (const { command } of open) {
      const again: Patch | undefined = this.predict(command)?.patch;
      if (!again) break;
      edits.push(...again);
    }
    const firstNew = events.findIndex(({ type }, index) => type !== first?.events[index]?.type);
    return { patch: edits, events: firstNew < 0 ? [] : events.slice(firstNew) };
  }

  private rules(): Predictor | undefined {
    // In real time the world moves on by itself, so there is nothing to run ahead on.
    if (!this.game || this.game.turns.realTime) return undefined;
    return (this.predictor ??= new Predictor(this.game, this.confirmed));
  }
}
