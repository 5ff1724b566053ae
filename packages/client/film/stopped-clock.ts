/** Takes over the page's time for good, so that what is drawn depends on no machine's speed. */
export class StoppedClock {
  private now = 0;
  private requests = 0;
  private readonly due = new Map<number, FrameRequestCallback>();
  private readonly loads: Promise<unknown>[] = [];
  private readonly realFrame = requestAnimationFrame.bind(window);

  constructor() {
    const { loads } = this;
    performance.now = () => this.now;
    window.requestAnimationFrame = (callback) => (this.due.set(++this.requests, callback), this.requests);
    window.cancelAnimationFrame = (request) => void this.due.delete(request);
    window.Image = class extends Image {
      constructor() {
        super();
        // Its address is set after it is made.
        loads.push(Promise.resolve().then(() => this.decode().catch(() => undefined)));
      }
    };
  }

  /** Lets the browser lay the page out, and tell those who watch sizes. */
  async breathe(): Promise<void> {
    for (let frames = 0; frames < 2; frames++) await new Promise(this.realFrame);
  }

  /** Runs one frame, and again whenever that has asked for pictures and they have come. */
  async advance(ms: number): Promise<void> {
    this.now += ms;
    do {
      if (this.loads.length > 0) await Promise.all(this.loads.splice(0)).then(() => this.breathe());
      const callbacks = [...this.due.values()];
      this.due.clear();
      for (const callback of callbacks) callback(this.now);
      await new Promise((resolve) => setTimeout(resolve));
    } while (this.loads.length > 0);
  }
}
