import type { Server } from 'node:http';

/** Two clients of one match. */
export interface Duel {
  /** Plays the next move, and resolves once both clients have it. */
  move(): Promise<void>;
  /** Ends the match where the contender can, and disconnects. */
  end(): Promise<void>;
}

export interface Contender {
  /** In the server's process: starts listening on loopback, with its files in `folder`. */
  serve(folder: string): Promise<Server>;
  /** In the load's process. */
  startDuel(url: string): Promise<Duel>;
}

/** Resolves when `isDone`, which is tested now and at each piece of news. */
export function until(subscribe: (listener: () => void) => () => void, isDone: () => boolean): Promise<void> {
  if (isDone()) return Promise.resolve();
  return new Promise((resolve) => {
    const stop = subscribe(() => {
      if (!isDone()) return;
      stop();
      resolve();
    });
  });
}
