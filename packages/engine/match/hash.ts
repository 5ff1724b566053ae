import { isList, isObject } from '../json.js';

// Each value starts with its kind, and each text and list with its length, so no two values share a stream.
const SCALAR = 1;
const TEXT = 2;
const LIST = 3;
const OBJECT = 4;

/** 64 bits over a JSON value, whatever the order of its keys. It detects divergence; it is not cryptographic. */
export function hashWords(root: unknown): [number, number] {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;

  function addWord(word: number): void {
    low = Math.imul(low ^ word, 0x85ebca6b);
    low ^= low >>> 15;
    high = Math.imul(high + low, 0xc2b2ae35);
    high ^= high >>> 13;
  }

  function addText(kind: number, text: string): void {
    addWord(kind);
    addWord(text.length);
    for (let index = 0; index < text.length; index++) addWord(text.charCodeAt(index));
  }

  function add(value: unknown): void {
    if (isList(value)) {
      addWord(LIST);
      addWord(value.length);
      value.forEach(add);
    } else if (isObject(value)) {
      const keys = Object.keys(value).sort();
      addWord(OBJECT);
      addWord(keys.length);
      for (const key of keys) {
        addText(TEXT, key);
        add(value[key]);
      }
    } else {
      addText(typeof value === 'string' ? TEXT : SCALAR, String(value));
    }
  }

  add(root);
  addWord(high);
  return [low, high];
}

export function hashJson(value: unknown): string {
  return hashWords(value)
    .map((word) => (word >>> 0).toString(16).padStart(8, '0'))
    .join('');
}
