import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isTileLayer } from 'tilewright/engine';
import { Tilesets } from '#engine';
import { missingImages } from '../../editor/art-edits.js';
import type { Editor } from '../../editor/editor.js';
import { listed } from '../../scene/words.js';
import { Icon } from '../parts/icon.js';
import { actionsOf } from './actions.js';
import { SelectField } from './fields.js';
import { ButtonGroup } from './icon-button.js';
import { ArtLayerForm } from './layer-list.js';
import { chooseInk } from './palettes.js';
import { TilePicker } from './tile-picker.js';

export function ArtPanel({
  editor,
  index,
  onUpload,
}: {
  editor: Editor;
  index: number;
  onUpload: () => void;
}): VNode | null {
  const { art } = editor.map;
  const { pattern } = editor.choices;
  const [shown, setShown] = useState(0);
  const tilesets = art?.tilesets ?? [];
  useEffect(() => {
    const own = art && new Tilesets(art).find(pattern[0][0])?.tileset;
    if (own) setShown(tilesets.indexOf(own));
  }, [pattern]);
  if (!art) return null;
  const tileset = tilesets.at(shown) ?? tilesets.at(0);
  const missing = missingImages(art);
  return (
    <>
      {!isTileLayer(art.layers[index]) ? (
        <p class="tw-aside">This layer holds objects or an image, not tiles. The JSON has its details.</p>
      ) : (
        <>
          {tilesets.length > 1 && (
            <SelectField
              label="Tileset"
              value={shown}
              options={tilesets.map(({ name }, at) => [at, name])}
              onChange={setShown}
            />
          )}
          {tileset && (
            <TilePicker
              key={tileset.firstId}
              art={art}
              tileset={tileset}
              pattern={pattern}
              onPick={(picked) => chooseInk(editor, { pattern: picked })}
            />
          )}
          <div class="tw-inline">
            <button onClick={onUpload}>
              <Icon name="layer-art" /> Add a tileset
            </button>
            {tileset && <ButtonGroup label="Flip" actions={actionsOf(editor, undefined).flips} />}
          </div>
          {!tileset && <p class="tw-aside">A tileset is an image of tiles in rows. Choose one, or drop it here.</p>}
        </>
      )}
      {missing.length > 0 && (
        <p class="tw-note">
          The map lacks {listed(missing.slice(0, 8))}
          {missing.length > 8 && ` and ${missing.length - 8} more`}. Drop the images here.
        </p>
      )}
      <ArtLayerForm key={index} editor={editor} index={index} />
    </>
  );
}
