import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** A server process of our own, which can be stopped and started again. */
export class Daemon {
  log = '';
  private child: ChildProcess | undefined;

  /** @param ready What it prints once it takes connections. */
  constructor(
    private readonly command: readonly string[],
    private readonly ready: RegExp,
    private readonly options: SpawnOptions = {},
  ) {}

  async start(): Promise<void> {
    const [program, ...args] = this.command;
    const child = (this.child = spawn(program, args, { ...this.options, stdio: ['ignore', 'pipe', 'pipe'] }));
    const from = this.log.length;
    await new Promise<void>((resolve, reject) => {
      const hear = (chunk: Buffer): void =>
        void (this.ready.test((this.log += chunk.toString()).slice(from)) && resolve());
      child.stdout?.on('data', hear);
      child.stderr?.on('data', hear);
      child
        .once('error', reject)
        .once('close', (code) => reject(new Error(`${program} ended with ${code}:\n${this.log.slice(from)}`)));
    });
  }

  signal(name: NodeJS.Signals): void {
    this.child?.kill(name);
  }

  /** Gives its exit code. */
  async stop(signal: NodeJS.Signals): Promise<number | null> {
    const { child } = this;
    if (!child?.pid || child.exitCode !== null || child.signalCode !== null) return child?.exitCode ?? null;
    const exited = once(child, 'exit');
    child.kill(signal);
    return ((await exited) as [number | null])[0];
  }

  /** Of the process and its children, from Linux's own counts. */
  cpuSeconds(): number {
    const pid = String(this.child?.pid);
    const ticksOf = (each: string): number => {
      try {
        const fields = readFileSync(`/proc/${each}/stat`, 'utf8')
          .replace(/^.*\) /s, '')
          .split(' ');
        return each === pid || fields[1] === pid
          ? fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks), 0)
          : 0;
      } catch {
        return 0;
      }
    };
    if (process.platform !== 'linux') return NaN;
    return (
      readdirSync('/proc')
        .filter((name) => /^\d+$/.test(name))
        .reduce((sum, each) => sum + ticksOf(each), 0) / 100
    );
  }
}
