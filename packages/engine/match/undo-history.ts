import { MAX_UNDO_STEPS } from '../limits.js';
import type { Column } from './column.js';
import { locate } from './restore-state.js';
import type { State } from './state.js';
import type { Edit, Patch } from './view.js';

/** Keeps as much of the journal as the commands that can still be undone need, and no more. */
export class UndoHistory {
  /** Where in the journal each undoable command starts. */
  private readonly marks: number[] = [];
  /** Journaled like any field, so taking a command back also lowers it. */
  private readonly undoable: Column;

  constructor(private readonly state: State) {
    this.undoable = state.column('turn.undoable');
  }

  get steps(): number {
    return this.marks.length;
  }

  /** Counts the running command, as one more to undo or as the end of undoing. */
  count(): void {
    const { state } = this;
    const isFinal =
      state.final ||
      state.learned ||
      state.game.undo === false ||
      state.game.turns.realTime ||
      this.steps >= MAX_UNDO_STEPS;
    state.write(this.undoable, 0, isFinal ? 0 : this.steps + 1);
  }

  takeBack(steps: number): void {
    this.state.revert(this.marks[this.steps - steps]);
  }

  /** Closes the change that began at `mark`, once its patches are made. */
  close(mark: number): void {
    const steps = this.undoable.get(0) as number;
    if (steps > this.steps) {
      this.marks.push(mark);
      return;
    }
    this.state.journal.length = steps === 0 ? 0 : (this.marks[steps] ?? this.state.journal.length);
    this.marks.length = steps;
    if (steps === 0) this.state.actors.releaseDead();
  }

  /** For each undoable command, the values that it replaced, oldest first. */
  save(): Patch[] {
    const { journal, actors } = this.state;
    return this.marks.map((start, step) => {
      const length = (this.marks[step + 1] ?? journal.length) - start;
      return Array.from({ length }, (_, offset): Edit => {
        const { spec } = journal.columns[start + offset];
        const index = journal.indexes[start + offset];
        return [spec.name, spec.scope === 'actor' ? actors.idOf(index) : index, journal.oldValues[start + offset]];
      });
    });
  }

  load(steps: readonly Patch[]): void {
    const { journal } = this.state;
    if (steps.length !== this.undoable.get(0)) throw new Error('Its undo history does not match turn.undoable.');
    for (const step of steps) {
      this.marks.push(journal.length);
      for (const edit of step) {
        const [column, index] = locate(this.state, edit);
        journal.record(column, index, column.spec.field.admit(edit[2], edit[0]));
      }
    }
  }
}
