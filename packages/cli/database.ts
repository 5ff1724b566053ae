import { backUp, copyDatabase } from '#server';
import { progressBar } from './progress-bar.js';

export async function backup(database: string, file: string): Promise<void> {
  await backUp(database, file);
  console.log(`${file}: written`);
}

export async function copy(from: string, to: string): Promise<void> {
  let show: ((done: number) => void) | undefined;
  const counts = await copyDatabase(from, to, (done, total) => (show ??= progressBar(total, 'rows'))(done));
  const rows = Object.values(counts).reduce((sum, count) => sum + count);
  console.log(`Copied and verified: ${counts.match} matches with ${counts.step} commands, ${rows} rows in all.`);
}
