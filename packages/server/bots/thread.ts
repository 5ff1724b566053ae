// The script of the thread on which a server's bots think.
import { parentPort } from 'node:worker_threads';
import type { CommandJson, Game } from 'tilewright/engine';
import { messageOf, Thinker, type PlanRequest } from '#engine';

export interface ToThread extends PlanRequest {
  readonly id: number;
  readonly source: string;
}

export type FromThread = { readonly id: number } & ({ readonly plan: CommandJson[] } | { readonly failure: string });

const thinker = new Thinker({ now: () => performance.now(), defer: (task) => setImmediate(task) });

async function planFor({ source, ...request }: ToThread): Promise<CommandJson[]> {
  const exported = Object.values((await import(source)) as Record<string, Partial<Game> | null | undefined>).flat();
  const game = exported.find((each): each is Game => each?.name === request.view.game && each.schema !== undefined);
  if (!game) throw new Error(`${source} does not export the game "${request.view.game}".`);
  return thinker.plan(game, request);
}

parentPort?.on('message', (request: ToThread) => {
  const answer = (message: FromThread): void => parentPort?.postMessage(message);
  planFor(request).then(
    (plan) => answer({ id: request.id, plan }),
    (error: unknown) => answer({ id: request.id, failure: messageOf(error) }),
  );
});
