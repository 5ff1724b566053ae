import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { isTileLayer, type Size } from 'tilewright/engine';
import { addArtLayer, addTileset, countTiles, MOST_TILES_IN_PALETTE, type Cut } from '../../editor/art-edits.js';
import type { Editor } from '../../editor/editor.js';
import { useAction } from '../hooks.js';
import { Dialog } from '../parts/dialog.js';
import { Problem } from '../parts/problem.js';
import { WholeField } from './fields.js';
import { chooseInk } from './palettes.js';

export interface Upload extends Size {
  readonly file: string;
  readonly address: string;
}

const LABELS = { tileWidth: 'Tile width', tileHeight: 'Tile height', margin: 'Margin', spacing: 'Spacing' };

/** Asks how an image is cut into tiles, and shows the cuts on it. */
export function TilesetDialog({
  editor,
  upload,
  onClose,
}: {
  editor: Editor;
  upload: Upload;
  onClose: () => void;
}): VNode {
  const { file, address, width, height } = upload;
  const known = editor.map.art?.tilesets?.[0];
  const side = [32, 16, 24, 8].find((each) => width % each === 0 && height % each === 0) ?? 16;
  const [cut, setCut] = useState<Cut>({
    tileWidth: known?.tileWidth ?? side,
    tileHeight: known?.tileHeight ?? side,
    margin: 0,
    spacing: 0,
  });
  const action = useAction();
  const { width: columns, height: rows } = countTiles(upload, cut);
  const { tileWidth, tileHeight, margin, spacing } = cut;
  const count = columns * rows;
  const obstacle =
    count === 0
      ? `No such tile fits the image, which is ${width} × ${height}.`
      : count > MOST_TILES_IN_PALETTE
        ? `That makes more than ${MOST_TILES_IN_PALETTE} tiles.`
        : undefined;

  function add(): void {
    const { layer } = editor.choices;
    const tiled = addTileset(editor.map, file, address, cut);
    const map = tiled.art?.layers.some(isTileLayer) ? tiled : addArtLayer(tiled);
    const { layers = [], tilesets = [] } = map.art ?? {};
    const index =
      layer.type === 'art' && isTileLayer(layers[layer.index]) ? layer.index : layers.findLastIndex(isTileLayer);
    editor.edit(map);
    chooseInk(editor, { layer: { type: 'art', index }, pattern: [[tilesets[tilesets.length - 1].firstId]] });
    onClose();
  }

  return (
    <Dialog title={`Tileset from ${file}`} onClose={onClose}>
      <form
        class="tw-form"
        onSubmit={(event) => {
          event.preventDefault();
          if (!obstacle) action.run(add);
        }}
      >
        <svg class="tw-cuts" viewBox={`0 0 ${width} ${height}`} role="img" aria-label={`${columns} × ${rows} tiles`}>
          <pattern
            id="tw-cut"
            patternUnits="userSpaceOnUse"
            x={margin}
            y={margin}
            width={tileWidth + spacing}
            height={tileHeight + spacing}
          >
            <rect width={tileWidth} height={tileHeight} stroke-width={Math.max(width, height) / 200} />
          </pattern>
          <image href={address} width={width} height={height} />
          <rect
            x={margin}
            y={margin}
            width={columns * (tileWidth + spacing)}
            height={rows * (tileHeight + spacing)}
            fill="url(#tw-cut)"
          />
        </svg>
        <div class="tw-pair">
          {(Object.keys(LABELS) as (keyof Cut)[]).map((key) => (
            <WholeField
              key={key}
              label={LABELS[key]}
              value={cut[key]}
              min={key.startsWith('tile') ? 1 : 0}
              max={Math.max(width, height)}
              onChange={(value) => setCut({ ...cut, [key]: value })}
            />
          ))}
        </div>
        <Problem text={obstacle ?? action.error} />
        <button class="tw-primary" disabled={!!obstacle}>
          Add {count} tiles
        </button>
      </form>
    </Dialog>
  );
}
