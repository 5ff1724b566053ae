import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Look } from '../scene/look.js';
import { lookFor } from '../storage/hot-seat-saves.js';
import type { FilmCrew } from './request.js';
import { StoppedClock } from './stopped-clock.js';
import { cutsceneTake, replayTake, type Take } from './takes.js';

/** Motion is worked out in steps of at most this long, however few frames are kept. */
const LONGEST_STEP_MS = 100;

function crewFor(host: HTMLElement, looks: readonly Look[]): FilmCrew {
  let shoot: { take: Take; clock: StoppedClock; fps: number } | undefined;
  let frame = 0;
  return {
    async open(request) {
      const { game, subject, fps, isTransparent } = request;
      const [look, clock] = [lookFor(looks, game), new StoppedClock()];
      Object.assign(host.dataset, { game, backdrop: isTransparent ? 'none' : 'map' in subject ? 'black' : 'page' });
      const take = await ('map' in subject
        ? cutsceneTake(host, look, request, subject.map, subject.cutscene)
        : replayTake(host, look, request, subject.replay));
      await clock.breathe();
      shoot = { take, clock, fps };
      return { total: take.total, unit: take.unit };
    },
    async next() {
      if (!shoot) throw new Error('No film is open.');
      const { take, clock, fps } = shoot;
      const steps = frame === 0 ? 1 : Math.ceil(1000 / fps / LONGEST_STEP_MS);
      let done: number | null = null;
      for (let left = steps - 1; left >= 0; left--) {
        done = take.at((1000 * (frame - left / steps)) / fps);
        await clock.advance(1000 / fps / steps);
      }
      frame++;
      return done;
    },
  };
}

/** The page that `tilewright replay film` drives. */
export function FilmSet({ looks }: { looks: readonly Look[] }): VNode {
  const host = useRef<HTMLElement>(null);
  useLayoutEffect(
    () => void (host.current && Object.assign(window, { tilewrightFilm: crewFor(host.current, looks) })),
    [],
  );
  return <main ref={host} class="tw-film-set" />;
}
