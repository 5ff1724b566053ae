import pg from 'pg';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { Services } from '../../bench/cluster/services.js';

/** PostgreSQL and Redis for one test file. */
export function useServices() {
  let services;
  beforeAll(async () => void (services = await Services.start()));
  afterAll(() => services?.stop());
  return () => services;
}

/** Rows of one statement, by a connection of the test's own. */
export async function query(url, text, values) {
  const schema = new URL(url).searchParams.get('schema');
  const client = new pg.Client({ connectionString: url, options: `-c search_path=${schema}` });
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

export function closing(thing) {
  onTestFinished(() => thing.close());
  return thing;
}
