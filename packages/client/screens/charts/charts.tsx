import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AnyReplay } from 'tilewright/engine';
import type { Look } from '../../scene/look.js';
import { formatTicks, inWords, seatName } from '../../scene/words.js';
import { historyOf, type Sample } from './history.js';

const [WIDTH, HEIGHT] = [400, 160];
const PLOT = { left: 38, right: WIDTH - 10, top: 10, bottom: HEIGHT - 22 };

/** The least of 1, 2, 4, 6, 8, 10, 20, … that a number does not pass, so that its half is round too. */
function roundUp(number: number): number {
  const power = 10 ** Math.floor(Math.log10(number));
  return number > 0 ? power * ([1, 2, 4, 6, 8].find((step) => step * power >= number) ?? 10) : 0;
}

const short = new Intl.NumberFormat('en', { notation: 'compact' });

function Chart({ look, samples, figure }: { look: Look; samples: readonly Sample[]; figure: string }): VNode {
  const [first, last] = [samples[0], samples[samples.length - 1]];
  const lines = last.standings.map((_, seat) =>
    samples.map(({ standings }) => standings[seat]?.find(({ name }) => name === figure)?.value ?? 0),
  );
  const [low, high] = [0 - roundUp(-Math.min(...lines.flat())), Math.max(2, roundUp(Math.max(...lines.flat())))];
  const xOf = ({ at }: Sample): number =>
    PLOT.left + ((PLOT.right - PLOT.left) * (at - first.at)) / (last.at - first.at);
  const yOf = (value: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * (value - low)) / (high - low);
  const when = ({ at, round }: Sample): string => (look.game.turns.realTime ? formatTicks(look, at) : `Round ${round}`);
  const stories = lines.map(
    (values, seat) => `${seatName(look, seat)} from ${values[0]} to ${values.at(-1)}, at most ${Math.max(...values)}`,
  );
  return (
    <svg
      class="tw-chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`${inWords(figure)} over the match: ${stories.join('; ')}.`}
    >
      {[low, low < 0 ? 0 : high / 2, high].map((value) => (
        <g key={value}>
          <line x1={PLOT.left} x2={PLOT.right} y1={yOf(value)} y2={yOf(value)} />
          <text x={PLOT.left - 6} y={yOf(value) + 4} text-anchor="end">
            {short.format(value)}
          </text>
        </g>
      ))}
      {[first, last].map((sample) => (
        <text key={sample.at} x={xOf(sample)} y={HEIGHT - 5} text-anchor={sample === first ? 'start' : 'end'}>
          {when(sample)}
        </text>
      ))}
      {lines.map((values, seat) => {
        const points = values
          .map((value, place) => `${xOf(samples[place]).toFixed(1)},${yOf(value).toFixed(1)}`)
          .join(' ');
        return (
          <g key={seat} class="tw-chart-line" data-seat={seat}>
            <title>{stories[seat]}</title>
            <polyline points={points} />
            <polyline points={points} />
            <circle cx={PLOT.right} cy={yOf(values[values.length - 1])} r={4} />
          </g>
        );
      })}
    </svg>
  );
}

function Charts({
  look,
  samples,
  figures,
}: {
  look: Look;
  samples: readonly Sample[];
  figures: readonly string[];
}): VNode {
  const [figure, setFigure] = useState(figures[0]);
  return (
    <section class="tw-charts" aria-label="Standings over the match">
      <div role="group" aria-label="Figure">
        {figures.map((name) => (
          <button key={name} aria-pressed={name === figure} onClick={() => setFigure(name)}>
            {inWords(name)}
          </button>
        ))}
      </div>
      <Chart key={figure} {...{ look, samples, figure }} />
    </section>
  );
}

/** @lazy A chart for each of the look's standings. Nothing for a match that was over as it began, or in which none changed. */
export async function chartsOf(look: Look, replay: AnyReplay): Promise<VNode | undefined> {
  const samples = await historyOf(look, replay);
  const figures = [...new Set(samples.flatMap(({ standings }) => standings.flat().map(({ name }) => name)))];
  const hasChanged = new Set(samples.map(({ standings }) => JSON.stringify(standings))).size > 1;
  return hasChanged ? <Charts {...{ look, samples, figures }} /> : undefined;
}
