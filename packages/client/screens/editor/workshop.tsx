import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { embedImage, imageInfo } from '#engine';
import { missingImages, withImage } from '../../editor/art-edits.js';
import type { Board } from '../../editor/board/board.js';
import type { Editor } from '../../editor/editor.js';
import type { Finding } from '../../editor/findings.js';
import type { Keeper } from '../../editor/keeper.js';
import { titleOf } from '../../scene/words.js';
import { baseName, findFile, type Pile } from '../../storage/dropped-files.js';
import { useLoaded, useSubscription, useTitle } from '../hooks.js';
import { useFileOpener } from '../parts/file-opener.js';
import { Icon } from '../parts/icon.js';
import { hrefOf, navigate } from '../routes.js';
import { actionsOf, pressShortcut } from './actions.js';
import { BoardView, ToolOptions } from './board-view.js';
import { FindingsList } from './findings-list.js';
import { ButtonGroup, IconButton } from './icon-button.js';
import { JsonPane } from './json-pane.js';
import { PlayButtons } from './play-buttons.js';
import { SidePanel, type Page } from './side-panel.js';
import { StatusBar } from './status-bar.js';
import { TilesetDialog, type Upload } from './tileset-dialog.js';

/** Gives the map those of the files that are images which it lacks, and says whether any was. */
function supplyImages(editor: Editor, pile: Pile): boolean {
  const { map } = editor;
  const art = missingImages(map.art).reduce((so, name) => {
    const address = embedImage(findFile(pile, '', name) ?? new Uint8Array());
    return so && address ? withImage(so, name, address) : so;
  }, map.art);
  if (art === map.art) return false;
  if (missingImages(art).length === 0)
    editor.notes = editor.notes.filter((note) => !note.includes('images are missing'));
  editor.edit({ ...map, art });
  return true;
}

function firstImage(pile: Pile): Upload | undefined {
  const [path, bytes] = [...pile].find(([, content]) => imageInfo(content)) ?? [];
  const [size, address] = bytes ? [imageInfo(bytes), embedImage(bytes)] : [];
  return path && size && address ? { ...size, file: baseName(path), address } : undefined;
}

export function Workshop({ keeper }: { keeper: Keeper }): VNode {
  const { editor } = keeper;
  const [board, setBoard] = useState<Board>();
  const [page, setPage] = useState<Page>({ tab: 'Draw' });
  const [hasJson, setHasJson] = useState(!!editor.typed?.problems);
  const [sought, setSought] = useState<{ problem: Finding }>();
  const [upload, setUpload] = useState<Upload>();
  const opener = useFileOpener({
    onDraft: ({ id }) => navigate({ screen: 'editor', id }),
    onOthers(pile) {
      if (supplyImages(editor, pile)) return true;
      const image = firstImage(pile);
      setUpload(image);
      return !!image;
    },
  });
  useSubscription(editor);
  useSubscription(keeper);
  useLayoutEffect(() => keeper.start(), [keeper]);
  // Before the copy is announced, or a reload would open the other tab's map.
  useLayoutEffect(() => history.replaceState(null, '', hrefOf({ screen: 'editor', id: keeper.id })), [keeper.id]);
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => pressShortcut(event, editor, board);
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [editor, board]);
  const name = editor.map.name || 'Unnamed map';
  useTitle(`${name} – Tilewright`);

  function show(problem: Finding): void {
    const [key, index] = problem.path;
    const picked = typeof index === 'number' ? index : undefined;
    if ((key === 'actors' || key === 'areas') && picked !== undefined) {
      editor.choose({ layer: { type: key }, picked });
      setPage({ tab: 'Draw' });
    } else if (key === 'triggers') setPage({ tab: 'Triggers', trigger: picked });
    else if (!problem.tile) setHasJson(true);
    if (problem.tile) board?.show(problem.tile, true);
    editor.point(problem.tile);
    setSought({ problem });
  }

  const isThere = page.tab === 'Cutscenes' && Object.hasOwn(editor.map.cutscenes ?? {}, page.cutscene ?? '');
  const previewed = isThere ? page.cutscene : undefined;
  const Preview = useLoaded(() => (isThere ? import('./cutscene-preview.js') : undefined), [isThere]).value
    ?.CutscenePreview;
  const actions = actionsOf(editor, board);
  const open = { icon: 'open', label: 'Open a file', onClick: opener.choose };
  const json = {
    icon: editor.typed?.problems?.length ? 'problem' : 'code',
    label: 'JSON',
    isOn: hasJson,
    onClick: () => setHasJson(!hasJson),
  };
  return (
    <main class={`tw-editor ${hasJson ? 'has-json' : ''} ${isThere ? 'has-preview' : ''}`}>
      <header class="tw-editor-top">
        <a class="tw-button tw-quiet" href={hrefOf({ screen: 'home' })} aria-label="Home" title="Home">
          <Icon name="home" />
        </a>
        <h1>
          {name} <small>{titleOf(editor.look)}</small>
        </h1>
        <ButtonGroup label="History" actions={actions.history} />
        <ButtonGroup label="File" actions={[open, ...actions.file, json]} />
        <PlayButtons editor={editor} />
      </header>
      <div class="tw-editor-alerts">
        {!keeper.isKept && (
          <p class="tw-problem" role="alert">
            This browser will not keep the draft. Download it before you close the page.
          </p>
        )}
        {keeper.hasForked && (
          <p class="tw-note" role="alert">
            Another tab changed this map, so yours goes on as a copy. Both are on the home screen.
          </p>
        )}
        {opener.error && (
          <div class="tw-problem tw-inline" role="alert">
            <span>{opener.error}</span>
            <IconButton icon="close" label="Dismiss" onClick={opener.dismiss} />
          </div>
        )}
      </div>
      <div class="tw-editor-tools">
        <ButtonGroup label="Tools" actions={actions.tools} />
      </div>
      <ToolOptions editor={editor} actions={actions} />
      <BoardView editor={editor} onBoard={setBoard} />
      {Preview && previewed !== undefined && <Preview key={previewed} editor={editor} name={previewed} />}
      <div class="tw-editor-view">
        <ButtonGroup label="View" actions={actions.view} />
      </div>
      {hasJson && <JsonPane editor={editor} sought={sought} />}
      <div class="tw-editor-side">
        <SidePanel editor={editor} page={page} onPage={setPage} onUpload={opener.choose} />
        <FindingsList editor={editor} onShow={show} />
      </div>
      <StatusBar keeper={keeper} board={board} />
      {opener.parts}
      {upload && <TilesetDialog editor={editor} upload={upload} onClose={() => setUpload(undefined)} />}
    </main>
  );
}
