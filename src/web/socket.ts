/** One page's WebSocket: what it may say, and whether it is still there. */
import type { WebSocket } from 'ws';
import { z } from 'zod';
import { MOST_GRAPHS } from '../ca7/commands/graphs.js';
import { deviceOfType, type Device } from '../tn3270/device.js';
import type { Page, PageTerminal } from './page-terminal.js';
import { ENDINGS, LONGEST_PASTED_LINE, MOST_TEXT_LINES, PULSE, type ToPage, type ToServer } from './protocol.js';
import type { Sessions } from './sessions.js';

/** The longest paste fits, at two bytes to a character. */
export const LONGEST_MESSAGE_BYTES = 2 << 20;
const MOST_UNSENT_BYTES = 8 << 20;
/** How long a page has to show that it is there, when another asks for its session. */
const CHALLENGE_MS = 2000;

const jobName = z
  .string()
  .regex(/^[A-Z0-9$#@]{1,8}$/)
  .optional();
const cell = z.int().min(0).max(131);

const toServer: z.ZodType<ToServer> = z.discriminatedUnion('type', [
  z.object({ type: z.literal('hello'), token: z.uuid().optional() }),
  z.object({
    type: z.literal('key'),
    key: z.string().regex(/^(ENTER|CLEAR|ATTN|SYSREQ|PA[1-3]|PF([1-9]|1\d|2[0-4]))$/),
    cursor: z.object({ row: cell, column: cell }),
    changed: z.record(z.string(), z.string()),
    paste: z
      .object({
        lines: z.array(z.string().max(LONGEST_PASTED_LINE)).max(MOST_TEXT_LINES),
        field: z.string().max(32).optional(),
        isWithin: z.boolean(),
      })
      .optional(),
  }),
  z.object({
    type: z.literal('look'),
    look: z.object({
      tab: z.enum(['flow', 'timeline', 'graphs', 'training', 'class']),
      application: z.string().max(8).optional(),
      around: jobName,
      job: jobName,
      charts: z.array(z.string().max(5)).max(MOST_GRAPHS).optional(),
      days: z.int().min(1).max(366).optional(),
      hours: z.number().min(1).max(48),
      shiftHours: z
        .number()
        .min(-24 * 400)
        .max(24 * 7),
    }),
  }),
  z.object({
    type: z.literal('control'),
    command: z
      .string()
      .max(79)
      .regex(/^(\/SIM,\S+|TRAIN,HINT)$/),
  }),
]);

export function attend(socket: WebSocket, sessions: Sessions, model: string, address: string): void {
  socket.on('error', () => socket.terminate());
  const device = deviceOfType(`IBM-3279-${model}-E`);
  if (device) new PageSocket(socket, sessions, { ...device, colour: true, highlighting: true }, address).open();
  else socket.close(ENDINGS.badMessage, 'The model must be 2, 3, 4 or 5');
}

class PageSocket implements Page {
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

  close(code: number, reason: string): void {
    this.socket.close(code, reason);
  }

  drop(): void {
    this.socket.terminate();
  }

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
    const message = toServer.safeParse(parsed(text)).data;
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

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
