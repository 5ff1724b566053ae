import { sizeOf } from '../../../actors/footprint.js';
import { own, show, type Json } from '../../../json.js';
import { MAX_ACTORS, MAX_SEATS } from '../../../limits.js';
import { FACINGS, type Tile } from '../../../playground/index.js';
import { isObjectLayer, isTileLayer, type ArtObject, type ArtTileLayer, type LayerLook } from '../../art/format.js';
import { readArtRow } from '../../art/tile-ids.js';
import type { MapActor } from '../../format.js';
import { compact, objectOr, unlessEmpty } from '../compact.js';
import { refuse } from '../part.js';
import type { ActorRule } from './mapping.js';
import type { Reading } from './reading.js';
import { spanOf } from './shapes.js';
import { findName } from './terrain-names.js';
import { property, remembered, textProperty } from './tile-index.js';

export const ACTOR_KEYS = /^([Kk]ind|[Ss]eat|[Ff]acing|fields)$/;
const DIRECTIONS = { up: 'n', north: 'n', right: 'e', east: 'e', down: 's', south: 's', left: 'w', west: 'w' };

const asRule = (rule: string | ActorRule | undefined): ActorRule | undefined =>
  typeof rule === 'string' ? { kind: rule } : rule;

function ruleOf({ class: className, name, tile, properties }: ArtObject, reading: Reading): ActorRule | undefined {
  const { game, mapping } = reading;
  const mapped =
    mapping.objects.byName(className, name) ?? (tile ? mapping.objects.byTile(reading.tile(tile)) : undefined);
  const said = textProperty(properties, 'kind');
  if (mapped !== undefined || !game) return asRule(mapped ?? said);
  const kinds = Object.keys(game.pieces.actors);
  return asRule([said, className, name].map((word) => word && findName(kinds, word)).find(Boolean));
}

/** The tile under its middle; for a picture that is taller than the actor's footprint, under its foot. */
function placeOf(object: ArtObject, layer: LayerLook, kind: string, reading: Reading): Tile {
  const { cell } = reading.geometry;
  const { width, height } = sizeOf(own(reading.game?.pieces.actors, kind) ?? {});
  const { least, most } = spanOf(reading.shapeOf(object, layer).corners);
  const middle = { x: (least.x + most.x) / 2, y: (least.y + most.y) / 2 };
  if (object.tile) middle.y = Math.max(middle.y, most.y - (height * cell.height) / 2);
  const step = { x: reading.art.projection ? cell.height : cell.width, y: cell.height };
  if (most.x > least.x) middle.x -= ((width - 1) * step.x) / 2;
  if (most.y > least.y) middle.y -= ((height - 1) * step.y) / 2;
  const { x, y } = reading.geometry.tileAt(reading.geometry.toPicture(middle));
  return { x: x + 0, y: y + 0 };
}

function actorOf(object: ArtObject, layer: LayerLook, rule: ActorRule, reading: Reading): MapActor {
  const { properties = {} } = object;
  function read<T>(key: string, parse: (text: string) => T | undefined): T | undefined {
    const value: Json = property(properties, key) ?? '';
    const parsed = typeof value === 'object' ? undefined : parse(String(value).trim().toLowerCase());
    if (parsed === undefined && value !== '')
      reading.warnings.list(`These are no ${key} of an actor, and are left out`, show(value));
    return parsed;
  }
  const others = Object.fromEntries(Object.entries(properties).filter(([key]) => !ACTOR_KEYS.test(key)));
  return compact({
    kind: rule.kind,
    name: object.name ?? rule.name,
    seat:
      read('seat', (text) => (/^\d+$/.test(text) && Number(text) < MAX_SEATS ? Number(text) : undefined)) ?? rule.seat,
    ...placeOf(object, layer, rule.kind, reading),
    facing:
      read('facing', (text) => FACINGS.find((facing) => facing === (own(DIRECTIONS, text) ?? text))) ?? rule.facing,
    fields: unlessEmpty({ ...rule.fields, ...others, ...objectOr(properties.fields) }),
  });
}

function eachMappedTile({ rows, loose = [] }: ArtTileLayer, reading: Reading, add: (actor: MapActor) => void): void {
  const ruleFor = remembered((id) => (id ? asRule(reading.mapping.objects.byTile(reading.tile(id))) : undefined));
  const visit = (id: number, tile: Tile): void => {
    const rule = ruleFor(id);
    if (rule) add({ ...rule, ...tile });
  };
  const ids = new Uint32Array(reading.size.width);
  rows.forEach((row, y) => ids.subarray(0, readArtRow(row, ids)).forEach((id, x) => visit(id, { x, y })));
  const { cell } = reading.geometry;
  for (const { tile, x, y } of loose)
    visit(tile, reading.geometry.tileAt({ x: x + cell.width / 2, y: y + cell.height / 2 }));
}

/** The actors that a map's art stands for, and the objects that they came from. */
export function readActors(
  reading: Reading,
  counts: (object: ArtObject) => boolean = () => true,
): { actors: MapActor[]; taken: Set<ArtObject> } {
  const { size, warnings } = reading;
  const actors: MapActor[] = [];
  const taken = new Set<ArtObject>();
  function add(actor: MapActor): void {
    const { kind, x, y } = actor;
    if (!(x >= 0 && y >= 0 && x < size.width && y < size.height))
      warnings.list('These actors are off the map, and are left out', `${show(kind)} at ${x},${y}`);
    else if (actors.push(actor) > MAX_ACTORS) refuse(`There are more than ${MAX_ACTORS} actors (MAX_ACTORS).`);
  }
  for (const layer of reading.art.layers) {
    if (isTileLayer(layer) && !reading.mapping.objects.isEmpty) eachMappedTile(layer, reading, add);
    for (const object of isObjectLayer(layer) ? layer.objects.filter(counts) : []) {
      const whole = reading.whole(object);
      const rule = ruleOf(whole, reading);
      const label = textProperty(whole.properties, 'kind') ?? whole.class;
      if (rule) {
        add(actorOf(whole, layer, rule, reading));
        taken.add(object);
      } else if (reading.game && label && label.toLowerCase() !== 'area') {
        warnings.name(`These objects are no actors of ${reading.game.name}, and stay as art`, label);
      }
    }
  }
  return { actors, taken };
}
