import type { Command, Option } from 'commander';
import type { ServeOptions } from '../serve.js';
import { commaList, decimal, hostSetting, portSetting, setting, wholeNumber } from './flags.js';

const databaseSetting = (): Option =>
  setting('--database <url>', 'file:PATH for SQLite, or a postgres:// address').default('file:tilewright.db');

const duration = (flags: string, description: string): Option => setting(flags, description).argParser(decimal(0));

const serveSettings = (): Option[] => [
  portSetting(),
  hostSetting(),
  databaseSetting(),
  setting('--redis <url>', 'a redis:// address, for several servers on one PostgreSQL database'),
  setting('--no-rate-limit', 'lift the limits per address and per connection'),
  setting('--trust-proxy <addresses>', 'proxies whose X-Forwarded-For counts, with commas').argParser(commaList),
  setting('--origins <origins>', 'other sites whose pages may use this server, with commas').argParser(commaList),
  setting('--max-open-matches <n>', 'cap on waiting and running matches').argParser(wholeNumber(0)),
  duration('--idle-seconds <n>', 'how long an unused match stays in memory'),
  duration('--delete-waiting-hours <n>', 'when a match that never started is deleted'),
  duration('--delete-finished-days <n>', 'delete finished matches after this long'),
  duration('--delete-abandoned-days <n>', 'delete running matches after this long without a command'),
  duration('--bot-delay-ms <n>', "a bot's pause before each command"),
  setting('--log-level <level>', 'for the JSON log on standard error')
    .choices(['silent', 'error', 'warn', 'info', 'debug'])
    .default('info'),
];

export function addServerCommands(program: Command): void {
  const serve = program
    .command('serve [source]')
    .description("serve a build's folder, a project or a rules module (default: the one here, or the shipped games)")
    .action(async (source: string | undefined, options: ServeOptions) =>
      (await import('../serve.js')).serve(source, options),
    );
  for (const option of serveSettings()) serve.addOption(option);

  program
    .command('backup <file>')
    .description('copy a SQLite database to a new file, also while a server is using it')
    .addOption(databaseSetting())
    .action(async (file: string, { database }: { database: string }) =>
      (await import('../database.js')).backup(database, file),
    );

  program
    .command('db')
    .description('move a database')
    .command('copy <from> <to>')
    .description('copy a SQLite file:PATH into an empty postgres:// database, whole or not at all, and verify it')
    .action(async (from: string, to: string) => (await import('../database.js')).copy(from, to));
}
