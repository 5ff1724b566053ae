import {
  applyPatch,
  type CommandJson,
  type Game,
  type PaceInfo,
  type PaceRequest,
  type Save,
  type View,
} from 'tilewright/engine';
import { Codec, FrameReader, refusal, refuseOversized, SPEEDS, wordsOf, type Recording } from '#engine';
import type { Fault } from './faults.js';
import { Listeners } from './listeners.js';
import { hostLocalMatches, type FromHost, type Port, type ToHost } from './local-host.js';
import { sampledCommands } from './sampled-commands.js';
import { CLOSED, NO_CHANGE, type Listener, type PaceResult, type SendResult, type Session } from './session.js';

/** The player's seat in a `LocalSession`, and where the match runs. */
export interface LocalOptions {
  /** The player's; bots take all others. Default 0. */
  readonly seat?: number;
  /** Makes a worker whose script calls `hostLocalMatches`. Without one, the match runs in this thread. */
  readonly worker?: () => Worker;
  /** @internal One that has come as far as the save. Each `save()` brings it up to date. */
  readonly recording?: Recording;
  /** @internal Is told what the game's code throws. Default: the console. */
  readonly onFault?: (fault: Fault) => void;
}

function inThisThread(game: Game): Port & { terminate(): void } {
  const { port1, port2 } = new MessageChannel();
  hostLocalMatches([game], port2);
  return Object.assign(port1, { terminate: () => port1.close() });
}

/** A match in real time on this device, against bots. It starts paused. */
export class LocalSession implements Session {
  private currentPace: PaceInfo;
  /** Set by `close`. */
  private lastSave: Promise<Save> | undefined;
  private current: { view: View; readonly reader: FrameReader } | undefined;
  private readonly port: Port & { terminate(): void };
  private readonly opened: Promise<void>;
  private readonly answers: ((result: SendResult) => void)[] = [];
  private readonly saves: ((save: Save) => void)[] = [];
  private readonly listeners = new Listeners<Parameters<Listener>>();

  private constructor(
    private readonly game: Game,
    save: Save,
    private readonly options: LocalOptions,
  ) {
    const { seat = 0, worker } = options;
    const codec = new Codec(wordsOf(game));
    const port = (this.port = worker?.() ?? inThisThread(game));
    this.currentPace = { running: false, pausedBy: seat, awaited: [], speed: 1, speedFixed: false };
    this.opened = new Promise((resolve, reject) => {
      if ('onerror' in port) port.onerror = () => reject(new Error('The script that runs the match did not load.'));
      port.onmessage = ({ data }: MessageEvent<FromHost>) => {
        if ('failure' in data) return reject(new Error(data.failure));
        if (!('view' in data)) return this.receive(data);
        const view = codec.unpack(data.view) as unknown as View;
        this.current = { view, reader: new FrameReader(codec, view) };
        resolve();
      };
    });
    this.post({ open: save, seat });
  }

  /** Goes on from what `match.save()` gave. Rejects when that is not a match of the game. */
  static async open(game: Game, save: Save, options: LocalOptions = {}): Promise<LocalSession> {
    const session = new LocalSession(game, save, options);
    await session.opened.catch((error: unknown) => {
      session.port.terminate();
      throw error;
    });
    return session;
  }

  get view(): View {
    if (!this.current) throw new Error('The session is not open.');
    return this.current.view;
  }

  get canAct(): boolean {
    return this.lastSave === undefined;
  }

  get pace(): PaceInfo {
    return this.currentPace;
  }

  legalCommands(): CommandJson[] {
    return this.canAct ? sampledCommands(this.game, this.view) : [];
  }

  send(command: CommandJson): Promise<SendResult> {
    const refused = this.canAct ? refuseOversized(command) : refusal('unavailable', CLOSED);
    if (refused) return Promise.resolve(refused);
    this.post({ command: JSON.parse(JSON.stringify(command) ?? 'null') });
    return new Promise((settle) => this.answers.push(settle));
  }

  setPace(request: PaceRequest): Promise<PaceResult> {
    const { paused = !this.pace.running, speed = this.pace.speed } = request;
    if (!this.canAct) return Promise.resolve(refusal('unavailable', CLOSED));
    if (!SPEEDS.includes(speed))
      return Promise.resolve(refusal('malformed', `The speed must be one of ${SPEEDS.join(', ')}.`));
    this.post({ pace: { paused, speed } });
    this.currentPace = { ...this.pace, running: !paused, pausedBy: paused ? this.view.seat : null, speed };
    this.listeners.notify(this.view, NO_CHANGE);
    return Promise.resolve({ ok: true });
  }

  /** The match as it stands once every command sent so far has run, or as it stood when the session was closed. */
  save(): Promise<Save> {
    if (this.lastSave) return this.lastSave;
    this.post({ save: true });
    return new Promise((settle) => this.saves.push(settle));
  }

  subscribe(listener: Listener): () => void {
    return this.listeners.add(listener);
  }

  /** Answers and saves that are on their way still arrive. */
  close(): void {
    if (!this.canAct) return;
    this.listeners.clear();
    this.post({ pace: { paused: true } });
    this.lastSave = this.save();
    void this.lastSave.then(() => this.port.terminate());
  }

  private receive(message: FromHost): void {
    const { current } = this;
    const { onFault = (fault: Fault) => console.error(`A rule failed. ${fault.message}`) } = this.options;
    if ('answer' in message) this.answers.shift()?.(message.answer);
    else if ('save' in message) {
      // The last save is that of `close`, by when the recording may be someone else's to go on with.
      const recording = this.canAct || this.saves.length > 1 ? this.options.recording : undefined;
      for (const command of message.commands) recording?.add(command);
      recording?.reach(message.save.turn.tick ?? 0, () => message.save);
      this.saves.shift()?.(message.save);
    } else if ('fault' in message) onFault(message.fault);
    else if ('frame' in message && current) {
      const change = current.reader.read(message.frame);
      current.view = applyPatch(current.view, change.patch);
      this.listeners.notify(current.view, change);
    }
  }

  private post(message: ToHost): void {
    this.port.postMessage(message);
  }
}
