import type { Outline } from './outlines.js';
import type { Picture } from './picture.js';

/** An element for each would make a file that nothing opens. */
const MAX_SVG_TILES = 1_000_000;

/** As character references, so that it stays text. What XML cannot hold is left out. */
const escaped = (text: string): string =>
  text
    .toWellFormed()
    .replace(/[\p{Cc}\ufffe\uffff]/gu, '')
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function tag(
  name: string,
  attributes: Readonly<Record<string, string | number | undefined>>,
  content?: string,
): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined ? [] : [` ${key}="${value}"`],
  );
  return `<${name}${written.join('')}${content === undefined ? '/>' : `>${content}</${name}>`}`;
}

function outlineTags({ path, fill = 'none', stroke, label }: Outline): string {
  const shape = tag('path', { d: path, fill, stroke: stroke?.colour, 'stroke-width': stroke?.width });
  if (!label) return shape;
  const { x, y, text, size, colour } = label;
  return shape + tag('text', { x, y, dy: '.36em', 'font-size': size, fill: colour }, escaped(text));
}

/** Each image stands once, each part of it once, and a tile is a `use` of its part. */
function artTags({ map, size, painter, images }: Picture): string[] {
  const definitions: string[] = [];
  const ids = new Map<unknown, string>();
  const define = (key: unknown, write: (id: string) => string): string => {
    let id = ids.get(key);
    if (id === undefined) {
      ids.set(key, (id = `t${ids.size}`));
      definitions.push(write(id));
    }
    return `#${id}`;
  };
  const uses: string[] = [];
  painter.stamps.forEach({ left: 0, top: 0, right: size.width, bottom: size.height }, (stamp) => {
    if (uses.length >= MAX_SVG_TILES)
      throw new Error(`An SVG can have ${MAX_SVG_TILES} tiles of art (MAX_SVG_TILES). Write a PNG.`);
    const { x, y, width, height } = stamp.part;
    const place = {
      transform: `matrix(${stamp.matrix.map((value) => Number(value.toFixed(4))).join(' ')})`,
      opacity: stamp.opacity < 1 ? stamp.opacity : undefined,
    };
    const image = images.get(stamp);
    if (!image) return void (stamp.colour && uses.push(tag('rect', { width, height, fill: stamp.colour, ...place })));
    const sheet = define(image, (id) => {
      const href = 'toDataURL' in image ? image.toDataURL() : map.art?.images?.[stamp.image ?? ''];
      return tag('image', { id, width: image.width, height: image.height, href });
    });
    const viewBox = `${x} ${y} ${width} ${height}`;
    const href = define(sheet + viewBox, (id) =>
      tag('svg', { id, width, height, viewBox }, tag('use', { href: sheet })),
    );
    uses.push(tag('use', { href, ...place }));
  });
  const background = map.art?.background ? [tag('rect', { ...size, fill: map.art.background })] : [];
  return [...background, tag('defs', {}, definitions.join('\n')), ...uses];
}

export function toSvg(picture: Picture): string {
  const { map, size, pixels, under, over } = picture;
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    ...pixels,
    viewBox: `0 0 ${size.width} ${size.height}`,
    style: 'image-rendering:pixelated;font:bold 1em sans-serif;text-anchor:middle;stroke-linejoin:round',
  };
  const title = tag('title', {}, escaped(map.name ?? 'A map'));
  const parts = [title, ...under.map(outlineTags), ...artTags(picture), ...over.map(outlineTags)];
  return `${tag('svg', attributes, `\n${parts.join('\n')}\n`)}\n`;
}
