import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { createMatch, OBSERVER, type GameMap } from 'tilewright/engine';
import { describeProblem, type Reel } from '#engine';
import { runReel } from '../../cutscene/play.js';
import { Projector } from '../../cutscene/projector.js';
import type { Editor } from '../../editor/editor.js';
import { lookOnMap } from '../../renderers/map-art/with-map-art.js';
import { messageOf } from '../hooks.js';
import { Problem } from '../parts/problem.js';
import { Scrubber } from '../replay/scrubber.js';

type Attempt<T> = { readonly value?: T; readonly error?: string };

function attempt<T>(task: () => T): Attempt<T> {
  try {
    return { value: task() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

/** The board as a match on the map starts. It is made anew only when more than the cutscenes has changed. */
function useProjector(host: { current: HTMLElement | null }, { look, map }: Editor): Attempt<Projector> {
  const [opened, setOpened] = useState<Attempt<Projector>>({});
  const board = useMemo(() => JSON.stringify({ ...map, cutscenes: Object.keys(map.cutscenes ?? {}) }), [map]);
  useLayoutEffect(() => {
    const life = new AbortController();
    const { signal } = life;
    async function open(element: HTMLElement, drawn: GameMap): Promise<Projector> {
      const view = createMatch({ game: look.game, map: drawn }).view(OBSERVER);
      return Projector.open(element, { look: lookOnMap(look, drawn), view, renderer: 'canvas', signal });
    }
    if (host.current) {
      open(host.current, map).then(
        (value) => signal.aborted || setOpened({ value }),
        (error: unknown) => signal.aborted || setOpened({ error: messageOf(error) }),
      );
    }
    return () => (life.abort(), setOpened({}));
  }, [look, board]);
  return opened;
}

/** @lazy A cutscene in the place of the editor's board. It stays at its frame while the JSON is changed. */
export function CutscenePreview({ editor, name }: { editor: Editor; name: string }): VNode {
  const host = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState(0);
  const [wantsPlay, setWantsPlay] = useState(true);
  const [speed, setSpeed] = useState(1);
  const [jumps, setJumps] = useState(0);
  const { value: projector, error: boardError } = useProjector(host, editor);
  const cutscene = editor.map.cutscenes?.[name];
  const { value: reel, error = boardError } = useMemo<Attempt<Reel | undefined>>(
    () => attempt(() => cutscene && projector?.load({ cutscene, hero: null }, false)),
    [projector, cutscene],
  );
  const last = (reel?.length ?? 1) - 1;
  const position = Math.min(wanted, last);
  const isPlaying = wantsPlay && position < last;
  // A game's own effect may throw, which must not take the editor with it.
  const { value: frame, error: frameError } = useMemo(() => attempt(() => reel?.frameAt(position)), [reel, position]);
  useLayoutEffect(() => void (reel && frame && projector?.show(frame, reel.fps)), [frame]);
  useLayoutEffect(() => {
    if (!reel || !isPlaying) return;
    const life = new AbortController();
    void runReel(reel, { from: position, speed, signal: life.signal }, setWanted);
    return () => life.abort();
  }, [reel, isPlaying, speed, jumps]);

  const jump = (to: number): void => (setWanted(Math.max(0, to)), setJumps(jumps + 1));
  const landmarks = reel?.landmarks.toSorted((a, b) => a.frame - b.frame) ?? [];
  return (
    <section class="tw-cutscene-preview" aria-label={`Preview of ${name}`}>
      <div ref={host} class="tw-cutscene" data-frame={frame?.number} />
      <Problem text={error ?? frameError ?? reel?.problems.map(describeProblem).join('\n')} />
      <Scrubber
        {...{ position, isPlaying, speed, setSpeed, setWantsPlay, jump }}
        end={last}
        stride={1}
        format={(frames) => `${(frames / (reel?.fps ?? 1)).toFixed(2)}s`}
      >
        <select
          aria-label="Scene or marker"
          value={landmarks.findLastIndex((landmark) => landmark.frame <= position)}
          onChange={({ currentTarget }) => (setWantsPlay(false), jump(landmarks[Number(currentTarget.value)].frame))}
        >
          {landmarks.map((landmark, place) => (
            <option key={place} value={place}>
              {landmark.name}
            </option>
          ))}
        </select>
        <small>Frame {position}</small>
      </Scrubber>
    </section>
  );
}
