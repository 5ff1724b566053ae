import { importMap, type Game, type GameMap } from 'tilewright/engine';
import { readLimited } from '../files.js';
import { printable, withFile } from '../report.js';

export function readAnyMap(file: string, { game }: { game?: Game; level?: string } = {}): GameMap | undefined {
  const imported = withFile(file, () => importMap(readLimited(file), { game }));
  for (const warning of imported?.warnings ?? []) console.error(printable(`${file}: warning: ${warning}`));
  return imported?.map;
}
