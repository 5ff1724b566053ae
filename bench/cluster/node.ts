import { once } from 'node:events';
import { createRequire } from 'node:module';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { dirname, join } from 'node:path';
import { Daemon, freePort } from './daemon.js';

const CLI = join(
  dirname(createRequire(import.meta.url).resolve('tilewright/package.json')),
  'dist/packages/cli/main.js',
);

/** A built `tilewright serve`, which keeps its port when it is started again. */
export class Node extends Daemon {
  readonly url: string;
  /** False keeps a balancer from sending it new connections, as a failed health check would. */
  isHealthy = true;

  private constructor(
    readonly port: number,
    args: readonly string[],
  ) {
    super([process.execPath, CLI, 'serve', '--port', String(port), '--log-level', 'warn', ...args], /is running at/);
    this.url = `http://127.0.0.1:${port}`;
  }

  static async create(args: readonly string[]): Promise<Node> {
    return new Node(await freePort(), args);
  }

  async metric(name: string): Promise<number> {
    const lines = (await (await fetch(`${this.url}/metrics`)).text()).split('\n');
    return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
  }
}

/** A load balancer on loopback that takes the first of its nodes that answers. */
export async function balance(nodes: readonly Node[]): Promise<{ url: string; close(): void }> {
  const sockets = new Set<Socket>();
  async function pass(client: Socket): Promise<void> {
    for (const { port } of nodes.filter(({ isHealthy }) => isHealthy)) {
      const upstream = connect({ port, host: '127.0.0.1', noDelay: true });
      if (!(await once(upstream, 'connect').catch(() => false))) continue;
      upstream.on('error', () => undefined).on('close', () => client.destroySoon());
      client.on('close', () => upstream.destroy());
      return void client.pipe(upstream).pipe(client);
    }
    client.destroy();
  }
  const server = createServer({ noDelay: true }, (client) => {
    sockets.add(client.on('error', () => undefined).on('close', () => sockets.delete(client)));
    void pass(client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = (): void => (sockets.forEach((socket) => socket.destroy()), void server.close());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}
