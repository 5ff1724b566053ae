import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeArtRows, createMatch, exportTiled, importMap, mapTiles, readMap, writeMap } from 'tilewright/engine';
import { mapInfo, Tilesets } from '#engine';
import { wander } from 'tilewright/games';
import { describe, expect, test } from 'vitest';

const corpus = (...path) => join(process.env.TILEWRIGHT_CORPUS, ...path);
const json = (file) => JSON.parse(readFileSync(file, 'utf8'));
const listed = (folder, pattern) =>
  readdirSync(corpus(folder), { recursive: true }).filter((name) => pattern.test(name));

function open(name, options) {
  const files = (path) =>
    existsSync(resolve(dirname(name), path)) ? readFileSync(resolve(dirname(name), path)) : undefined;
  return importMap(readFileSync(name), { name, files, ...options }).map;
}

/** Checks a map as it is read, and that it is the same after import and after export. Then someone walks on it. */
function checkEveryWay(file, options, check) {
  const map = open(file, options);
  check(map);
  check(readMap(writeMap(map)));
  const { text, files } = exportTiled(map, 'out');
  expect(importMap(text, { files: (path) => files.get(path) }).map).toEqual(map);
  const match = createMatch({ game: wander, map: open(file, { ...options, game: wander }), seats: 1, seed: 1 });
  expect(
    match.submit(
      0,
      [...match.legalCommands(0)].find(({ type }) => type === 'walk'),
    ),
  ).toEqual({ ok: true });
}

describe.each(['tiled', 'druids-duel'])('%s', (folder) => {
  test.each(Object.entries(json(corpus(folder, 'expected.json'))))('%s', (name, expected) =>
    checkEveryWay(corpus(folder, name), {}, (map) => expect(mapInfo(map)).toEqual(expected)),
  );
});

test.each(listed('movingai', /\.map$/))('%s', (name) => {
  const rows = readFileSync(corpus('movingai', name), 'utf8').trim().split(/\r?\n/).slice(4);
  const isOpen = (row) => row.map((terrain) => (terrain === 'floor' ? '.' : '#')).join('');
  checkEveryWay(corpus('movingai', name), {}, (map) =>
    expect(mapTiles(map).terrain().map(isOpen)).toEqual(rows.map((row) => row.replace(/[@T]/g, '#'))),
  );
});

/** Every tile of a layer of ours as LDtk lists it: place, source and flips. */
function tilesOf(map, name) {
  const [{ rows, loose = [] }, info, tilesets] = [
    map.art.layers.find((layer) => layer.name === name),
    mapInfo(map),
    new Tilesets(map.art),
  ];
  const inGrid = Array.from(decodeArtRows(rows, info), (tile, at) => ({
    tile,
    x: (at % info.width) * info.tileWidth,
    y: Math.floor(at / info.width) * info.tileHeight,
  }));
  return [...inGrid.filter(({ tile }) => tile), ...loose].map(({ tile, x, y }) => {
    const { part, number } = tilesets.find(tile);
    return { px: [x, y], src: [part.x, part.y], f: (tile >>> 31) + ((tile >>> 29) & 2), number };
  });
}

function checkLdtkLayer(map, { __identifier: name, __type: type, __cWid: columns, __gridSize: side, ...layer }) {
  if (type === 'Entities') {
    const fields = ({ fieldInstances }) =>
      Object.fromEntries(fieldInstances.map((field) => [field.__identifier, field.__value]));
    const ours = map.art.layers.find((each) => each.name === name).objects;
    expect(ours.map((object) => [object.class, object.x, object.properties ?? {}])).toEqual(
      layer.entityInstances.map((entity) => [
        entity.__identifier,
        entity.px[0] - entity.__pivot[0] * entity.width,
        fields(entity),
      ]),
    );
    return;
  }
  if (type === 'IntGrid') {
    const cells = layer.intGridCsv.flatMap((value, at) =>
      value ? [[(at % columns) * side, Math.floor(at / columns) * side, value]] : [],
    );
    expect(tilesOf(map, name).map(({ px, number }) => [...px, number])).toEqual(cells);
  }
  const tiles = [...layer.gridTiles, ...layer.autoLayerTiles];
  // The sort is stable, so the tiles of one place must come in the file's order.
  const inOrder = (list) =>
    list.map(({ px, src, f }) => ({ px, src, f })).sort((a, b) => a.px[0] - b.px[0] || a.px[1] - b.px[1]);
  if (type !== 'IntGrid' || tiles.length > 0)
    expect(inOrder(tilesOf(map, type === 'IntGrid' ? `${name} tiles` : name))).toEqual(inOrder(tiles));
}

describe.each(listed('ldtk', /\.ldtk$/))('%s', (name) => {
  const file = corpus('ldtk', name);
  const { levels, worlds = [] } = json(file);
  test.each(
    [...levels, ...worlds.flatMap((world) => world.levels)].map((level, number) => [level.identifier, number, level]),
  )('%s', (_, level, entry) => {
    const ownFile = entry.externalRelPath && join(dirname(file), entry.externalRelPath);
    const { layerInstances } = ownFile ? json(ownFile) : entry;
    const check = (map) => layerInstances.forEach((layer) => checkLdtkLayer(map, layer));
    checkEveryWay(file, { level }, check);
    if (ownFile) check(open(ownFile));
  });
});
