import { demandWithin } from './limits.js';

/** Where on the page an element stands. */
type Slot = 'board' | 'area' | 'figures' | 'says' | 'items' | 'end';

/** An element, or a style for one, with the frames in which it is shown. */
interface Part {
  readonly id: string;
  readonly frames: Set<number>;
  readonly slot?: Slot;
  /** For an element, its HTML without the id; else a CSS rule. */
  readonly code: string;
}

/** What frames show. Each part is in the page once, and a class on a frame's radio switches it on. */
export class Parts {
  private readonly parts = new Map<string, Part>();
  private bytes = 0;

  constructor(private readonly frameCount: number) {}

  /** Gives the element's id. `key` keeps apart elements that look alike. */
  show(frame: number, slot: Slot, html: string, key = ''): string {
    return this.add(frame, `${slot} ${key} ${html}`, html, slot);
  }

  style(frame: number, id: string, declarations: string): void {
    const rule = `#${id}{${declarations}}`;
    this.add(frame, rule, rule);
  }

  html(slot: Slot): string {
    const parts = [...this.parts.values()].filter((part) => part.slot === slot);
    return parts.map(({ id, code }) => code.replace(/^<\w+/, (start) => `${start} id=${id}`)).join('');
  }

  get css(): string {
    const rules = [...this.parts.values()].flatMap((part) => {
      const { id, slot, code } = part;
      const isOn = `:has(>.${id}:checked)`;
      if (this.isEverywhere(part)) return slot ? [] : code;
      return slot ? `#s:not(${isOn})~* #${id}{display:none}` : `#s${isOn}~* ${code}`;
    });
    return rules.join('\n');
  }

  /** By frame, the classes of its radio. */
  classes(): string[][] {
    const classes = Array.from({ length: this.frameCount }, (): string[] => []);
    for (const part of this.parts.values()) {
      if (!this.isEverywhere(part)) for (const frame of part.frames) classes[frame].push(part.id);
    }
    return classes;
  }

  private isEverywhere({ frames }: Part): boolean {
    return frames.size === this.frameCount;
  }

  private add(frame: number, key: string, code: string, slot?: Slot): string {
    let part = this.parts.get(key);
    if (!part) {
      demandWithin('MAX_EXPORT_BYTES', (this.bytes += code.length));
      this.parts.set(key, (part = { id: `v${this.parts.size}`, frames: new Set(), slot, code }));
    }
    part.frames.add(frame);
    return part.id;
  }
}
