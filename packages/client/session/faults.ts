import type { SubmitResult } from 'tilewright/engine';

const MOST_FAULTS = 200;

/** What a rule threw, at a moment of its match's recording. */
export interface Fault {
  readonly moment: number;
  readonly message: string;
  readonly stack?: string;
}

/** What rules threw while a command ran. */
export const thrownBy = (result: SubmitResult): readonly unknown[] =>
  result.ok ? (result.failures ?? []) : result.code === 'ruleFailed' ? [result.cause] : [];

export const faultOf = (error: unknown, moment: number): Fault => ({
  moment,
  message: String(error),
  stack: error instanceof Error ? error.stack : undefined,
});

/** The latest faults of a match on this device. Each also goes to the console. */
export class Faults {
  all: readonly Fault[] = [];

  add(fault: Fault): void {
    console.error(`A rule failed. ${fault.stack ?? fault.message}`);
    this.all = [...this.all, fault].slice(-MOST_FAULTS);
  }

  cutAfter(moment: number): void {
    this.all = this.all.filter((fault) => fault.moment <= moment);
  }
}
