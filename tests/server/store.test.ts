import { readFileSync } from 'node:fs';
import { createServer } from 'tilewright/server';
import { expect, test } from 'vitest';
import { newDatabase, tally } from '../support/service.js';
import { storeSuite } from '../support/store-suite.js';

storeSuite('SQLite', () => `file:${newDatabase()}`);

test('the two schemas differ only in their provider and output', () => {
  const models = (path) =>
    readFileSync(new URL(`../../prisma/${path}`, import.meta.url), 'utf8').replace(/^ +(provider|output) .*\n/gm, '');
  expect(models('postgresql/schema.prisma')).toBe(models('schema.prisma'));
});

test.each([
  [{ redis: 'redis://127.0.0.1' }, 'Redis is for several servers, which need a postgres:// database.'],
  [{ database: 'mysql://ada:secret@127.0.0.1/x' }, 'or a postgres:// address, not "mysql://…".'],
  [
    { database: 'postgres://ada:secret@[/x' },
    /^Cannot open the database postgres:\/\/\[\/x\. Its address must look like/,
  ],
])('%j is refused with its cause, and no password', async (settings, message) => {
  await expect(createServer({ games: [tally()], database: `file:${newDatabase()}`, ...settings })).rejects.toThrow(
    message,
  );
});
