import { createRandom, type BotName, type CommandJson, type Match } from 'tilewright/engine';
import { checkBot, playPlan } from '#engine';
import { BotPlanner } from './bot-planner.js';
import { thrownBy } from './faults.js';
import { Listeners } from './listeners.js';

/** How often a bot that is held back asks again. */
const POLL_MS = 40;

/** By seat: a bot, or null for a person. */
export type Players = readonly (BotName | null)[];

export interface BotOptions {
  /** Default: people in all seats. */
  readonly bots?: Players;
  /** Makes a worker whose script calls `hostLocalMatches`. Without one, bots think in this thread, in slices. */
  readonly worker?: () => Worker;
  /** @internal Is told what the game's code throws. Default: the console. */
  readonly onFailure?: (error: unknown) => void;
}

/** Plays the bots' seats of a match in turns, each from its own view. */
export class LocalBots {
  /** The seat whose bot is thinking, or waiting to show what it has thought of. */
  thinking: number | undefined;
  /** While it holds, bots think but give no command. */
  isHeld: () => boolean = () => false;
  readonly players: Players;
  readonly onFailure: (error: unknown) => void;
  private readonly planner: BotPlanner;
  /** Not the match's generator: a bot must not be able to tell what that will draw. */
  private readonly random = createRandom(Math.random());
  private readonly listeners = new Listeners<[]>();
  private readonly stopWatching: () => void;
  private commands = 0;
  private isRunning = false;
  private isClosed = false;

  constructor(
    private readonly match: Match,
    options: BotOptions,
  ) {
    const { bots = [], worker, onFailure = (error) => console.error('A rule failed.', error) } = options;
    this.players = Array.from({ length: match.seatCount }, (_, seat) => bots[seat] ?? null);
    for (const bot of this.players) if (bot !== null) checkBot(bot);
    this.onFailure = onFailure;
    this.planner = new BotPlanner(match.game, worker);
    this.stopWatching = match.watch(null, () => (this.commands++, void this.run()));
    void this.run();
  }

  /** The seats that no bot plays. */
  get people(): number[] {
    return this.players.flatMap((bot, seat) => (bot === null ? [seat] : []));
  }

  /** Calls the listener whenever `thinking` changes. */
  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.isClosed = true;
    this.stopWatching();
    this.listeners.clear();
    this.planner.close();
  }

  private due(): number | undefined {
    const { match, players } = this;
    return this.isClosed || match.outcome ? undefined : match.activeSeats.find((seat) => players[seat] !== null);
  }

  private async run(): Promise<void> {
    if (this.isRunning || this.due() === undefined) return;
    this.isRunning = true;
    // Whoever made the session or gave the last command finishes first.
    await Promise.resolve();
    for (let seat = this.due(); seat !== undefined; seat = this.due()) {
      this.show(seat);
      if (!(await this.playFor(seat))) break;
    }
    this.isRunning = false;
    this.show(undefined);
  }

  /** Makes one plan and follows it for as long as nobody else acts. False if the seat cannot even resign. */
  private async playFor(seat: number): Promise<boolean> {
    const { match, random } = this;
    let expected = this.commands;
    const request = { view: match.view(seat), bot: this.players[seat] ?? undefined, seed: random.next() };
    const plan = await this.planner.plan(request).catch((error: unknown): CommandJson[] => (this.onFailure(error), []));
    do {
      do await new Promise((resolve) => setTimeout(resolve, this.isHeld() ? POLL_MS : 0));
      while (!this.isClosed && this.isHeld());
      if (this.commands !== expected++ || this.due() !== seat) break;
      const result = playPlan(match, seat, plan, random);
      for (const error of thrownBy(result)) this.onFailure(error);
      if (!result.ok) return false;
    } while (plan.length > 0 && this.due() === seat);
    return true;
  }

  private show(seat: number | undefined): void {
    if (seat === this.thinking) return;
    this.thinking = seat;
    this.listeners.notify();
  }
}
