import { counted, mapInfo } from '#engine';
import { gameIfGiven } from '../games.js';
import { printable } from '../report.js';
import { readAnyMap, type ReadingOptions } from './read-any-map.js';
import { summary } from './summary.js';

export interface InfoOptions extends ReadingOptions {
  readonly json?: boolean;
}

export async function info(file: string, options: InfoOptions): Promise<void> {
  const { map } = readAnyMap(file, await gameIfGiven(options.game), options);
  const facts = mapInfo(map);
  if (options.json) return console.log(JSON.stringify(facts, null, 2));
  const lines = [
    `${map.name ?? file}${map.game ? `, for ${map.game}` : ''}`,
    `${facts.orientation}, ${summary(map)}, ${counted(facts.objects, 'object')}`,
    `terrain: ${[...new Set(Object.values(map.legend))].join(', ')}`,
    ...facts.tileLayers.map(
      ({ name, nonEmpty, flipped }) =>
        `  ${name}: ${counted(nonEmpty, 'tile')}${flipped ? `, ${flipped} flipped` : ''}`,
    ),
  ];
  console.log(printable(lines.join('\n')));
}
