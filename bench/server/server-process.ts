// Runs one contender's server, and answers the load's process with its readings.
import type { AddressInfo, Socket } from 'node:net';
import { liveMegabytes } from '../measure.js';
import { CONTENDERS, type ContenderName } from './contenders.js';

export interface Reading {
  /** Of all its threads, user and system. */
  readonly cpuMicros: number;
  /** Written to the open connections, with WebSocket framing. */
  readonly bytes: number;
  /** Only when asked for, since measuring it collects the garbage. */
  readonly megabytes: number;
}

const [name, folder] = process.argv.slice(2);
const server = await CONTENDERS[name as ContenderName].serve(folder);

const sockets = new Set<Socket>();
server.on('upgrade', ({ socket }: { socket: Socket }) => {
  sockets.add(socket);
  socket.once('close', () => sockets.delete(socket));
});

process.on('message', (question) => {
  const { user, system } = process.cpuUsage();
  const bytes = [...sockets].reduce((total, socket) => total + socket.bytesWritten, 0);
  process.send?.({
    cpuMicros: user + system,
    bytes,
    megabytes: question === 'memory' ? liveMegabytes() : NaN,
  } satisfies Reading);
});
process.on('disconnect', () => process.exit());
process.send?.((server.address() as AddressInfo).port);
