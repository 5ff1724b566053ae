/**
 * Displays the one radio that the chosen move leads to from the checked one. It may stand earlier in the page, which
 * takes :has(), and each :has() looks at every radio. So a frame's number is passed on as two digits: that needs 2√n
 * looks after a key, where a rule for each move would need n.
 */
export class Successors {
  private readonly base: number;
  private readonly rules = new Set([
    '#s>input:not(:checked){--on:var(--high) var(--low) block;display:var(--on,none)}',
  ]);

  constructor(frameCount: number) {
    this.base = Math.ceil(Math.sqrt(frameCount));
  }

  get css(): string {
    return [...this.rules].join('\n');
  }

  /** The classes that say which frame a radio is. */
  identify(frame: number): string[] {
    const [high, low] = this.digitsOf(frame);
    this.rules.add(`.${high}{--high:var(--${high})}`).add(`.${low}{--low:var(--${low})}`);
    return [high, low];
  }

  /** The classes that say where a move leads from a radio. A digit's property is empty while on, and else unset. */
  link(move: string, to: number): string[] {
    return this.digitsOf(to).map((digit) => {
      this.rules.add(`form:has(>#s>.${move}${digit}:checked)>#${move}:checked~#s{--${digit}: ;}`);
      return move + digit;
    });
  }

  private digitsOf(frame: number): [string, string] {
    return [`h${Math.floor(frame / this.base)}`, `l${frame % this.base}`];
  }
}
