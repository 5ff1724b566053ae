import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { io } from 'socket.io-client';
import type { Contender } from './contender.js';
import { stepNumber, type Step } from './march.js';

/** The floor: emit, acknowledge and pass on, with no rules and nothing stored. */
export const bareSocketIo: Contender = {
  async serve() {
    const server = createServer();
    new Server(server).on('connection', (socket) => {
      const { room } = socket.handshake.auth as { room: string };
      void socket.join(room);
      socket.on('move', (step: Step, acknowledge: () => void) => {
        socket.to(room).emit('move', step);
        acknowledge();
      });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return server;
  },

  async startDuel(url) {
    const auth = { room: randomUUID() };
    const sockets = [0, 1].map(() => io(url, { auth, transports: ['websocket'], forceNew: true }));
    await Promise.all(sockets.map((socket) => new Promise<void>((resolve) => socket.once('connect', resolve))));
    let count = 0;
    return {
      async move() {
        const step = stepNumber(count++);
        const heard = new Promise((resolve) => sockets[1 - step.seat].once('move', resolve));
        await Promise.all([sockets[step.seat].emitWithAck('move', step), heard]);
      },
      end: () => Promise.resolve(sockets.forEach((socket) => socket.close())),
    };
  },
};
