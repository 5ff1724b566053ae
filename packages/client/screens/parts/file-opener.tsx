import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { addDraft, type DraftContent } from '../../storage/drafts.js';
import { baseName, readPile, type Pile } from '../../storage/dropped-files.js';
import { useApp } from '../app-context.js';
import { messageOf, useAction } from '../hooks.js';
import { navigate } from '../routes.js';
import { Dialog } from './dialog.js';

const FILE_TYPES = '.json,.jsonc,.tmx,.tmj,.tsx,.tsj,.tx,.tj,.ldtk,.ldtkl,.map,.xml,image/*';

interface Question {
  readonly title: string;
  readonly answers: readonly string[];
  answer(index: number): Promise<void>;
}

export interface OpenerOptions {
  /** With `problems` if it cannot be played as it is. */
  onDraft(draft: DraftContent & { readonly id: string; readonly file: string; readonly problems?: string }): void;
  /** For files among which there is no map. Gives whether it had a use for them. */
  onOthers?(pile: Pile): boolean;
}

interface FileOpener {
  /** Shows the browser's file chooser. */
  choose(): void;
  dismiss(): void;
  readonly error: string | undefined;
  /** To be rendered: the file input, the hint while dragging, and the question of which map or level. */
  readonly parts: VNode;
}

/** Opens what is chosen, or dropped anywhere on the page. Tilesets and images that a map lacked can follow it. */
export function useFileOpener(options: OpenerOptions): FileOpener {
  const app = useApp();
  const action = useAction();
  const input = useRef<HTMLInputElement>(null);
  const failed = useRef<{ pile: Pile; path: string; level?: number } | undefined>(undefined);
  const [question, setQuestion] = useState<Question>();
  const [isDragging, setDragging] = useState(false);

  async function open(pile: Pile, path: string, level?: number): Promise<void> {
    const [{ openFile }, { addHotSeat }, looks] = await Promise.all([
      import('../../storage/open-files.js'),
      import('../../storage/hot-seat-saves.js'),
      app.loadLooks(),
    ]);
    const file = baseName(path);
    failed.current = undefined;
    try {
      const opened = openFile(looks, pile, path, level);
      if (opened.kind === 'save') navigate({ screen: 'hot-seat', id: addHotSeat(opened.hotSeat) });
      else if (opened.kind === 'replay') app.openReplay(opened.replay);
      else if (opened.kind === 'levels')
        setQuestion({ title: 'Which level?', answers: opened.levels, answer: (index) => open(pile, path, index) });
      else options.onDraft({ ...opened.content, id: await addDraft(opened.content), file, problems: opened.problems });
    } catch (cause) {
      const message = messageOf(cause);
      const needsMore = message.includes('is missing. It is looked for');
      if (needsMore) failed.current = { pile, path, level };
      const advice = needsMore ? '\nDrop the file that it names here, or open that, and the map will follow.' : '';
      throw new Error(`${file} cannot be opened.\n${message}${advice}`, { cause });
    }
  }

  async function take(reading: Promise<Pile>): Promise<void> {
    const [pile, { mainFilesOf }] = await Promise.all([reading, import('../../storage/open-files.js')]);
    const [paths, waiting] = [mainFilesOf(pile), failed.current];
    if (paths.length > 1)
      return setQuestion({ title: 'Which map?', answers: paths, answer: (index) => open(pile, paths[index]) });
    if (paths.length === 1) return open(pile, paths[0]);
    if (waiting) return open(new Map([...waiting.pile, ...pile]), waiting.path, waiting.level);
    if (pile.size > 0 && !options.onOthers?.(pile)) return open(pile, [...pile.keys()][0]);
  }

  useEffect(() => {
    const stop = new AbortController();
    const onFiles = (type: 'dragover' | 'dragleave' | 'drop', listener: (files: DataTransfer) => void): void => {
      const listen = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes('Files')) return;
        event.preventDefault();
        setDragging(type === 'dragover');
        listener(event.dataTransfer);
      };
      addEventListener(type, listen, { signal: stop.signal });
    };
    onFiles('dragover', () => undefined);
    onFiles('dragleave', () => undefined);
    onFiles('drop', (files) => action.run(() => take(readPile(files))));
    return () => stop.abort();
  });

  const parts = (
    <>
      <input
        ref={input}
        type="file"
        accept={FILE_TYPES}
        multiple
        hidden
        onChange={({ currentTarget }) => {
          action.run(() => take(readPile([...(currentTarget.files ?? [])])));
          currentTarget.value = '';
        }}
      />
      {isDragging && <p class="tw-drop-hint">Drop a map, with its tilesets and images</p>}
      {question && (
        <Dialog title={question.title} onClose={() => setQuestion(undefined)}>
          <div class="tw-form">
            {question.answers.map((answer, index) => (
              <button
                key={index}
                onClick={() => {
                  setQuestion(undefined);
                  action.run(() => question.answer(index));
                }}
              >
                {answer}
              </button>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
  const dismiss = (): void => action.run(() => (failed.current = undefined));
  return { choose: () => input.current?.click(), dismiss, error: action.error, parts };
}
