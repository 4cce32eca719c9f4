/** One page's WebSocket: what it may say, and whether it is still there. */
import type { WebSocket } from 'ws';
import { orUndefined } from '../base/attempts.js';
import { deviceOfType, type Device } from '../tn3270/device.js';
import type { PageTerminal } from './page-terminal.js';
import { ENDINGS, PULSE, type ToPage } from './protocol.js';
import type { Sessions } from './sessions.js';
import { toServer } from './to-server.js';

/** The longest paste fits, at two bytes to a character. */
export const LONGEST_MESSAGE_BYTES = 2 << 20;
const MOST_UNSENT_BYTES = 8 << 20;
/** How long a page has to show that it is there, when another asks for its session. */
const CHALLENGE_MS = 2000;

export function attend(socket: WebSocket, sessions: Sessions, model: string, address: string): void {
  socket.on('error', () => socket.terminate());
  const device = deviceOfType(`IBM-3279-${model}-E`);
  if (device) new Page(socket, sessions, { ...device, colour: true, highlighting: true }, address).open();
  else socket.close(ENDINGS.badMessage, 'The model must be 2, 3, 4 or 5');
}

/** The far end of one connection. */
export class Page {
  private terminal: PageTerminal | undefined;
  private hasSaidHello = false;
  private pulsesMissed = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly sessions: Sessions,
    readonly device: Device,
    readonly address: string,
  ) {}

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  open(): void {
    const { socket } = this;
    const pulse = setInterval(() => this.pulse(), PULSE.everyMs);
    socket.on('pong', () => (this.pulsesMissed = 0));
    socket.on('message', (data: Buffer) => this.receive(data.toString()));
    socket.on('close', () => {
      clearInterval(pulse);
      if (this.terminal?.page === this) this.sessions.keep(this.terminal);
    });
  }

  send(message: ToPage): void {
    if (this.socket.bufferedAmount > MOST_UNSENT_BYTES) this.drop();
    else this.socket.send(JSON.stringify(message));
  }

  /** With one of the `ENDINGS`. */
  close(code: number, reason: string): void {
    this.socket.close(code, reason);
  }

  /** Without a word. */
  drop(): void {
    this.socket.terminate();
  }

  /** Whether it is still there, which takes a moment to find out. */
  answers(): Promise<boolean> {
    const { socket } = this;
    return new Promise((resolve) => {
      const settle = (isThere: boolean): void => {
        clearTimeout(timer);
        socket.off('pong', onPong).off('close', onSilence);
        resolve(isThere);
      };
      const onPong = (): void => settle(true);
      const onSilence = (): void => settle(false);
      const timer = setTimeout(onSilence, CHALLENGE_MS);
      socket.on('pong', onPong).on('close', onSilence).ping();
    });
  }

  /** A page's script cannot see a ping, so it gets a message as well. */
  private pulse(): void {
    if (++this.pulsesMissed > PULSE.mostMissed) return this.drop();
    this.socket.ping();
    this.send({ type: 'pulse' });
  }

  private receive(text: string): void {
    const { terminal } = this;
    const message = toServer.safeParse(orUndefined(SyntaxError, (): unknown => JSON.parse(text))).data;
    if (message?.type === 'hello' && !this.hasSaidHello) void this.greet(message.token);
    else if (!message || message.type === 'hello' || !terminal)
      this.close(ENDINGS.badMessage, 'That is not a message of this protocol');
    else if (terminal.page === this) terminal.receive(message);
  }

  private async greet(token: string | undefined): Promise<void> {
    this.hasSaidHello = true;
    this.terminal = await this.sessions.admit(this, token);
  }
}
