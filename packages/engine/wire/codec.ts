import { isList, isObject, setOwn, type Json } from '../json.js';

// Text rather than bytes: socket.io sends a binary value as a second frame behind a 40-byte header. These are the
// characters that JSON need not escape.
const ALPHABET = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index)).filter(
  (symbol) => symbol !== '"' && symbol !== '\\',
);
const CODES = new Map(ALPHABET.map((symbol, code) => [symbol, code]));
/** A count is written in this base, lowest digit first; a code above the base says that more digits follow. */
const BASE = 46;

// A value's first character: the small ones of three kinds fit in it whole, and the rest start with a tag.
const SMALL_INTEGER = { first: 0, count: 24 };
const SMALL_WORD = { first: 24, count: 50 };
const SMALL_LIST = { first: 74, count: 8 };
const [NULL, TRUE, FALSE, INTEGER, NUMBER, WORD, TEXT, LIST, OBJECT, TILE] = [82, 83, 84, 85, 86, 87, 88, 89, 90, 91];

const isWhole = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

export function isPlainTile(value: unknown): value is { x: number; y: number } {
  return isObject(value) && isWhole(value.x) && isWhole(value.y) && Object.keys(value).length === 2;
}

function packCount(count: number): string {
  return count < BASE ? ALPHABET[count] : ALPHABET[BASE + (count % BASE)] + packCount(Math.floor(count / BASE));
}

/** Packs JSON values into short text. A known word, a small number or the start of a short list is one character. */
export class Codec {
  private readonly places: ReadonlyMap<string, number>;

  /** Both ends must have the same words, the most used first. */
  constructor(readonly words: readonly string[]) {
    this.places = new Map(words.map((word, place) => [word, place]));
  }

  pack(value: unknown): string {
    if (typeof value === 'string') {
      const place = this.places.get(value);
      if (place === undefined) return ALPHABET[TEXT] + packCount(value.length) + value;
      return place < SMALL_WORD.count ? ALPHABET[SMALL_WORD.first + place] : ALPHABET[WORD] + packCount(place);
    }
    if (isWhole(value)) return value < SMALL_INTEGER.count ? ALPHABET[value] : ALPHABET[INTEGER] + packCount(value);
    if (typeof value === 'number') return ALPHABET[NUMBER] + packCount(String(value).length) + String(value);
    if (isList(value)) {
      const { length } = value;
      let text = length < SMALL_LIST.count ? ALPHABET[SMALL_LIST.first + length] : ALPHABET[LIST] + packCount(length);
      for (const item of value) text += this.pack(item);
      return text;
    }
    if (!isObject(value)) return ALPHABET[value === true ? TRUE : value === false ? FALSE : NULL];
    if (isPlainTile(value)) return ALPHABET[TILE] + packCount(value.x) + packCount(value.y);
    const keys = Object.keys(value);
    let text = ALPHABET[OBJECT] + packCount(keys.length);
    for (const key of keys) text += this.pack(key) + this.pack(value[key]);
    return text;
  }

  unpack(text: string): Json {
    let position = 0;
    const readCode = (): number => {
      const code = CODES.get(text[position++]);
      if (code === undefined) throw new Error('A packed message is cut short or damaged.');
      return code;
    };
    const readCount = (): number => {
      const code = readCode();
      return code < BASE ? code : code - BASE + BASE * readCount();
    };
    const readText = (): string => {
      const length = readCount();
      return text.slice(position, (position += length));
    };
    const readList = (length: number): Json[] => {
      const list: Json[] = [];
      while (list.length < length) list.push(read());
      return list;
    };

    const read = (): Json => {
      const code = readCode();
      if (code < SMALL_WORD.first) return code;
      if (code < SMALL_LIST.first) return this.words[code - SMALL_WORD.first];
      if (code < NULL) return readList(code - SMALL_LIST.first);
      if (code <= FALSE) return code === NULL ? null : code === TRUE;
      if (code === INTEGER) return readCount();
      if (code === NUMBER) return Number(readText());
      if (code === WORD) return this.words[readCount()];
      if (code === TEXT) return readText();
      if (code === LIST) return readList(readCount());
      if (code === TILE) return { x: readCount(), y: readCount() };
      const record: Record<string, Json> = {};
      for (let left = readCount(); left > 0; left--) setOwn(record, read() as string, read());
      return record;
    };
    return read();
  }
}
