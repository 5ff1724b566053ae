import { Perspective, storyOf, type CommandJson, type EngineEvent, type GameEvent, type View } from 'tilewright/engine';
import type { CameraPose, Outlook, Renderer, RendererOptions } from '../renderers/renderer.js';
import type { Look } from '../scene/look.js';
import type { Effect, Scene } from '../scene/scene.js';
import type { Bookend } from '../scene/stagecraft.js';
import { Listeners } from '../session/listeners.js';
import type { Session, Update } from '../session/session.js';
import { Mixer } from '../sound/index.js';
import { extendLog, type LogLine } from './log.js';
import { Programme } from './programme.js';

/** A sound so many pixels from the screen's middle is all on one side, and one twice as far is not heard. */
const EARSHOT = 700;

/** Joins a session to a renderer and to a player's input. Screens show its state, and hold none of the match's. */
export abstract class Table {
  view: View;
  perspective: Perspective;
  /** The last refusal or warning. Its count rises each time, so that the same words can be shown again. */
  notice: { readonly text: string; readonly count: number } | undefined;
  /** What the story last said, until the player does something. */
  message: string | undefined;
  /** What plays in place of the board. */
  bookend: Bookend | undefined;
  hasOpened = false;
  readonly programme: Programme;
  camera: CameraPose | undefined;
  /** The element that the board is in. */
  frame: HTMLElement | undefined;
  /** Where its first renderer looks, for a table that takes over from another. */
  opensAt: Outlook | undefined;
  readonly cameraWatchers = new Listeners<[]>();
  readonly mixer: Mixer;
  /** For what is drawn over the board, which cannot wait for the screens. */
  readonly watchers = new Listeners<[events: readonly GameEvent[]]>();
  protected renderer: Renderer | undefined;
  protected readonly listeners = new Listeners<[]>();
  private readonly lifetime = new AbortController();
  protected readonly closed = this.lifetime.signal;
  private notices = 0;

  constructor(
    readonly session: Session,
    readonly look: Look,
    public log: readonly LogLine[] = [],
  ) {
    this.view = session.view;
    this.perspective = new Perspective(look.game, this.view);
    const { turn, outcome } = this.view;
    const isFresh = !outcome && turn.number <= 1 && !turn.tick;
    this.message = (isFresh && storyOf(this.view).opening.join(' ')) || undefined;
    this.mixer = new Mixer({ sounds: look.sounds, music: look.music });
    this.programme = new Programme(session, look.game, () => (this.chooseMusic(), this.listeners.notify()));
    this.chooseMusic();
    session.subscribe((view, update) => this.follow(view, update));
  }

  /** Whether the player may give a command now. */
  get isMyTurn(): boolean {
    const { seat, turn } = this.view;
    return this.session.canAct && seat !== null && turn.active.includes(seat);
  }

  /** Whether a bookend or a cutscene has the place of the board. */
  get isAway(): boolean {
    return this.bookend !== undefined || this.programme.current !== undefined;
  }

  get hasSound(): boolean {
    return this.look.sounds !== undefined || this.look.music !== undefined;
  }

  get outlook(): Outlook | undefined {
    return this.renderer?.lens?.outlook ?? this.opensAt;
  }

  /** What may be stored of the log, for whoever opens the match next. */
  get logToKeep(): readonly LogLine[] {
    return this.log;
  }

  /** Whether effects are still playing. */
  abstract get isBusy(): boolean;
  /** What a renderer tells the table through. */
  abstract get inputs(): Pick<RendererOptions, 'input' | 'liveInput' | 'heroInput'>;

  /** For a match that is being played, and not replayed or inspected. */
  withCutscenes(): this {
    this.programme.isOn = true;
    return this;
  }

  subscribe(listener: () => void): () => void {
    return this.listeners.add(listener);
  }

  showOn(renderer: Renderer | undefined): void {
    this.renderer?.destroy();
    this.renderer = renderer;
    renderer?.draw(this.scene());
  }

  send(command: CommandJson): void {
    void this.session.send(command).then((result) => result.ok || this.warn(result.reason));
  }

  warn(text: string): void {
    this.notice = { text, count: ++this.notices };
    this.listeners.notify();
  }

  setBookend(bookend: Bookend | undefined): void {
    // A match in real time waits for its opening.
    if (this.bookend === 'opening' && !bookend) this.programme.resumeAfter();
    this.hasOpened ||= bookend === 'opening';
    this.bookend = bookend;
    this.chooseMusic();
    this.listeners.notify();
  }

  readonly onCamera = (camera: CameraPose): void => {
    this.camera = camera;
    this.cameraWatchers.notify();
  };

  /** Plays an effect on the board, or a sound. Resolves when the next may start. */
  async perform(effect: Effect, speed: number): Promise<void> {
    if (effect.kind !== 'sound') return this.renderer?.play(effect, speed);
    const { at, name } = effect;
    const outlook = this.look.game.turns.realTime && this.renderer?.lens?.outlook;
    const [right, down] = (['x', 'y'] as const).map((axis) =>
      at && outlook ? ((at[axis] - outlook.centre[axis]) * outlook.zoom) / EARSHOT : 0,
    );
    const volume = Math.min(1, 2 - Math.hypot(right, down));
    if (volume > 0) this.mixer.play(name, { volume, pan: Math.max(-1, Math.min(1, right)) * 0.6 });
  }

  /** Closes the session too. */
  close(): void {
    this.lifetime.abort();
    this.mixer.close();
    this.watchers.clear();
    this.cameraWatchers.clear();
    this.session.close();
    this.listeners.clear();
    this.showOn(undefined);
  }

  protected abstract scene(): Scene;

  protected follow(view: View, { patch, events }: Update): void {
    if (patch) this.perspective.apply(patch);
    else this.perspective = new Perspective(this.look.game, view);
    this.log = extendLog(this.log, this.look, this.view, view, events);
    this.view = view;
    const known = events as readonly EngineEvent[];
    this.message = known.flatMap((event) => (event.type === 'said' ? event.text : [])).join(' ') || this.message;
    for (const event of known) if (event.type === 'triggerFailed') this.warn(event.reason);
    this.programme.hear(view, known);
    this.chooseMusic();
    this.watchers.notify(events);
  }

  private chooseMusic(): void {
    const { look, view } = this;
    const first = view.outcome ? undefined : Object.keys(look.music ?? {}).at(0);
    this.mixer.playMusic(look.musicOf ? look.musicOf(view, this.bookend ?? this.programme.current?.bookend) : first);
  }
}
