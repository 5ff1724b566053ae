import { readdirSync, statSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import type { Game } from 'tilewright/engine';
import { readLimited } from '../files.js';
import { inFile } from '../report.js';
import { Catalogue } from './catalogue.js';
import { figurePicture, terrainPicture } from './default-pictures.js';
import { demandWithin } from './limits.js';
import type { Figure } from './scene.js';

const FORMATS = new Map([
  // In UTF-16, a zero byte stands between the letters.
  ['.svg', { type: 'image/svg+xml', signature: /<\0?s\0?v\0?g\0?[\s>]/ }],
  ['.png', { type: 'image/png', signature: /^\x89PNG/ }],
  ['.webp', { type: 'image/webp', signature: /^RIFF.{4}WEBP/s }],
]);

const slug = (name: string): string => name.toLowerCase().replaceAll(' ', '-');
/** Base64 holds nothing that could end the style sheet. */
const dataUrl = (type: string, bytes: string | Uint8Array): string =>
  `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;

/** The pictures that a page uses, each once: a folder's where it has one of the name, and else a default. */
export class Pictures {
  /** Names are only ever looked up here, so that a map cannot name a file elsewhere. */
  private readonly files = new Map<string, string>();
  private readonly used = new Catalogue();
  private readonly classes = new Map<string, string>();
  private bytes = 0;

  constructor(
    private readonly game: Game,
    folder?: string,
  ) {
    if (folder === undefined) return;
    for (const file of inFile(folder, () => readdirSync(folder)).sort()) {
      if (FORMATS.has(extname(file).toLowerCase()))
        this.files.set(slug(basename(file, extname(file))), join(folder, file));
    }
  }

  /** The class that draws it. */
  ofTerrain(name: string): string {
    return this.classOf('terrain', [name], () => terrainPicture(name, this.game.pieces.terrain[name]));
  }

  ofFigure({ names, role }: Pick<Figure, 'names' | 'role'>): string {
    // A field that is true gives it another colour.
    return this.classOf(role, names, () => figurePicture(names[0] ?? '', role));
  }

  get css(): string {
    return this.used.texts.map((url, number) => `.p${number}{background-image:url(${url})}`).join('\n');
  }

  private classOf(role: string, names: readonly string[], drawDefault: () => string): string {
    const file = names.map((name) => this.files.get(slug(name))).find(Boolean);
    const key = file ?? JSON.stringify([role, names]);
    let name = this.classes.get(key);
    if (name === undefined) {
      const url = file ? inFile(file, () => this.read(file)) : dataUrl('image/svg+xml', drawDefault());
      this.classes.set(key, (name = `p${this.used.numberOf(url)}`));
    }
    return name;
  }

  private read(file: string): string {
    const extension = extname(file).toLowerCase();
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error('This is not a file.');
    demandWithin('MAX_EXPORT_BYTES', (this.bytes += stats.size));
    const bytes = Buffer.from(readLimited(file));
    const format = FORMATS.get(extension);
    if (!format?.signature.test(bytes.toString('latin1'))) throw new Error(`This is not a ${extension} picture.`);
    return dataUrl(format.type, bytes);
  }
}
