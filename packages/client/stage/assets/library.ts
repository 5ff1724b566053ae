import { loadImage, type Assets } from './load-assets.js';
import { placeholderFor, StageImage } from './stage-image.js';

/** An asset, an asset's name, or an address. */
export type ImageSource = StageImage | string;

/** The images that a stage knows. What is not an asset's name is an address, and is loaded when first asked for. */
export class Library {
  readonly problems: string[] = [];
  private readonly shelves: Assets[] = [];
  private readonly byAddress = new Map<string, StageImage | null>();
  private waiting = 0;

  constructor(
    private readonly onLoaded: () => void,
    private readonly signal: AbortSignal,
  ) {}

  get isLoading(): boolean {
    return this.waiting > 0;
  }

  /** Returns a function that takes them out again. */
  add(assets: Assets): () => void {
    this.shelves.unshift(assets);
    this.problems.push(...assets.problems.filter((problem) => !this.problems.includes(problem)));
    this.onLoaded();
    return () => void this.shelves.splice(this.shelves.indexOf(assets), 1);
  }

  named(source: ImageSource): StageImage | undefined {
    if (source instanceof StageImage) return source;
    const shelves = this.shelves.flatMap(({ images, atlases }) => [images, atlases]);
    return shelves.find((shelf) => Object.hasOwn(shelf, source))?.[source];
  }

  /** Null while it loads. */
  get(source: ImageSource): StageImage | null {
    if (source instanceof StageImage) return source;
    const known = this.named(source) ?? this.byAddress.get(source);
    if (known === undefined) void this.load(source);
    return known ?? null;
  }

  report(problem: string): void {
    if (this.signal.aborted || this.problems.includes(problem)) return;
    this.problems.push(problem);
    console.warn(problem);
  }

  private async load(address: string): Promise<void> {
    this.byAddress.set(address, null);
    this.waiting++;
    const image = await loadImage(address, {}, this.signal).catch(() => {
      this.report(`The image "${address.slice(0, 100)}" is no asset's name, and no address that loads.`);
      return placeholderFor(address);
    });
    this.byAddress.set(address, image);
    this.waiting--;
    this.onLoaded();
  }
}
