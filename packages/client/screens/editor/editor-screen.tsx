import type { VNode } from 'preact';
import { Editor } from '../../editor/editor.js';
import { Keeper } from '../../editor/keeper.js';
import type { Look } from '../../scene/look.js';
import { openDraft } from '../../storage/drafts.js';
import { useApp } from '../app-context.js';
import { useLoaded } from '../hooks.js';
import { Interlude } from '../parts/interlude.js';
import { Workshop } from './workshop.js';

/** Whoever comes back from trying a map finds its history and tools as they were. */
let last: Keeper | undefined;

async function openEditor(looks: readonly Look[], id: string): Promise<Keeper> {
  const draft = await openDraft(id);
  if (last?.id !== id || last.writer !== draft.writer) last = new Keeper(new Editor(looks, draft), draft);
  return last;
}

export function EditorScreen({ id }: { id: string }): VNode {
  const app = useApp();
  const { value, error } = useLoaded(async () => openEditor(await app.loadLooks(), id), [id]);
  return value ? <Workshop keeper={value} /> : <Interlude title="This map cannot be opened" error={error} />;
}
