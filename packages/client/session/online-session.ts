import type {
  ChatLine,
  CommandJson,
  Farewell,
  Game,
  GameEvent,
  MatchInfo,
  PaceInfo,
  PaceRequest,
  Refusal,
  View,
} from 'tilewright/engine';
import {
  listGames,
  MAX_LISTED_COMMANDS,
  PROTOCOL,
  refusal,
  type CommandAnswer,
  type Hello,
  type PackedUpdate,
  type Welcome,
} from '#engine';
import { ServerError } from './api.js';
import { Following } from './following.js';
import { Listeners } from './listeners.js';
import { Outbox } from './outbox.js';
import type { ConnectOptions, RemoteSession } from './remote-session.js';
import { CLOSED, NO_CHANGE, type Listener, type PaceResult, type SendResult, type Update } from './session.js';
import { Wire } from './wire.js';

const ANSWER_TIMEOUT_MS = 10_000;

export class OnlineSession implements RemoteSession {
  chat: readonly ChatLine[] = [];
  earlierEvents: readonly GameEvent[] = [];
  connection: RemoteSession['connection'] = 'reconnecting';
  farewell: Farewell | undefined;
  /** Settles with the first welcome, or with the reason that there was none. */
  readonly opened: Promise<void>;
  private following: Following | undefined;
  private isSending = false;
  private retry: ReturnType<typeof setTimeout> | undefined;
  private readonly games: readonly Game[];
  private readonly wire: Wire;
  private readonly outbox = new Outbox();
  private readonly listeners = new Listeners<Parameters<Listener>>();

  constructor(
    url: string,
    private readonly options: ConnectOptions,
  ) {
    this.games = listGames(options.games ?? []);
    let settle: (error?: Error) => void;
    this.opened = new Promise((resolve, reject) => (settle = (error) => (error ? reject(error) : resolve())));
    this.wire = new Wire(url, options.headers, () => this.hello(), {
      welcome: (welcome) => (this.welcome(welcome), settle()),
      u: (update, legal) => this.receive(update, legal, 'none'),
      f: (frame) => this.receiveFrame(frame),
      info: (info) => ((this.state.info = info), this.notify()),
      chat: (line) => ((this.chat = [...this.chat, line]), this.notify()),
      lost: () => this.hangUp('reconnecting'),
      ended: (farewell) => {
        settle(new ServerError(farewell.code, farewell.reason));
        this.farewell = farewell;
        this.end(farewell.reason);
      },
    });
  }

  get seq(): number {
    return this.following?.seq ?? 0;
  }

  get view(): View {
    return this.state.forecast.view;
  }

  get info(): MatchInfo {
    return this.state.info;
  }

  get pace(): PaceInfo | undefined {
    return this.info.pace ?? undefined;
  }

  get canAct(): boolean {
    return this.view.seat !== null && this.info.status !== 'waiting' && this.connection !== 'closed';
  }

  legalCommands(): CommandJson[] {
    const legal = this.canAct ? (this.state.forecast.legalCommands() ?? this.state.listed) : [];
    if (legal) return [...legal];
    throw new Error(
      `There are over ${MAX_LISTED_COMMANDS} legal commands (MAX_LISTED_COMMANDS); pass the game to connect().`,
    );
  }

  send(command: CommandJson): Promise<SendResult> {
    const refused = this.refuseClosed() ?? this.outbox.refuse(command);
    if (refused) return Promise.resolve(refused);
    const { forecast } = this.state;
    const mayPredict = this.options.predict !== false && this.canAct && forecast.predicted === this.outbox.size;
    const answered = this.outbox.add(command);
    const change = mayPredict && forecast.predict(command);
    this.sendFirst();
    if (change) this.notify(change);
    return answered;
  }

  say(text: string): Promise<{ ok: true } | Refusal> {
    return this.ask((socket) => socket.emitWithAck('say', text));
  }

  setPace(request: PaceRequest): Promise<PaceResult> {
    return this.ask((socket) => socket.emitWithAck('pace', request));
  }

  subscribe(listener: Listener): () => void {
    return this.listeners.add(listener);
  }

