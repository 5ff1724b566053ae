import { MAX_SPECTATORS, type ChatLine, type Farewell, type MatchInfo, type MatchStatus } from 'tilewright/engine';
import { LegalListWriter, sampleCommands, type CommandAnswer, type Hello, type ServerMessages } from '#engine';
import { ServiceError } from '../errors.js';
import { serverRandom } from '../random.js';
import type { Context } from './context.js';
import type { LiveMatch } from './live-match.js';
import type { TickMatch } from './tick-match.js';
import type { Told } from './turn-match.js';

/** A client, as the host knows it: without a transport. */
export interface Link {
  readonly hello: Hello;
  readonly isOpen: boolean;
  send<Name extends keyof ServerMessages>(name: Name, ...payload: Parameters<ServerMessages[Name]>): void;
  end(farewell: Farewell): void;
  /** This server no longer owns the match, so the link is to find the one that does. */
  lose(): void;
}

interface Member {
  readonly seat: number | null;
  /** Only for a seat whose client lacks the rules. */
  legal?: LegalListWriter;
}

export interface Sender {
  readonly link: Link;
  answer(answer: CommandAnswer, legal?: string): void;
}

/** The clients of one match. */
export class Audience {
  private readonly members = new Map<Link, Member>();
  /** The seats that have been connected since they were taken. */
  private readonly seen = new Set<number>();

  constructor(private readonly context: Context) {}

  get size(): number {
    return this.members.size;
  }

  get spectators(): number {
    return [...this.members.values()].filter(({ seat }) => seat === null).length;
  }

  isConnected(seat: number): boolean {
    return [...this.members.values()].some((member) => member.seat === seat);
  }

  hasLeft(seat: number): boolean {
    return this.seen.has(seat) && !this.isConnected(seat);
  }

  /** Undefined for a link that is not, or no longer, here. */
  seatOf(link: Link): number | null | undefined {
    return this.members.get(link)?.seat;
  }

  add(link: Link, seat: number | null): void {
    if (seat === null && this.spectators >= MAX_SPECTATORS) {
      throw new ServiceError('full', `A match has room for ${MAX_SPECTATORS} spectators (MAX_SPECTATORS).`);
    }
    if (seat !== null && this.hasLater(link)) throw new ServiceError('busy', 'This client has connected again since.');
    if (seat !== null) this.dismiss(seat, { code: 'replaced', reason: 'This seat was opened somewhere else.' });
    if (seat !== null) this.seen.add(seat);
    this.members.set(link, { seat });
  }

  remove(link: Link): boolean {
    return this.members.delete(link);
  }

  dismiss(seat: number, farewell: Farewell): void {
    this.seen.delete(seat);
    for (const [link, member] of this.members) {
      if (member.seat !== seat) continue;
      this.members.delete(link);
      link.end(farewell);
    }
  }

  /** Sends everyone on to the match's next owner. */
  disband(): void {
    const links = [...this.members.keys()];
    this.members.clear();
    for (const link of links) link.lose();
  }

  /** Sends a link all that it needs to follow the match: what it missed where that is known, else its view. */
  welcome(link: Link, live: LiveMatch, info: MatchInfo, chat: readonly ChatLine[], resume?: Hello['resume']): void {
    const member = this.listeners.get(link);
    if (!member) return;
    const { seat } = member;
    const { match, codec } = live;
    const { name, version } = match.game;
    const epoch = this.context.node;
    // Before the first command the board can still be dealt anew.
    const since = resume?.epoch === epoch && resume.seq > 0 ? resume.seq : undefined;
    const needsLists = seat !== null && link.hello.rules?.[name] !== version;
    member.legal = needsLists ? new LegalListWriter(codec, match.map.width) : undefined;
    link.send('welcome', {
      seat,
      version,
      epoch,
      info,
      words: codec.words,
      ...live.catchUp(seat, info.seq, since),
      legal: this.legalFor(member, live, info.status),
      chat,
    });
  }

  welcomeAgain(live: LiveMatch, info: MatchInfo): void {
    for (const link of this.members.keys()) this.welcome(link, live, info, []);
  }

  /** The sender gets its update as its answer, and last, so that by then the others' are on their way. */
  tell(told: Told, live: LiveMatch, sender?: Sender): void {
    for (const [link, member] of this.listeners) {
      if (link === sender?.link) continue;
      const legal = this.legalFor(member, live);
      if (legal === undefined) link.send('u', told.for(member.seat));
      else link.send('u', told.for(member.seat), legal);
    }
    const member = sender && this.members.get(sender.link);
    if (member) sender.answer(told.for(member.seat), this.legalFor(member, live));
  }

  /** In real time: sends the frames of the last tick or command. Its sender is answered after its frame. */
  stream(live: TickMatch, seq: number, sender?: Sender): void {
    const { listeners } = this;
    const sending = sender && listeners.get(sender.link);
    const frames = live.takeFrames(seq, new Set([...listeners.values()].map(({ seat }) => seat)), sending?.seat);
    for (const [link, { seat }] of listeners) for (const frame of frames.get(seat) ?? []) link.send('f', frame);
    if (sending) sender.answer({ ok: true, seq }, this.legalFor(sending, live));
  }

  broadcast<Name extends 'info' | 'chat'>(name: Name, payload: Parameters<ServerMessages[Name]>, except?: Link): void {
    for (const link of this.listeners.keys()) if (link !== except) link.send(name, ...payload);
  }

  /** Nobody, once the lease has run out: a server that wakes from a freeze must not go on telling of its old state. */
  private get listeners(): ReadonlyMap<Link, Member> {
    this.context.ownership.verify();
    return this.members;
  }

  private hasLater({ hello: { attempt } }: Link): boolean {
    const others = [...this.members.keys()].map(({ hello }) => hello.attempt);
    return others.some((other) => attempt && other?.client === attempt.client && other.number > attempt.number);
  }

  private legalFor({ seat, legal }: Member, { match }: LiveMatch, status: MatchStatus = 'running'): string | undefined {
    if (!legal || seat === null || status !== 'running' || !match.turn.active.includes(seat)) return undefined;
    try {
      const { realTime } = match.game.turns;
      return legal.write(
        realTime ? sampleCommands(() => match.sampleCommand(seat, serverRandom)) : match.legalCommands(seat),
      );
    } catch (err) {
      // The command before is stored by now, so whatever a choice throws must not turn into its refusal.
      this.context.log.error({ game: match.game.name, seat, err }, 'a rule failed while listing legal commands');
      return undefined;
    }
  }
}
