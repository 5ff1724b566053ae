import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBrowser } from '../../packages/cli/film/browser.js';

export default async function setUp() {
  // The packaged browser is unpacked when it is first asked for, and workers would do that over each other.
  // If there is none, the tests that need one say so.
  process.env.CHROME_PATH ||= await findBrowser().catch(() => '');
  // Workers are ended by a signal, so what they would delete on exit goes with this folder.
  const folder = mkdtempSync(join(tmpdir(), 'tilewright-tests-'));
  process.env.TMPDIR = folder;
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}
