import { checkOneOf } from '../checks.js';
import type { Sprite } from '../nodes/sprite.js';

/** One state of a sprite's graph: what plays in it, and where it may lead. */
interface SpriteState<State extends string> {
  /** The animation. Default: the one named like the state. */
  readonly play?: string;
  /** The states that it may go to. Default: any. */
  readonly to?: readonly State[];
  /** Its animation plays once, and then this state follows. */
  readonly next?: State;
  readonly enter?: () => void;
  readonly leave?: () => void;
}

/** Switches a sprite's animations by named states, along the allowed ways only. */
export interface StateGraph<State extends string> {
  readonly state: State;
  /** False if the present state does not lead there. */
  go(state: State): boolean;
}

/** It begins in the first state. */
export function stateGraph<State extends string>(
  sprite: Pick<Sprite, 'play'>,
  states: Readonly<Record<State, SpriteState<NoInfer<State>>>>,
): StateGraph<State> {
  const names = Object.keys(states) as State[];
  if (names.length === 0) throw new Error('A state graph needs a state.');
  for (const { to = [], next } of names.map((name) => states[name])) {
    for (const name of next ? [...to, next] : to) checkOneOf('state', name, names);
  }
  let current = names[0];
  const begin = (state: State): void => {
    const { play = state, next, enter } = states[state];
    sprite.play(play, next ? { loop: false, onEnd: () => change(next) } : {});
    current = state;
    enter?.();
  };
  const change = (state: State): void => {
    states[current].leave?.();
    begin(state);
  };
  begin(current);
  return {
    get state() {
      return current;
    },
    go(state) {
      checkOneOf('state', state, names);
      if (state === current) return true;
      if (states[current].to?.includes(state) === false) return false;
      change(state);
      return true;
    },
  };
}
