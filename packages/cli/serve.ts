import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Settings } from 'tilewright/server';
import { whatToServe } from './project/what-to-serve.js';
import { report } from './report.js';

const DEFAULT_DATABASE = 'file:tilewright.db';

interface ServeOptions extends Partial<Settings> {
  readonly port: number;
  readonly host: string;
  readonly logLevel: string;
}

function numberUpTo(most: number, { whole = false } = {}): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= 0 && value <= most && (!whole || Number.isInteger(value))) return value;
    throw new InvalidArgumentError(
      `It must be a ${whole ? 'whole ' : ''}number from 0${most < Infinity ? ` to ${most}` : ''}.`,
    );
  };
}

const anyNumber = numberUpTo(Infinity);
const commaList = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

/** A flag that the environment can also set: `--max-open-matches` as TILEWRIGHT_MAX_OPEN_MATCHES. */
function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`TILEWRIGHT_${option.name().replaceAll('-', '_').toUpperCase()}`);
}

const databaseSetting = (): Option =>
  setting('--database <url>', 'file:PATH for SQLite, or a postgres:// address').default(DEFAULT_DATABASE);

export const addressSettings = (): Option[] => [
  setting('--port <n>', 'port to listen on; 0 takes a free one')
    .argParser(numberUpTo(65_535, { whole: true }))
    .default(3000),
  setting('--host <host>', 'address to listen on; 0.0.0.0 lets other machines in').default('127.0.0.1'),
];

export function explainListening(error: unknown, { host, port }: { host: string; port: number }): unknown {
  const { code } = error as { code?: string };
  if (code === 'EADDRINUSE') return new Error(`Port ${port} is in use. Choose another with --port.`);
  return code ? new Error(`Cannot listen on ${host}, port ${port} (${code}).`) : error;
}

async function serve(source: string | undefined, options: ServeOptions): Promise<void> {
  const { games, app } = await whatToServe(source);
  // Loaded here, so that the map commands start quickly.
  const { createServer } = await import('tilewright/server');
  const { port, host, logLevel, ...settings } = options;
  const logger = { level: logLevel, stream: process.stderr };
  const server = await createServer({ ...settings, games, app, logger });
  try {
    await server.listen({ port, host, listenTextResolver: () => 'listening' });
  } catch (error) {
    await server.close();
    throw explainListening(error, options);
  }
  // Once only: a second signal ends the process at once, which loses nothing either.
  for (const signal of ['SIGTERM', 'SIGINT'] as const) {
    process.once(signal, () => {
      server.log.info({ signal }, 'draining');
      server.close().catch(report);
    });
  }
  console.log(`Tilewright is running at ${server.listeningOrigin}`);
}

async function backup(file: string, { database }: { database: string }): Promise<void> {
  const { backUp } = await import('tilewright/server');
  await backUp(database, file);
  console.log(`${file}: written`);
}

export function addServerCommands(program: Command): void {
  const settings = [
    ...addressSettings(),
    databaseSetting(),
    setting('--redis <url>', 'a redis:// address, for several servers on one PostgreSQL database'),
    setting('--no-rate-limit', 'lift the limits per address and per connection'),
    setting('--trust-proxy <addresses>', 'proxies whose X-Forwarded-For counts, with commas').argParser(commaList),
    setting('--origins <origins>', 'other sites whose pages may use this server, with commas').argParser(commaList),
    setting('--max-open-matches <n>', 'cap on waiting and running matches').argParser(anyNumber),
    setting('--idle-seconds <n>', 'how long an unused match stays in memory').argParser(anyNumber),
    setting('--expire-waiting-hours <n>', 'when a match that never started is deleted').argParser(anyNumber),
    setting('--delete-finished-days <n>', 'delete finished matches after this long').argParser(anyNumber),
    setting('--delete-abandoned-days <n>', 'delete running matches after this long without a command').argParser(
      anyNumber,
    ),
    setting('--bot-delay-ms <n>', "a bot's pause before each command").argParser(anyNumber),
    setting('--log-level <level>', 'for the JSON log on standard error')
      .choices(['silent', 'error', 'warn', 'info', 'debug'])
      .default('info'),
  ];
  const command = program
    .command('serve [source]')
    .description(
      "serve a build's folder, a project or a rules module; default: the one here, or else the shipped games",
    )
    .action(serve);
  for (const option of settings) command.addOption(option);

  program
    .command('backup <file>')
    .description('copy a SQLite database to a new file, also while a server is using it')
    .addOption(databaseSetting())
    .action(backup);
}
