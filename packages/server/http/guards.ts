import type { IncomingMessage } from 'node:http';
import proxyAddr from '@fastify/proxy-addr';
import { normalizeIP } from '@fastify/rate-limit';
import type { Settings } from '../settings.js';

/** What HTTP requests and sockets are both checked by. */
export class Guards {
  private readonly isProxy: (address: string, hop: number) => boolean;
  private readonly origins: ReadonlySet<string>;

  constructor({ trustProxy, origins }: Settings) {
    this.isProxy = proxyAddr.compile([...trustProxy]);
    this.origins = new Set(
      origins.map((origin) => {
        if (!/^https?:\/\//.test(origin) || !URL.canParse(origin))
          throw new Error(`The origin "${origin}" must look like https://example.org.`);
        return new URL(origin).origin;
      }),
    );
  }

  /** The client's address: the nearest that is no trusted proxy. For IPv6 its /64, which one client can roam freely. */
  addressOf(request: IncomingMessage): string {
    return normalizeIP(proxyAddr(request, this.isProxy) ?? '');
  }

  isListed(origin: string | undefined): boolean {
    return origin !== undefined && this.origins.has(origin);
  }

  /** A request without an Origin is no page's, so no visitor's browser is being borrowed for it. */
  allowsOrigin({ headers, socket }: IncomingMessage): boolean {
    const { origin } = headers;
    if (origin === undefined || this.isListed(origin)) return true;
    const forwarded = this.isProxy(socket.remoteAddress ?? '', 0) ? headers['x-forwarded-host'] : undefined;
    return URL.canParse(origin) && new URL(origin).host === (forwarded ?? headers.host);
  }
}
