import type { VNode } from 'preact';
import type { Cutscene, GameMap } from 'tilewright/engine';
import type { Editor } from '../../editor/editor.js';
import { freeName } from '../../editor/values.js';
import { Icon } from '../parts/icon.js';
import { IconButton } from './icon-button.js';

/** Something to see at once, and to change. */
const starter = ({ name = 'Once upon a time' }: GameMap): Cutscene => ({
  scenes: [
    {
      transition: { type: 'fade' },
      play: [
        { animate: 'camera', for: '4s', ease: 'inOutSine', from: { tiles: 16 }, to: { tiles: 8 } },
        { effect: 'strokes', at: '0.5s', for: '3.5s', with: { text: name.replace(/^=/, '=='), y: 30 } },
      ],
    },
  ],
  outro: { type: 'fade', for: '0.5s' },
});

interface Props {
  readonly editor: Editor;
  readonly open: string | undefined;
  readonly onOpen: (name: string | undefined) => void;
}

export function CutscenePanel({ editor, open, onOpen }: Props): VNode {
  const { map } = editor;
  const all = Object.entries(map.cutscenes ?? {});
  const keep = (entries: typeof all): void => {
    const { cutscenes: _before, ...rest } = map;
    editor.edit(entries.length > 0 ? { ...rest, cutscenes: Object.fromEntries(entries) } : rest);
  };
  function add(): void {
    const added = freeName(
      'cutscene',
      all.map(([name]) => ({ name })),
    );
    keep([...all, [added, starter(map)]]);
    onOpen(added);
  }
  return (
    <>
      <p class="tw-aside">
        Pick one to preview it. Change it in the JSON, and start it with a trigger's “Play a cutscene”.
      </p>
      {all.map(([name]) => (
        <div key={name} class="tw-inline tw-cutscene-row">
          <button aria-pressed={name === open} onClick={() => onOpen(name === open ? undefined : name)}>
            <Icon name="play" /> <bdi>{name}</bdi>
          </button>
          <IconButton
            icon="close"
            label={`Remove ${name}`}
            onClick={() => keep(all.filter(([other]) => other !== name))}
          />
        </div>
      ))}
      <button class="tw-add" onClick={add}>
        <Icon name="add" /> Add a cutscene
      </button>
    </>
  );
}
