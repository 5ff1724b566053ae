import { isFile, load } from './load.js';
import type { Music } from './recipe.js';

/** Loads each sound once, and complains of each bad one once. */
export class Library {
  private readonly sources: Map<string, Music>;
  private readonly buffers = new Map<string, Promise<AudioBuffer | undefined>>();
  private readonly missing = new Set<string>();

  constructor(
    private readonly kind: 'sound' | 'music',
    sources: Readonly<Record<string, Music>>,
    private readonly signal: AbortSignal,
  ) {
    this.sources = new Map(Object.entries(sources));
    signal.addEventListener('abort', () => this.buffers.clear(), { once: true });
  }

  get isEmpty(): boolean {
    return this.sources.size === 0;
  }

  check(name: string): boolean {
    if (this.sources.has(name)) return true;
    const known = [...this.sources.keys()].join(', ') || 'none';
    if (!this.missing.has(name)) this.complain(name, `There is none of that name (known: ${known}).`);
    this.missing.add(name);
    return false;
  }

  fetchFiles(context: BaseAudioContext): void {
    for (const [name, source] of this.sources) if (isFile(source)) void this.bufferOf(name, context);
  }

  async bufferOf(name: string, context: BaseAudioContext): Promise<AudioBuffer | undefined> {
    const source = this.sources.get(name);
    if (source === undefined) return undefined;
    if (!this.buffers.has(name)) {
      const fail = (error: unknown): undefined =>
        void this.complain(name, error instanceof Error ? error.message : String(error));
      this.buffers.set(name, load(source, context, this.signal).catch(fail));
    }
    return this.buffers.get(name);
  }

  private complain(name: string, cause: string): void {
    if (!this.signal.aborted) console.error(`Cannot play the ${this.kind} "${name}". ${cause}`);
  }
}
