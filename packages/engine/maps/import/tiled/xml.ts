import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { MAX_JSON_DEPTH } from '../../../limits.js';
import { placeOf } from '../../decode-text.js';
import { MapError } from '../../problems.js';
import { MAX_XML_ELEMENTS } from '../limits.js';
import { refuse } from '../part.js';

const NOT_MARKUP = String.raw`<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)`;
const TILE = String.raw`<tile(?:\s+gid\s*=\s*["'](\d+)["'])?\s*(?:/>|>\s*</tile>)`;
const TILE_RUNS = new RegExp(`${NOT_MARKUP}|(?:${TILE}\\s*){1,4096}`, 'g');
const TILES = new RegExp(TILE, 'g');
const TILE_DATA = new RegExp(`${NOT_MARKUP}|<(?:data|chunk)\\b[^<]*`, 'g');
const MARKS = new RegExp(`${NOT_MARKUP}|<[^!?]|/>`, 'g');

const START_TAG = /^[^>"']*(?:(?:"[^"]*"|'[^']*')[^>"']*)*/;
/** Given one character beyond U+FFFF, such as an emoji, the parser indexes the whole text at some 30 bytes a character. */
const ASTRAL = /[\ud800-\udbff][\udc00-\udfff]/g;
/** Takes its place, and is as long, so that all offsets hold. */
const STAND_IN = '\ufffd\ufffd';

export const TOO_DEEP = `This is nested deeper than ${MAX_JSON_DEPTH} (MAX_JSON_DEPTH).`;

export function failAt(text: string, offset: number, message: string): never {
  throw new MapError([{ path: [], message, ...placeOf(text, offset) }]);
}

/** Writes each `<tile gid="7"/>` as CSV of the same length, so that it costs no object and all offsets hold. */
function tilesAsText(text: string): string {
  const asText = (tile: string, id = '0'): string => `${id},`.padEnd(tile.length);
  return text.replace(TILE_RUNS, (run) => (run.startsWith('<!') ? run : run.replace(TILES, asText)));
}

/** The parser copies an element's whole text for each CR in it, and a large layer from Windows has thousands. */
const withoutReturns = (text: string): string =>
  text.includes('\r')
    ? text.replace(TILE_DATA, (run) => (run.startsWith('<!') ? run : run.replaceAll('\r', ' ')))
    : text;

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

export const elementsOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement);

/** Parses again, from the true text, each tag and each innermost element that got a stand-in. */
function restoreAstral(element: XmlElement, text: string): void {
  const inner = elementsOf(element);
  const words = [element.name, ...Object.values(element.attributes), inner.length === 0 ? element.text : ''];
  if (words.some((word) => word.includes(STAND_IN))) {
    const whole = text.slice(element.start, element.end);
    const source = inner.length === 0 ? whole : `${START_TAG.exec(whole)?.[0]}/>`;
    const { name, attributes, children } = parseXml(source).root ?? element;
    Object.assign(element, { name, attributes }, inner.length === 0 && { children });
  }
  for (const child of inner) restoreAstral(child, text);
}

/** An XML file's root. No entity is expanded but XML's own, and no DTD is read. */
export function readXml(text: string): XmlElement {
  // Tiled forgives blank lines before the declaration.
  const lean = withoutReturns(tilesAsText(text)).replace(/^\s+<\?xml\s[^>]*>/, (start) => ' '.repeat(start.length));
  checkSize(lean, text);
  try {
    const root =
      parseXml(lean.replace(ASTRAL, STAND_IN), { includeOffsets: true }).root ?? refuse('The file is empty.');
    restoreAstral(root, lean);
    return root;
  } catch (error) {
    if (error instanceof RangeError) refuse(TOO_DEEP);
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.split(' (line ')[0].slice(0, 200);
    return failAt(text, error.pos, `This is not well-formed XML: ${cause}.`);
  }
}
