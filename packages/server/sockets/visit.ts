import type { Socket } from 'socket.io';
import type { Farewell } from 'tilewright/engine';
import type { Hello, ServerMessages } from '#engine';
import type { Link } from '../host/audience.js';

/** A socket's stay with one owner of its match. Once it is over, nothing from that owner reaches the client. */
export class Visit implements Link {
  private isOver = false;

  constructor(
    private readonly socket: Socket,
    readonly hello: Hello,
    private readonly onLost: () => void,
  ) {}

  get isOpen(): boolean {
    return !this.isOver && this.socket.connected;
  }

  send<Name extends keyof ServerMessages>(name: Name, ...payload: Parameters<ServerMessages[Name]>): void {
    if (!this.isOver) this.socket.emit<string>(name, ...payload);
  }

  end(farewell: Farewell): void {
    if (this.isOver) return;
    this.send('farewell', farewell);
    this.socket.disconnect(true);
  }

  lose(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.onLost();
  }
}
