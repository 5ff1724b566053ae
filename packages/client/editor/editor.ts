import { adaptMap, mapSize, type Game, type GameMap, type MapProblem, type Tile } from 'tilewright/engine';
import type { Look } from '../scene/look.js';
import { Listeners } from '../session/listeners.js';
import { withImages, type DraftContent } from '../storage/drafts.js';
import { lookFor } from '../storage/hot-seat-saves.js';
import { firstChoices, validChoices, type Choices } from './choices.js';
import { Drawing } from './drawing.js';
import { findingsOf, type Finding } from './findings.js';
import { History } from './history.js';
import { readTyped } from './map-text.js';
import { clipped, isWithin, type Block } from './shapes.js';

type Version = Omit<DraftContent, 'typed' | 'notes'>;

/** What is in the JSON pane once someone has typed there. With problems, it is not yet part of the map. */
interface Typed {
  readonly text: string;
  readonly problems?: readonly MapProblem[];
  /** True once the map has been changed by other means, which this text would undo. */
  readonly isBehind?: boolean;
}

/** What a tool shows of what it would do. */
export interface Preview {
  readonly map?: GameMap;
  readonly block?: Block;
  readonly tiles?: readonly Tile[];
}

/** A draft, its history and all that is chosen. It knows no DOM. */
export class Editor {
  /** News of the map, the choices or the findings. The cursor and previews are only news to `watch`. */
  private readonly changes = new Listeners<[]>();
  private readonly moves = new Listeners<[]>();
  readonly history: History<Version>;
  choices: Choices;
  typed: Typed | undefined;
  notes: readonly string[];
  findings: readonly Finding[] = [];
  cursor: Tile | undefined;
  preview: Preview = {};
  isInStroke = false;
  private reviewed: Version | undefined;

  constructor(
    readonly looks: readonly Look[],
    { game, map, source, imported, typed, notes = [] }: DraftContent,
  ) {
    this.history = new History<Version>({ game, map, source, imported });
    this.choices = firstChoices(this.game, map);
    this.notes = notes;
    this.typed =
      typed === undefined ? undefined : { text: typed, problems: readTyped(typed, map).problems, isBehind: true };
  }

  get map(): GameMap {
    return this.history.now.map;
  }

  get look(): Look {
    return lookFor(this.looks, this.history.now.game);
  }

  get game(): Game {
    return this.look.game;
  }

  get drawing(): Drawing {
    return new Drawing(this.game, this.map, this.choices.symmetry);
  }

  get content(): DraftContent {
    return { ...this.history.now, typed: this.typed?.problems && this.typed.text, notes: this.notes };
  }

  subscribe(listener: () => void): () => void {
    return this.changes.add(listener);
  }

  watch(listener: () => void): () => void {
    return this.moves.add(listener);
  }

  /** Edits in a row that name the same `run` are undone as one. */
  edit(map: GameMap, run?: unknown): void {
    if (map !== this.map)
      this.travel(() => this.history.record({ ...this.history.now, map, imported: undefined }, run));
  }

  /** Moves through the history. Typed text that is not yet part of the map stays. */
  travel(move: (history: History<Version>) => void): void {
    const before = this.history.now;
    move(this.history);
    if (this.history.now !== before) this.typed = this.typed?.problems && { ...this.typed, isBehind: true };
    this.choose({});
  }

  choose(changes: Partial<Choices>): void {
    const size = mapSize(this.map);
    const choices = validChoices({ ...this.choices, ...changes }, this.game, this.map);
    const onBoard = (tile: Tile | undefined): Tile | undefined => (tile && isWithin(tile, size) ? tile : undefined);
    this.choices = {
      ...choices,
      selection: choices.selection && clipped(choices.selection, size),
      wayFrom: onBoard(choices.wayFrom),
    };
    if (!this.isInStroke) this.changes.notify();
    this.point(onBoard(this.cursor));
  }

  point(cursor: Tile | undefined, preview: Preview = {}): void {
    [this.cursor, this.preview] = [cursor, preview];
    this.moves.notify();
  }

  /** Undefined gives the typed text up. */
  type(text: string | undefined): void {
    this.typed = text === undefined ? undefined : { ...this.typed, text, problems: this.typed?.problems ?? [] };
    this.choose({});
  }

  /** Makes the typed text the map, if it is one. Text that is behind the map needs to be `insisted` on. */
  applyTyped(insisted = false): void {
    if (!this.typed?.problems) return;
    const { text, isBehind } = this.typed;
    const { map, problems } = readTyped(text, this.map);
    if (map && (insisted || !isBehind)) {
      const game = this.looks.find((look) => look.game.name === map.game)?.game ?? this.game;
      this.history.record({ game: game.name, map, source: text }, this);
      this.typed = { text };
    } else this.typed = { text, problems, isBehind };
    this.choose({});
  }

  /** An import that is still as it came is adapted afresh, so that trying one game loses nothing for the next. */
  changeGame(game: Game): void {
    const { map, imported } = this.history.now;
    const notes: string[] = [];
    const adapted = adaptMap(
      game,
      imported ? withImages(imported, map.art?.images) : map,
      (note) => void notes.push(note),
    );
    this.note(notes);
    this.travel((history) => history.record({ ...history.now, game: game.name, map: adapted }));
  }

  note(notes: readonly string[] | undefined): void {
    this.notes = notes ? [...new Set([...this.notes, ...notes])] : [];
    this.choose({});
  }

  /** Brings `findings` up to date. It reads the whole map, so it is not for each move of a stroke. */
  review(): void {
    if (this.reviewed === this.history.now) return;
    this.reviewed = this.history.now;
    this.findings = findingsOf(this.game, this.map);
    this.changes.notify();
    this.moves.notify();
  }
}
