import { setTimeout as sleep } from 'node:timers/promises';
import { Api, connect, type RemoteSession } from 'tilewright/client';
import { druids } from 'tilewright/games';
import { printMachine, printRow, printTargets, sum, type Target } from '../measure.js';
import { until, type Duel } from '../server/contender.js';
import { randomCommand, startDuel } from '../server/tilewright.js';
import { Node } from './node.js';
import { Services } from './services.js';

const [MATCHES, MOVES_EACH, SKIRMISHES] = [50, 60, 10];
const MOST_FAILOVER_SECONDS = 10;
const QUIET_SECONDS = 5;
/** V8 compiles for a while, and tidies the heap of an idle process once. Neither is the cost of a match. */
const SETTLING_SECONDS = 15;

class Meter {
  constructor(
    private readonly services: Services,
    private readonly nodes: readonly Node[],
  ) {}

  /** CPU seconds of each node, PostgreSQL and Redis while some work is done, and the seconds that it took. */
  async during(work: () => Promise<unknown>): Promise<{ cpu: number[]; seconds: number }> {
    const read = async (): Promise<number[]> => [
      ...(await Promise.all(this.nodes.map((node) => node.metric('process_cpu_seconds_total')))),
      this.services.postgres.cpuSeconds(),
      this.services.redis.cpuSeconds(),
    ];
    const [before, startedAt] = [await read(), performance.now()];
    await work();
    const seconds = (performance.now() - startedAt) / 1000;
    return { cpu: (await read()).map((cpu, place) => cpu - before[place]), seconds };
  }
}

async function playDuels(meter: Meter, urls: readonly string[]): ReturnType<Meter['during']> {
  const duels: Duel[] = await Promise.all(
    Array.from({ length: MATCHES }, () => startDuel(urls, druids, true, randomCommand)),
  );
  const cost = await meter.during(() =>
    Promise.all(
      duels.map(async (duel) => {
        for (let move = 0; move < MOVES_EACH; move++) await duel.move();
      }),
    ),
  );
  await Promise.all(duels.map((duel) => duel.end()));
  return cost;
}

/** A match that `owner` makes, and so owns, with its people on other nodes. */
async function seatOn(owner: Node, game: string, gateways: readonly Node[]): Promise<RemoteSession[]> {
  const api = new Api(owner.url);
  const matchId = await api.create({ game, seats: 2 });
  const tickets = [await api.join(matchId, 'A'), await api.join(matchId, 'B')];
  return Promise.all(tickets.map(({ token }, seat) => connect(gateways[seat].url, { matchId, token })));
}

/** Seconds from the signal until a command is stored, and until ticks run again. */
async function failOver([owner, ...others]: readonly Node[], signal: NodeJS.Signals): Promise<number[]> {
  const [turns, ticks] = [await seatOn(owner, 'druids', others), await seatOn(owner, 'skirmish', others)];
  await sleep(1000 + Math.random() * 1000);
  const startedAt = performance.now();
  const since = (): number => (performance.now() - startedAt) / 1000;
  const stopped = owner.stop(signal);
  let hasMoved = false;
  ticks[0].subscribe((_view, { patch }) => (hasMoved ||= patch === null));
  const tickAgain = async (): Promise<number> => {
    const follow = (listener: () => void): (() => void) => ticks[0].subscribe(listener);
    await until(follow, () => hasMoved);
    const { tick = 0 } = ticks[0].view.turn;
    await until(follow, () => (ticks[0].view.turn.tick ?? 0) > tick);
    return since();
  };
  const commandAgain = async (): Promise<number> => {
    await sleep(20);
    if (!(await turns[0].send({ type: 'endTurn' })).ok) throw new Error('A command was refused during a failover.');
    return since();
  };
  const seconds = await Promise.all([commandAgain(), tickAgain()]);
  for (const session of [...turns, ...ticks]) session.close();
  await stopped;
  await owner.start();
  return seconds;
}

async function measure(services: Services, nodes: readonly Node[]): Promise<Target[]> {
  const [a, b, idle] = nodes;
  const meter = new Meter(services, nodes);
  const row = (name: string, cpu: readonly number[], per: number): void =>
    printRow([name, ...[...cpu, sum(cpu)].map((seconds) => ((1e6 * seconds) / per).toFixed(0))]);
  for (const urls of [
    [a.url, a.url],
    [a.url, b.url],
    [a.url, b.url],
  ])
    await playDuels(meter, urls);
  await sleep(SETTLING_SECONDS * 1000);
  const quiet = await meter.during(() => sleep(QUIET_SECONDS * 1000));
  const batchesBefore = await idle.metric('tilewright_cluster_batches_total');

  printRow(['CPU µs', 'owner', 'gateway', 'third', 'PostgreSQL', 'Redis', 'all']);
  row('a command, local', (await playDuels(meter, [a.url, a.url])).cpu, MATCHES * MOVES_EACH);
  const spread = await playDuels(meter, [a.url, b.url]);
  row('a command, spread', spread.cpu, MATCHES * MOVES_EACH);
  const alone = await startDuel([a.url, b.url], druids, true, () => ({ type: 'endTurn' }));
  row(
    'a command, alone',
    (
      await meter.during(async () => {
        for (let move = 0; move < 300; move++) await alone.move();
      })
    ).cpu,
    300,
  );
  await alone.end();
  const battles = await Promise.all(Array.from({ length: SKIRMISHES }, () => seatOn(a, 'skirmish', [a, b])));
  await sleep(SETTLING_SECONDS * 1000);
  const ticking = await meter.during(() => sleep(QUIET_SECONDS * 1000));
  row('1 s of Skirmish', ticking.cpu, SKIRMISHES * ticking.seconds);
  for (const session of battles.flat()) session.close();
  row('1 s with no match', quiet.cpu, quiet.seconds);
  const batches = (await idle.metric('tilewright_cluster_batches_total')) - batchesBefore;
  const [restingMs, busyMs] = [[quiet], [spread, ticking]].map(
    (spans) => (1000 * sum(spans.map(({ cpu }) => cpu[2]))) / sum(spans.map(({ seconds }) => seconds)),
  );

  printRow(['\nSeconds until', ' a command', ' a tick']);
  const failovers: number[] = [];
  for (const signal of ['SIGKILL', 'SIGKILL', 'SIGKILL', 'SIGTERM'] as const) {
    const seconds = await failOver(nodes, signal);
    printRow([signal, ...seconds.map((each) => each.toFixed(2))]);
    failovers.push(...seconds);
  }
  const slowest = Math.max(...failovers);
  return [
    {
      name: `Matches move within ${MOST_FAILOVER_SECONDS} s`,
      measured: `${slowest.toFixed(1)} s at most`,
      met: slowest <= MOST_FAILOVER_SECONDS,
    },
    {
      name: "The third node hears nothing of the others' matches, and works at most twice as hard as at rest",
      measured: `${batches} batches; ${busyMs.toFixed(1)} ms of CPU a second under load, ${restingMs.toFixed(1)} at rest`,
      met: batches === 0 && busyMs <= 2 * restingMs,
    },
  ];
}

export async function benchCluster(): Promise<boolean> {
  printMachine();
  const services = await Services.start();
  const args = ['--database', services.newDatabase(), '--redis', services.redisUrl, '--no-rate-limit'];
  const nodes = [await Node.create(args), await Node.create(args), await Node.create(args)];
  try {
    await Promise.all(nodes.map((node) => node.start()));
    return printTargets(await measure(services, nodes));
  } finally {
    await Promise.all(nodes.map((node) => node.stop('SIGKILL')));
    await services.stop();
  }
}