  close(): void {
    this.listeners.clear();
    this.wire.close();
    this.end(CLOSED);
  }

  /** For what is not worth sending again when the connection fails. */
  private async ask(send: (socket: ReturnType<Wire['socket']['timeout']>) => Promise<PaceResult>): Promise<PaceResult> {
    const lost = refusal('unavailable', 'The server did not answer.');
    if (this.connection !== 'connected') return this.refuseClosed() ?? lost;
    return send(this.wire.socket.timeout(ANSWER_TIMEOUT_MS)).catch(() => lost);
  }

  private get state(): Following {
    if (!this.following) throw new Error('The session is not open.');
    return this.following;
  }

  private hello(): Hello {
    const { matchId, token } = this.options;
    const rules = Object.fromEntries(this.games.map(({ name, version }) => [name, version]));
    const resume = this.following && { seq: this.seq, epoch: this.following.epoch };
    return { protocol: PROTOCOL, matchId, token, rules, resume };
  }

  private welcome(welcome: Welcome): void {
    const { view, missed = [], recent = [], legal, chat } = welcome;
    const following = new Following(welcome, this.games, this.following);
    const unheard = following.eventsAfter(this.seq, recent);
    if (!this.following) this.earlierEvents = unheard.splice(0);
    this.following = following;
    const changes = following.catchUp(missed);
    following.readLegal(legal);
    this.chat = [...this.chat, ...chat.filter(({ id }) => id > (this.chat.at(-1)?.id ?? 0))];
    this.connection = 'connected';
    this.sendFirst();
    const patch = view === undefined ? changes.flatMap((change) => change.patch) : null;
    this.notify({ patch, events: [...unheard, ...changes.flatMap((change) => change.events)] });
  }

  private receive(update: PackedUpdate, legal: string | undefined, answered: 'none' | 'first'): void {
    const shown = this.state.readUpdate(update, answered);
    if (!shown) return this.wire.restart();
    this.state.readLegal(legal);
    if (answered === 'first') this.settleFirst({ ok: true, seq: this.seq });
    this.notify(shown);
  }

  private receiveFrame(frame: ArrayBuffer | Uint8Array): void {
    const shown = this.state.readFrame(frame);
    if (shown) this.notify(shown);
  }

  private sendFirst(): void {
    const { first } = this.outbox;
    if (!first || this.isSending || this.connection !== 'connected') return;
    this.isSending = true;
    first.since ??= this.seq;
    this.wire.socket.emit('c', first.id, first.since, first.command, (answer, legal) => this.answered(answer, legal));
  }

  private answered(answer: CommandAnswer, legal: string | undefined): void {
    if (typeof answer === 'string') return this.receive(answer, legal, 'first');
    if (!answer.ok && this.outbox.shouldRetry(answer)) {
      this.retry = setTimeout(() => ((this.isSending = false), this.sendFirst()), answer.retryAfter);
      return;
    }
    const takenBack = this.state.forecast.confirm(NO_CHANGE, 'first');
    if (legal !== undefined) this.state.readLegal(legal);
    this.settleFirst(answer.ok ? answer : refusal(answer.code, answer.reason));
    if (takenBack.patch.length > 0) this.notify(takenBack);
  }

  private settleFirst(result: SendResult): void {
    this.outbox.settleFirst(result);
    this.isSending = false;
    this.sendFirst();
  }

  private refuseClosed(): Refusal | undefined {
    if (this.connection !== 'closed') return undefined;
    return refusal('unavailable', this.farewell?.reason ?? CLOSED);
  }

  private hangUp(connection: 'reconnecting' | 'closed', update?: Update): void {
    clearTimeout(this.retry);
    if (this.isSending && this.outbox.first) this.outbox.first.isInDoubt = true;
    this.isSending = false;
    this.connection = connection;
    if (this.following) this.notify(update);
  }

  private end(reason: string): void {
    this.outbox.abandon(reason);
    this.hangUp('closed', this.following?.forecast.confirm(NO_CHANGE, 'all'));
  }

  private notify(update: Update = NO_CHANGE): void {
    this.listeners.notify(this.view, update);
  }
}
