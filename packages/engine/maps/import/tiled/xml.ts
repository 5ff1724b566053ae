import { parseXml, XmlError, type XmlElement } from '@rgrove/parse-xml';
import { MAX_JSON_DEPTH } from '../../../limits.js';
import { placeOf } from '../../decode-text.js';
import { MapError } from '../../problems.js';
import { MAX_XML_ELEMENTS } from '../limits.js';
import { refuse } from '../part.js';

const NOT_MARKUP = String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)`;
const TILE = String.raw`<tile(?:\s+gid\s*=\s*["'](\d+)["'])?\s*(?:/>|>\s*</tile>)`;
const TILE_RUNS = new RegExp(`${NOT_MARKUP}|(?:${TILE}\\s*){1,4096}`, 'g');
const TILES = new RegExp(TILE, 'g');
const MARKS = new RegExp(`${NOT_MARKUP}|<[^!?]|/>`, 'g');

export const TOO_DEEP = `This is nested deeper than ${MAX_JSON_DEPTH} (MAX_JSON_DEPTH).`;

export function failAt(text: string, offset: number, message: string): never {
  throw new MapError([{ path: [], message, ...placeOf(text, offset) }]);
}

/** Writes each `<tile gid="7"/>` as CSV of the same length, so that it costs no object and all offsets hold. */
function tilesAsText(text: string): string {
  const asText = (tile: string, id = '0'): string => `${id},`.padEnd(tile.length);
  return text.replace(TILE_RUNS, (run) => (run.startsWith('<!') ? run : run.replace(TILES, asText)));
}

function checkSize(lean: string, text: string): void {
  let [depth, count] = [0, 0];
  for (const { 0: mark, index } of lean.matchAll(MARKS)) {
    if (mark === '</' || mark === '/>') depth--;
    else if (mark[1] === '!') continue;
    else if (++depth > MAX_JSON_DEPTH) failAt(text, index, TOO_DEEP);
    else if (++count > MAX_XML_ELEMENTS)
      failAt(text, index, `There are more than ${MAX_XML_ELEMENTS} elements (MAX_XML_ELEMENTS).`);
  }
}

/** The parser counts in code points. */
function offsetOf(text: string, codePoints: number): number {
  let offset = 0;
  for (let count = 0; count < codePoints; count++) offset += (text.codePointAt(offset) ?? 0) > 0xffff ? 2 : 1;
  return offset;
}

/** An XML file's root. No entity is expanded but XML's own, and no DTD is read. */
export function readXml(text: string): XmlElement {
  // Tiled forgives blank lines before the declaration.
  const lean = tilesAsText(text).replace(/^\s+<\?xml\s[^>]*>/, (start) => ' '.repeat(start.length));
  checkSize(lean, text);
  try {
    return parseXml(lean, { includeOffsets: true }).root ?? refuse('The file is empty.');
  } catch (error) {
    if (error instanceof RangeError) refuse(TOO_DEEP);
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(' (line ')[0].slice(0, 200);
    return failAt(text, offsetOf(lean, error.pos), `This is not well-formed XML: ${cause}.`);
  }
}
