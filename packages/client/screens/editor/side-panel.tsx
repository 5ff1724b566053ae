import type { VNode } from 'preact';
import type { Editor } from '../../editor/editor.js';
import { REACH_SECONDS } from '../../editor/ways.js';
import { ActorPanel, KindPalette } from './actor-panel.js';
import { AreaPanel } from './area-panel.js';
import { ArtPanel } from './art-panel.js';
import { CutscenePanel } from './cutscene-panel.js';
import { LayerList } from './layer-list.js';
import { MapForm } from './map-form.js';
import { DataPalette, TerrainPalette } from './palettes.js';
import { TriggerPanel } from './trigger-panel.js';

/** Which page of the panel is shown, and on that of the triggers which one is open. */
export interface Page {
  readonly tab: 'Draw' | 'Map' | 'Triggers' | 'Cutscenes';
  readonly trigger?: number;
  /** The one whose preview has the place of the board. */
  readonly cutscene?: string;
}

function Inks({ editor, onUpload }: { editor: Editor; onUpload: () => void }): VNode {
  const { layer, tool } = editor.choices;
  if (tool === 'path') {
    const reach = editor.game.turns.realTime ? `${REACH_SECONDS} seconds` : 'one move';
    return (
      <>
        <p class="tw-aside">Who goes? The green tiles are what it reaches in {reach}.</p>
        <KindPalette editor={editor} />
      </>
    );
  }
  if (layer.type === 'terrain') return <TerrainPalette editor={editor} />;
  if (layer.type === 'data') return <DataPalette editor={editor} name={layer.name} />;
  if (layer.type === 'art') return <ArtPanel editor={editor} index={layer.index} onUpload={onUpload} />;
  return layer.type === 'actors' ? <ActorPanel editor={editor} /> : <AreaPanel editor={editor} />;
}

interface Props {
  readonly editor: Editor;
  readonly page: Page;
  readonly onPage: (page: Page) => void;
  readonly onUpload: () => void;
}

export function SidePanel({ editor, page, onPage, onUpload }: Props): VNode {
  const tabs: Page['tab'][] = [
    'Draw',
    'Map',
    ...(editor.game.story || editor.map.triggers?.length ? (['Triggers'] as const) : []),
    ...(editor.game.story || editor.map.cutscenes ? (['Cutscenes'] as const) : []),
  ];
  const tab = tabs.includes(page.tab) ? page.tab : 'Draw';
  return (
    <>
      <div class="tw-tabs" role="group" aria-label="Panel">
        {tabs.map((each) => (
          <button key={each} aria-pressed={each === tab} onClick={() => onPage({ ...page, tab: each })}>
            {each}
          </button>
        ))}
      </div>
      <div key={tab} class="tw-page">
        {tab === 'Draw' && <LayerList editor={editor} />}
        {tab === 'Draw' && <Inks editor={editor} onUpload={onUpload} />}
        {tab === 'Map' && <MapForm editor={editor} />}
        {tab === 'Cutscenes' && (
          <CutscenePanel editor={editor} open={page.cutscene} onOpen={(cutscene) => onPage({ tab, cutscene })} />
        )}
        {tab === 'Triggers' && (
          <TriggerPanel editor={editor} open={page.trigger} onOpen={(trigger) => onPage({ tab, trigger })} />
        )}
      </div>
    </>
  );
}
