import type { ConnectOptions, RemoteSession } from './remote-session.js';

/** Opens a match on the server at `url`. Rejects with a `ServerError` when it cannot. */
export async function connect(url: string, options: ConnectOptions): Promise<RemoteSession> {
  // socket.io is loaded only for those who play online.
  const { OnlineSession } = await import('./online-session.js');
  const session = new OnlineSession(url, options);
  await session.opened;
  return session;
}
