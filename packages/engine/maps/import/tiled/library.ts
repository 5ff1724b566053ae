import { MAX_TILESETS } from '../../../limits.js';
import type { ArtObject, Tileset } from '../../art/format.js';
import { TILE_ID_MASK } from '../../art/tile-ids.js';
import { decodeText } from '../../decode-text.js';
import { isXml } from '../../foreign-formats.js';
import { JsonDocument } from '../../json-document.js';
import type { Job } from '../job.js';
import { jsonPart, refuse, type Part } from '../part.js';
import { pathFrom } from '../paths.js';
import { nextFreeId } from '../tile-count.js';
import { readObject } from './objects.js';
import { readTileset } from './tileset.js';
import { tmxPart } from './tmx.js';

const FIRST_ID = { min: 1, max: TILE_ID_MASK };

/** A map's tilesets and templates, each file read once. */
export class Library {
  readonly tilesets: Tileset[] = [];
  private readonly firstIds = new Map<string, number>();
  private readonly templates = new Map<string, { object: ArtObject; bytes: number }>();

  constructor(
    map: Part,
    private readonly job: Job,
  ) {
    for (const entry of map.children('tilesets', { max: MAX_TILESETS, limit: 'MAX_TILESETS' })) {
      const firstId = entry.whole('firstgid', undefined, FIRST_ID);
      // Tiled gives an empty set the same first id as the next, which then counts.
      const twin = this.tilesets.findIndex((other) => other.firstId === firstId);
      if (twin >= 0)
        job.warnings.name(
          'These tilesets have no ids of their own, and are left out',
          this.tilesets.splice(twin, 1)[0].name,
        );
      if (entry.has('source')) this.addExternal(entry, '', firstId);
      else this.tilesets.push(readTileset(entry, firstId, '', job));
    }
  }

  object(part: Part): ArtObject {
    if (!part.has('template')) return readObject(part, this.job.warnings);
    const path = pathFrom('', part.text('template'));
    const template = this.templates.get(path) ?? part.within('template', () => this.readTemplate(path));
    this.templates.set(path, template);
    this.job.written.spend(template.bytes);
    return readObject(part, this.job.warnings, template.object);
  }

  private open(path: string, type: string): Part {
    const text = decodeText(this.job.need(path, type));
    const root = isXml(text) ? tmxPart(text, this.job.warnings) : jsonPart(new JsonDocument(text));
    return root.text('type', type) === type ? root : refuse(`This is no ${type}.`);
  }

  private addExternal(entry: Part, from: string, firstId: number): number {
    const path = pathFrom(from, entry.text('source'));
    this.tilesets.push(entry.within('source', () => readTileset(this.open(path, 'tileset'), firstId, path, this.job)));
    this.firstIds.set(path, firstId);
    return firstId;
  }

  private readTemplate(path: string): { object: ArtObject; bytes: number } {
    const root = this.open(path, 'template');
    if (!root.has('object')) root.fail('object', 'is missing.');
    const object = readObject(root.child('object'), this.job.warnings);
    const bytes = JSON.stringify(object).length;
    if (!object.tile) return { object, bytes };
    // A template counts its tile from a first id of its own.
    const entry = root.child('tileset');
    if (this.tilesets.length > MAX_TILESETS) refuse(`There are more than ${MAX_TILESETS} tilesets (MAX_TILESETS).`);
    const firstId =
      this.firstIds.get(pathFrom(path, entry.text('source'))) ??
      this.addExternal(entry, path, nextFreeId(this.tilesets, this.job.images()));
    return { object: { ...object, tile: object.tile - entry.whole('firstgid', 1, FIRST_ID) + firstId }, bytes };
  }
}
