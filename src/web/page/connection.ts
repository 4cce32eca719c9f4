/** The page's WebSocket, which it makes again by itself for as long as its session may still be there. */
import { ENDINGS, PULSE, type ToPage, type ToServer } from '../protocol.js';

const RETRY_MS = { first: 250, longest: 4000 };

export interface Listener {
  opened(): void;
  received(message: ToPage): void;
  /** Another try follows. */
  dropped(): void;
  /** None does. */
  ended(isByHost: boolean, reason: string): void;
}

export class Connection {
  private socket: WebSocket | undefined;
  private retryMs = RETRY_MS.first;
  private pulsesMissed = 0;

  constructor(private readonly listener: Listener) {
    // A connection that has died may not be closed for many minutes.
    setInterval(() => this.socket && ++this.pulsesMissed > PULSE.mostMissed && this.retry(), PULSE.everyMs);
  }

  open(): void {
    const socket = new WebSocket(`${location.origin.replace(/^http/, 'ws')}/terminal${location.search}`);
    this.socket = socket;
    this.pulsesMissed = 0;
    socket.onopen = () => this.listener.opened();
    socket.onmessage = ({ data }) => {
      this.retryMs = RETRY_MS.first;
      this.pulsesMissed = 0;
      this.listener.received(JSON.parse(data as string) as ToPage);
    };
    socket.onclose = ({ code, reason }) => {
      if (!Object.values(ENDINGS).includes(code)) return this.retry();
      this.socket = undefined;
      this.listener.ended(code === ENDINGS.byHost, reason);
    };
  }

  send(message: ToServer): void {
    if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(message));
  }

  private retry(): void {
    Object.assign(this.socket!, { onopen: null, onmessage: null, onclose: null }).close();
    this.socket = undefined;
    setTimeout(() => this.open(), this.retryMs);
    this.retryMs = Math.min(2 * this.retryMs, RETRY_MS.longest);
    this.listener.dropped();
  }
}
