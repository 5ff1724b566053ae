import type { VNode } from 'preact';
import type { ArtLayer } from 'tilewright/engine';
import { addArtLayer, withArtLayers } from '../../editor/art-edits.js';
import type { Editor } from '../../editor/editor.js';
import type { Layer } from '../../editor/layers.js';
import { dataLayersOf } from '../../editor/pieces.js';
import { isSame, withKey } from '../../editor/values.js';
import { inWords } from '../../scene/words.js';
import { useAction } from '../hooks.js';
import { Icon } from '../parts/icon.js';
import { Problem } from '../parts/problem.js';
import { change, TypedField } from './fields.js';
import { IconButton } from './icon-button.js';

function setArtLayer(editor: Editor, index: number, key: keyof ArtLayer, value: unknown): undefined {
  const layers = editor.map.art?.layers ?? [];
  change(editor, withArtLayers(editor.map, layers.with(index, withKey(layers[index], key, value))));
}

function nameOfLayer({ map }: Editor, layer: Layer): string {
  if (layer.type === 'art') return map.art?.layers[layer.index]?.name || 'Unnamed';
  return inWords(layer.type === 'data' ? layer.name : layer.type);
}

/** From the top down, as they are drawn. */
export function LayerList({ editor }: { editor: Editor }): VNode {
  const { game, map, choices } = editor;
  const art = map.art?.layers ?? [];
  const adding = useAction();
  const layers: Layer[] = [
    ...(game.story || map.areas?.length ? [{ type: 'areas' } as const] : []),
    { type: 'actors' },
    ...art.map((_, index) => ({ type: 'art', index }) as const).reverse(),
    ...dataLayersOf(game, map).map((name) => ({ type: 'data', name }) as const),
    { type: 'terrain' },
  ];
  const add = (): void => {
    editor.edit(addArtLayer(map));
    editor.choose({ layer: { type: 'art', index: art.length }, picked: undefined });
  };
  return (
    <section class="tw-layers" aria-label="Layers">
      <header>
        <h2>Layers</h2>
        <IconButton icon="add" label="Add a layer of art" onClick={() => adding.run(add)} />
      </header>
      <ul>
        {layers.map((layer) => {
          const name = nameOfLayer(editor, layer);
          const isHidden = layer.type === 'art' && art[layer.index].visible === false;
          return (
            <li key={JSON.stringify(layer)}>
              <button
                aria-label={`${name} layer`}
                aria-pressed={isSame(layer, choices.layer)}
                onClick={() => editor.choose({ layer, picked: undefined })}
              >
                <Icon name={`layer-${layer.type}`} /> <span>{name}</span>
              </button>
              {layer.type === 'art' && (
                <IconButton
                  icon={isHidden ? 'hidden' : 'shown'}
                  label={`${isHidden ? 'Show' : 'Hide'} ${name}`}
                  onClick={() => setArtLayer(editor, layer.index, 'visible', isHidden && undefined)}
                />
              )}
            </li>
          );
        })}
      </ul>
      <Problem text={adding.error} />
    </section>
  );
}

export function ArtLayerForm({ editor, index }: { editor: Editor; index: number }): VNode {
  const { map } = editor;
  const layers = map.art?.layers ?? [];
  const layer = layers[index];
  const moveTo = (to: number) => (): void => {
    editor.edit(withArtLayers(map, layers.with(index, layers[to]).with(to, layer)));
    editor.choose({ layer: { type: 'art', index: to } });
  };
  return (
    <section class="tw-inset" aria-label="Chosen layer">
      <header>
        <h2>Layer</h2>
        <IconButton
          icon="up"
          label="Move the layer up"
          isDisabled={index === layers.length - 1}
          onClick={moveTo(index + 1)}
        />
        <IconButton icon="down" label="Move the layer down" isDisabled={index === 0} onClick={moveTo(index - 1)} />
        <IconButton
          icon="delete"
          label="Delete the layer"
          onClick={() => editor.edit(withArtLayers(map, layers.toSpliced(index, 1)))}
        />
      </header>
      <div class="tw-pair">
        <TypedField label="Layer name" text={layer.name} take={(name) => setArtLayer(editor, index, 'name', name)} />
        <label class="tw-field">
          Opacity
          <input
            type="range"
            min={0}
            max={1}
            step={0.05}
            value={layer.opacity ?? 1}
            onInput={({ currentTarget: { valueAsNumber } }) =>
              setArtLayer(editor, index, 'opacity', valueAsNumber < 1 ? valueAsNumber : undefined)
            }
          />
        </label>
      </div>
    </section>
  );
}
