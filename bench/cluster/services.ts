// A PostgreSQL and a Redis of their own for the cluster's tests and benchmark: on loopback, in a temporary folder.
import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Daemon, freePort } from './daemon.js';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';
/** PostgreSQL will not run as root. */
const NOBODY = 65_534;

function find(program: string): string {
  const versions = existsSync(DEBIAN_POSTGRES)
    ? readdirSync(DEBIAN_POSTGRES).sort((a, b) => Number(b) - Number(a))
    : [];
  const folders = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.map((version) => join(DEBIAN_POSTGRES, version, 'bin')),
  ];
  const found = folders.map((folder) => join(folder, program)).find((path) => existsSync(path));
  if (found) return found;
  throw new Error(
    `${program} is not installed, or not on PATH. The cluster needs PostgreSQL and Redis: ` +
      '"apt-get install postgresql redis-server" on Debian and Ubuntu, or "brew install postgresql redis" on macOS.',
  );
}

export class Services {
  private schemas = 0;

  private constructor(
    private readonly folder: string,
    readonly postgres: Daemon,
    readonly redis: Daemon,
    readonly postgresUrl: string,
    readonly redisUrl: string,
  ) {}

  static async start(): Promise<Services> {
    const [initdb, postgres, redis] = ['initdb', 'postgres', 'redis-server'].map(find);
    const [pgPort, redisPort] = [await freePort(), await freePort()];
    const cwd = mkdtempSync(join(tmpdir(), 'tilewright-cluster-'));
    const user = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;
    const data = join(cwd, 'data');
    const listen = ['-p', String(pgPort), '-c', 'listen_addresses=127.0.0.1', '-c', 'unix_socket_directories='];
    const services = new Services(
      cwd,
      new Daemon([postgres, '-D', data, ...listen], /ready to accept connections/, { cwd, ...user }),
      new Daemon([redis, '--port', String(redisPort), '--bind', '127.0.0.1', '--save', ''], /Ready to accept/, { cwd }),
      `postgres://tilewright@127.0.0.1:${pgPort}/postgres`,
      `redis://127.0.0.1:${redisPort}`,
    );
    try {
      if (user) chownSync(cwd, NOBODY, NOBODY);
      execFileSync(initdb, ['-D', data, '-U', 'tilewright', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync'], {
        cwd,
        ...user,
        stdio: 'pipe',
      });
      await Promise.all([services.postgres.start(), services.redis.start()]);
    } catch (error) {
      await services.stop();
      throw error;
    }
    return services;
  }

  /** The address of an empty schema. */
  newDatabase(): string {
    return `${this.postgresUrl}?schema=test_${++this.schemas}`;
  }

  async stop(): Promise<void> {
    await Promise.all([this.postgres.stop('SIGQUIT'), this.redis.stop('SIGKILL')]);
    rmSync(this.folder, { recursive: true, force: true });
  }
}
