// Gives TMX, TSX and TX files the shape of their JSON twins, so that one converter reads both.
import type { XmlElement } from '@rgrove/parse-xml';
import { MAX_JSON_DEPTH } from '../../../limits.js';
import { Part } from '../part.js';
import type { Warnings } from '../warnings.js';
import { elementsOf, failAt, readXml, TOO_DEEP } from './xml.js';

type Shape = Record<string, unknown>;

const LAYER_TYPES = new Map(
  Object.entries({ layer: 'tilelayer', objectgroup: 'objectgroup', imagelayer: 'imagelayer', group: 'group' }),
);
/** Elements that become an entry of a list, and its key. */
const ENTRIES = new Map(
  Object.entries({
    tileset: 'tilesets',
    tile: 'tiles',
    object: 'objects',
    chunk: 'chunks',
    item: 'items',
    wangcolor: 'colors',
    wangcornercolor: 'cornercolors',
    wangedgecolor: 'edgecolors',
    wangtile: 'wangtiles',
  }),
);
/** Elements whose children become a list, and its key. */
const LISTS = new Map(
  Object.entries({ properties: 'properties', animation: 'animation', wangsets: 'wangsets', terraintypes: 'terrains' }),
);
const SINGLES = new Set(['tileoffset', 'grid', 'transformations', 'objectgroup', 'tileset', 'object', 'text']);
const MARKERS = new Set(['ellipse', 'point', 'capsule']);

class Reshaper {
  readonly elements = new Map<object, XmlElement>();

  constructor(
    private readonly text: string,
    private readonly warnings: Warnings,
  ) {}

  shape(element: XmlElement, depth: number): Shape {
    if (depth > MAX_JSON_DEPTH) failAt(this.text, element.start, TOO_DEEP);
    const shape: Shape = { ...element.attributes };
    this.elements.set(shape, element);
    for (const child of elementsOf(element)) this.add(shape, element.name, child, depth + 1);
    const isValue = element.name === 'property' || element.name === 'item';
    if (isValue && !shape.properties && !shape.items) shape.value ??= element.text;
    if (element.name === 'text') shape.text = element.text;
    if (element.name === 'chunk' || (element.name === 'data' && !shape.chunks)) {
      if (shape.tiles)
        failAt(this.text, elementsOf(element)[0].start, '<tile> must have a tile id as its gid, and nothing else.');
      shape.data = element.text;
    }
    return shape;
  }

  private add(shape: Shape, parent: string, child: XmlElement, depth: number): void {
    const { name, attributes } = child;
    if (name === 'editorsettings') return;
    const inner = (element = child): Shape => this.shape(element, depth);
    const push = (key: string, item: Shape): void => {
      if (Array.isArray(shape[key])) shape[key].push(item);
      else shape[key] = [item];
    };
    const [type, entry, list] = [LAYER_TYPES.get(name), ENTRIES.get(name), LISTS.get(name)];
    if (type && parent !== 'tile') push('layers', Object.assign(inner(), { type }));
    else if (entry && parent !== 'template') push(entry, inner());
    else if (list) for (const element of elementsOf(child)) push(list, inner(element));
    else if (SINGLES.has(name)) shape[name] = inner();
    else if (MARKERS.has(name)) shape[name] = true;
    else if (name === 'polygon' || name === 'polyline') shape[name] = this.points(child);
    else if (name === 'data') Object.assign(shape, inner());
    else if (name === 'image') {
      const image = attributes.source ?? (child.text.trim() && `data:,${child.text}`);
      Object.assign(shape, {
        image,
        imagewidth: attributes.width,
        imageheight: attributes.height,
        transparentcolor: attributes.trans,
      });
    } else this.warnings.name('These elements are not known, and are left out', name);
  }

  private points(element: XmlElement): Shape[] {
    const pairs = (element.attributes.points ?? '').split(/\s+/).filter(Boolean);
    return pairs.map((pair) => {
      const [x, y, ...rest] = pair.split(',').map((number) => (number ? Number(number) : NaN));
      if (Number.isFinite(x + y) && rest.length === 0) return { x, y };
      return failAt(this.text, element.start, `<${element.name}> points must be pairs such as "0,0 16,8".`);
    });
  }
}

/** Where an element has a key: as an attribute, as a child, or else nowhere but at its own start. */
function offsetOf(text: string, element: XmlElement, key: string): number {
  const tag = text.slice(element.start, text.indexOf('>', element.start));
  const attribute = /^\w+$/.test(key) ? tag.search(new RegExp(`\\s${key}\\s*=`)) : -1;
  if (attribute >= 0) return element.start + attribute + 1;
  const name = key === 'encoding' || key === 'compression' ? 'data' : key;
  return (elementsOf(element).find((child) => child.name === name) ?? element).start;
}

/** The root's name becomes its `type`, as in JSON. */
export function tmxPart(text: string, warnings: Warnings): Part {
  const root = readXml(text);
  const reshaper = new Reshaper(text, warnings);
  const shape = Object.assign(reshaper.shape(root, 1), { type: root.name });
  return new Part(shape, (part, [key = ''], message) => {
    const element = reshaper.elements.get(part.value) ?? root;
    return failAt(
      text,
      offsetOf(text, element, String(key)),
      [`<${element.name}>`, key, message].filter(Boolean).join(' '),
    );
  });
}
