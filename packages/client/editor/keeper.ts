import { Listeners } from '../session/listeners.js';
import {
  isDraftKept,
  newId,
  rescueDraft,
  saveDraft,
  type Base,
  type Draft,
  type DraftContent,
} from '../storage/drafts.js';
import type { Editor } from './editor.js';

/** How long after the last change the map is checked and stored. */
const REST_MS = 250;

const isSameContent = (a: DraftContent, b: DraftContent): boolean =>
  a.map === b.map && a.game === b.game && a.typed === b.typed && a.notes === b.notes;

/** Does for an editor what is too slow for a stroke, once that rests: reads typed text, checks the map and stores it. */
export class Keeper {
  readonly writer = newId();
  id: string;
  /** False if the browser will not store it. */
  isKept: boolean;
  /** True once it has gone on as a copy, because another tab changed the same draft. */
  hasForked = false;
  private readonly news = new Listeners<[]>();
  private readonly base: Base;
  private saved: DraftContent;
  private savedAt = 0;
  private saving = Promise.resolve();
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    readonly editor: Editor,
    { id, writer, savedAt }: Draft,
  ) {
    [this.id, this.isKept, this.base, this.saved] = [id, isDraftKept(id), { writer, savedAt }, editor.content];
  }

  get isSaved(): boolean {
    return isSameContent(this.saved, this.editor.content);
  }

  subscribe(listener: () => void): () => void {
    return this.news.add(listener);
  }

  /** Keeps it until the function that it returns is called. */
  start(): () => void {
    const stop = new AbortController();
    let last = this.editor.content;
    const unwatch = this.editor.watch(() => {
      const { content } = this.editor;
      if (isSameContent(content, last)) return;
      // Images do not fit a rescue, so they cannot wait.
      if (content.map.art?.images !== last.map.art?.images) this.save();
      last = content;
      this.settleSoon();
    });
    const { signal } = stop;
    addEventListener('beforeunload', (event) => this.rescue() || event.preventDefault(), { signal });
    addEventListener('pagehide', () => this.rescue(), { signal });
    document.addEventListener('visibilitychange', () => document.hidden && this.save(), { signal });
    this.editor.review();
    return () => {
      stop.abort();
      unwatch();
      clearTimeout(this.timer);
      this.rescue();
      this.save();
    };
  }

  private settleSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      if (this.editor.isInStroke) return this.settleSoon();
      this.editor.applyTyped();
      this.save();
      this.editor.review();
    }, REST_MS);
  }

  private draft(): Draft {
    this.savedAt = Math.max(Date.now(), this.savedAt + 1);
    return { ...this.editor.content, id: this.id, writer: this.writer, savedAt: this.savedAt };
  }

  /** Gives whether nothing is lost if the page closes now. */
  private rescue(): boolean {
    if (this.isSaved && this.isKept) return true;
    const areImagesKept =
      !this.editor.map.art?.images || (this.isKept && this.editor.map.art.images === this.saved.map.art?.images);
    return rescueDraft(this.writer, { draft: this.draft(), base: this.base }) && areImagesKept;
  }

  private save(): void {
    this.saving = this.saving.then(async () => {
      if (this.isSaved) return;
      const draft = this.draft();
      const { id, isKept } = await saveDraft(draft, this.base);
      this.hasForked ||= id !== this.id;
      [this.id, this.isKept, this.saved] = [id, isKept, draft];
      if (isKept && this.isSaved) rescueDraft(this.writer, undefined);
      this.news.notify();
    });
  }
}
