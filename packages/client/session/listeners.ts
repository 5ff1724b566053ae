/** Calls listeners in the order of the news, even when one of them causes more, and whatever one of them throws. */
export class Listeners<Args extends unknown[]> {
  private readonly all = new Set<(...args: Args) => void>();
  private readonly waiting: Args[] = [];

  add(listener: (...args: Args) => void): () => void {
    this.all.add(listener);
    return () => void this.all.delete(listener);
  }

  notify(...news: Args): void {
    if (this.waiting.push(news) > 1) return;
    for (const args of this.waiting) {
      for (const listener of [...this.all]) {
        try {
          if (this.all.has(listener)) listener(...args);
        } catch (error) {
          queueMicrotask(() => {
            throw error;
          });
        }
      }
    }
    this.waiting.length = 0;
  }

  clear(): void {
    this.all.clear();
  }
}
