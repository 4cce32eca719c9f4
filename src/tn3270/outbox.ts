import type { Socket } from 'node:net';

/** More would leave the clients idle while the server works. */
const MOST_HELD = 20;

/**
 * Sends in bursts, when enough has gathered or no more input waits. A write that has to wake its reader, such as a local
 * proxy, costs twice as much as one that finds it awake.
 */
export class Outbox {
  private readonly held: Socket[] = [];
  private isDue = false;

  send(socket: Socket, bytes: Buffer): void {
    socket.cork();
    socket.write(bytes);
    if (this.held.push(socket) >= MOST_HELD) return this.flush();
    if (this.isDue) return;
    this.isDue = true;
    setImmediate(() => {
      this.isDue = false;
      this.flush();
    });
  }

  private flush(): void {
    for (const socket of this.held.splice(0)) socket.uncork();
  }
}
