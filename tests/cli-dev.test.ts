import { expect, test } from 'vitest';
import { openPage } from './support/open-page.js';
import { button, eventually, tile } from './support/pages.js';
import { edit, linkedProject, PLAY, scoutOn, startOnline } from './support/project.js';
import { CLI, startProcess } from './support/server-process.js';

const notice = (page) =>
  eventually(() =>
    page
      .locator('#tw-dev pre')
      .allTextContents()
      .then(String, () => ''),
  );

test('dev keeps matches over changes, and recovers from mistakes', { timeout: 300_000 }, async () => {
  const cwd = await linkedProject();
  const mend = edit(cwd, 'src/rules.ts', 'min: 2', 'min: 5');
  const dev = await startProcess(process.execPath, [CLI, 'dev', '--port', '0'], { cwd });
  expect(dev.url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  // Chromium logs a socket that is cut off while the server behind it is replaced.
  const options = { expectedErrors: /WebSocket|captrue/ };
  const local = await openPage(dev.url, options);
  await notice(local).toMatch(/^src\/rules.ts:3:.*seats/);
  mend();
  await PLAY.turns.startLocal(local);
  await PLAY.turns.move(local);
  const online = await openPage(dev.url, options);
  await startOnline(online);
  await PLAY.turns.move(online);
  const pages = [local, online];

  async function reloadBy(change) {
    const loads = pages.map((page) => page.waitForEvent('load'));
    const result = change();
    await Promise.all(loads);
    return result;
  }
  async function expectKept() {
    await button(local, 'I am Blue').click();
    for (const page of pages) await scoutOn(page, 4, 2).waitFor();
  }

  const mendSyntax = edit(cwd, 'src/rules.ts', 'pace: 2,', 'pace: 2,,');
  for (const page of pages) await notice(page).toMatch(/^src\/rules.ts:14:/);
  expect(dev.log()).toContain('src/rules.ts:14:');
  mendSyntax();

  await reloadBy(() => {
    edit(cwd, 'src/rules.ts', 'pace: 2,', 'pace: 3,');
    edit(cwd, 'src/look.ts', "title: 'Gems'", "title: 'Jewels'");
    edit(cwd, 'maps/island.json', '"name": "Island"', '// Renamed.\n"name": "Atoll"');
  });
  await expectKept();
  await local.getByText('Jewels').first().waitFor();
  await notice(local).toContain('keeps the map that it began with');

  const takeBack = await reloadBy(() => edit(cwd, 'src/rules.ts', '{ gems: 0 }', "{ gems: 'none' }"));
  for (const page of pages) await notice(page).toContain('This match could not be kept');
  await reloadBy(takeBack);
  await expectKept();

  // Three steps, which the server allows only under the changed rules; then its bot plays by them.
  await tile(online, 2, 0).click();
  await tile(online, 1, 3).click();
  await scoutOn(online, 1, 3).waitFor();
  await online.getByText('Round 2').first().waitFor();
  expect(dev.log()).not.toContain('could not think');

  edit(cwd, 'src/look.ts', 'capture:', 'captrue:');
  await notice(local).toContain('captrue');
  await eventually(dev.log).toMatch(/In the page: .*captrue/);
});
