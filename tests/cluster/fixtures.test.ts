import { expect, test } from 'vitest';
import { RELEASES, RULES } from '../fixtures/releases.js';
import { expectMatchesToGoOn } from '../fixtures/stored-matches.js';
import { tilewright } from '../support/cli.js';
import { useServices } from '../support/cluster.js';
import { startServer } from '../support/service.js';

const services = useServices();

test.each(RELEASES)(
  'the database of $version is copied to PostgreSQL, and plays on',
  async ({ copyDatabase, expected }) => {
    const [[[, games]], database] = [RULES, services().newDatabase()];
    expect(await tilewright(['db', 'copy', `file:${copyDatabase()}`, database])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Copied and verified: ${expected.matches.length} matches`),
    });
    const server = await startServer({ database, games, botDelayMs: 0, deleteWaitingHours: Infinity });
    await expectMatchesToGoOn(server, games, expected);
  },
);
