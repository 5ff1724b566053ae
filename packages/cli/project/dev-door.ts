import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { explainListening, type Address } from '../address.js';
import { printable } from '../report.js';
import { browserScript } from './own-package.js';

/** What each open page is told. It reloads when `build` is not its own. */
interface DevStatus {
  readonly build: string;
  readonly problem?: string;
  /** Whether that build changed a map that a match may be on. */
  readonly hasChangedMap?: boolean;
}

export const devScriptOf = (build: string): string => `/__dev/client.js?build=${build}`;

const MAX_FAULT_BYTES = 2000;
const WAITING_PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Tilewright</title>
<link rel="icon" href="data:,"><script type="module" src="${devScriptOf('')}"></script></html>`;

/** The one port of `dev`. It stays open, while the server behind it is replaced with each change. */
export class DevDoor {
  private readonly pages = new Set<ServerResponse>();
  private behind: Promise<FastifyInstance | undefined> = Promise.resolve(undefined);
  private status: DevStatus = { build: '' };

  /** Gives the address. */
  async listen(address: Address): Promise<string> {
    const door = createServer((request, response) => void this.answer(request, response));
    door.on('upgrade', (request, socket, head) => {
      socket.on('error', () => socket.destroy());
      void this.behind.then((app) => app?.server.emit('upgrade', request, socket, head) ?? socket.destroy());
    });
    await once(door.listen(address.port, address.host), 'listening').catch((error: unknown) => {
      throw explainListening(error, address);
    });
    const { address: host, port } = door.address() as AddressInfo;
    return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
  }

  /** Closes the old server first, as a database has one owner. Requests wait meanwhile. */
  async replace(start: () => Promise<FastifyInstance>): Promise<void> {
    const started = this.behind.then(async (old) => {
      await old?.close();
      return start();
    });
    this.behind = started.catch(() => undefined);
    await started;
  }

  tell(change: Partial<DevStatus>): void {
    this.status = { ...this.status, ...change };
    for (const page of this.pages) this.update(page);
  }

  private update(page: ServerResponse): void {
    page.write(`retry: 500\ndata: ${JSON.stringify(this.status)}\n\n`);
  }

  private async answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const begin = (status: number, type: string): ServerResponse =>
      response.writeHead(status, { 'content-type': `${type}; charset=utf-8`, 'cache-control': 'no-store' });
    const path = request.url?.split('?')[0];
    if (path === '/__dev/client.js') begin(200, 'text/javascript').end(browserScript('dev.js'));
    else if (path === '/__dev/status') {
      this.pages.add(response.on('close', () => this.pages.delete(response)));
      this.update(begin(200, 'text/event-stream'));
    } else if (path === '/__dev/fault' && request.headers.origin === `http://${request.headers.host}`) {
      request.once('data', (text: Buffer) =>
        console.error(printable(`In the page: ${text.toString('utf8', 0, MAX_FAULT_BYTES)}`)),
      );
      request.once('end', () => response.writeHead(204).end());
    } else {
      const app = await this.behind;
      if (app) app.server.emit('request', request, response);
      else begin(path === '/' ? 200 : 503, 'text/html').end(WAITING_PAGE);
    }
  }
}
