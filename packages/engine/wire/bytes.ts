/** Whole numbers at 7 bits a byte, lowest first. */
export class ByteWriter {
  private bytes = new Uint8Array(256);
  private length = 0;

  count(value: number): void {
    if (this.length + 8 > this.bytes.length) {
      const longer = new Uint8Array(2 * this.bytes.length);
      longer.set(this.bytes);
      this.bytes = longer;
    }
    for (; value > 0x7f; value = Math.floor(value / 0x80)) this.bytes[this.length++] = (value & 0x7f) | 0x80;
    this.bytes[this.length++] = value;
  }

  signed(value: number): void {
    this.count(value < 0 ? -2 * value - 1 : 2 * value);
  }

  text(text: string): void {
    this.count(text.length);
    for (let index = 0; index < text.length; index++) this.count(text.charCodeAt(index));
  }

  /** What has been written, after which it starts afresh. */
  take(): Uint8Array {
    const written = this.bytes.slice(0, this.length);
    this.length = 0;
    return written;
  }
}

export class ByteReader {
  private position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  count(): number {
    let value = 0;
    for (let scale = 1; this.position < this.bytes.length; scale *= 0x80) {
      const byte = this.bytes[this.position++];
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return value;
    }
    throw new Error('A frame is cut short.');
  }

  signed(): number {
    const value = this.count();
    return value % 2 === 0 ? value / 2 : -(value + 1) / 2;
  }

  text(): string {
    let text = '';
    for (let left = this.count(); left > 0; left--) text += String.fromCharCode(this.count());
    return text;
  }
}
