import type { Command } from 'commander';
import { progressBar } from './progress-bar.js';

async function copy(from: string, to: string): Promise<void> {
  const { copyDatabase } = await import('tilewright/server');
  let show: ((done: number) => void) | undefined;
  const counts = await copyDatabase(from, to, (done, total) => (show ??= progressBar(total, 'rows'))(done));
  const rows = Object.values(counts).reduce((sum, count) => sum + count);
  console.log(`Copied and verified: ${counts.match} matches with ${counts.step} commands, ${rows} rows in all.`);
}

export function addDatabaseCommands(program: Command): void {
  program
    .command('db')
    .description('move a database')
    .command('copy <from> <to>')
    .description('copy a SQLite file:PATH into an empty postgres:// database, whole or not at all, and verify it')
    .action(copy);
}
