import { once } from 'node:events';
import net from 'node:net';
import tls from 'node:tls';
import { DEFAULT_LIMITS, type Limits } from './limits.js';
import { LuPool } from './lu-pool.js';
import { NOT_A_3270 } from './negotiation.js';
import { Outbox } from './outbox.js';
import { Protocol, type ProtocolOptions } from './protocol.js';
import type { SessionOptions } from './session.js';
import { END_OF_RECORD } from './telnet.js';
import type { Trace } from './trace.js';

export interface ServerOptions extends SessionOptions {
  /** 0 takes any free port. */
  readonly port: number;
  /** Loopback by default. */
  readonly host?: string | undefined;
  /** A certificate and key, in PEM. With them, the port speaks TLS only. */
  readonly tls?: { readonly cert: Buffer; readonly key: Buffer } | undefined;
  readonly limits?: Partial<Limits>;
  /** Takes each line of the trace, which starts with the number of its connection. */
  readonly trace?: Trace | undefined;
  /** Told of an exception from the application. That terminal is disconnected, and the others go on. */
  readonly onError?: (error: unknown) => void;
}

export interface Tn3270Server {
  readonly host: string;
  readonly port: number;
  close(): Promise<void>;
}

/** How long a closing connection has to take its last bytes. */
const LINGER_MS = 2_000;

export async function listen(options: ServerOptions): Promise<Tn3270Server> {
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const protocolOptions = { ...options, limits, lus: new LuPool() };
  const outbox = new Outbox();
  let connections = 0;
  const accept = (socket: net.Socket): void => {
    const number = ++connections;
    const trace = options.trace && ((line: string) => options.trace?.(`#${number} ${printable(line)}`));
    new Connection(socket, outbox, protocolOptions, trace, options.onError).open();
  };

  const server = options.tls
    ? tls.createServer({ ...options.tls, handshakeTimeout: limits.negotiationMs }, accept)
    : net.createServer(accept);
  server.maxConnections = limits.connections;
  server.on('tlsClientError', (error: Error, socket: tls.TLSSocket) => {
    options.trace?.(`TLS handshake failed: ${printable(error.message)}`);
    socket.destroy();
  });
  const sockets = new Set<net.Socket>();
  server.on('connection', (socket: net.Socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));

  await once(server.listen(options.port, options.host ?? '127.0.0.1'), 'listening');
  server.on('error', (error) => options.onError?.(error));
  const { address, port } = server.address() as net.AddressInfo;
  return {
    host: address,
    port,
    async close() {
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}

function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, '?');
}

/** Joins a Protocol to its socket, and keeps the limits that involve time. */
class Connection {
  private readonly protocol: Protocol;
  private readonly limits: Limits;
  private readonly timers: NodeJS.Timeout[] = [];
  private awaitingQuery = false;

  constructor(
    private readonly socket: net.Socket,
    private readonly outbox: Outbox,
    options: ProtocolOptions,
    private readonly trace: Trace | undefined,
    private readonly onError: ServerOptions['onError'],
  ) {
    this.limits = options.limits;
    this.protocol = new Protocol(
      { send: (bytes) => this.send(bytes), close: () => this.close(), address: socket.remoteAddress, trace },
      options,
    );
  }

  open(): void {
    const { socket, protocol, limits } = this;
    this.trace?.(`connected from ${socket.remoteAddress}`);
    socket.setNoDelay(true);
    socket.on('data', (chunk: Buffer) => this.receive(chunk));
    socket.on('error', (error) => this.trace?.(error.message));
    socket.on('end', () => this.guarded(() => protocol.closed()));
    socket.on('close', () => {
      this.trace?.('disconnected');
      this.timers.forEach(clearTimeout);
      this.guarded(() => protocol.closed());
    });
    this.after(limits.greetingDelayMs, () => protocol.greet());
    this.after(limits.negotiationMs, () => protocol.phase === 'negotiating' && protocol.refuse(NOT_A_3270));
    this.timers.push(setInterval(() => protocol.keepAlive(), limits.keepaliveMs));
  }

  /** One record for each turn of the event loop, so that a client which floods us waits like any other. */
  private receive(chunk: Buffer): void {
    if (!this.socket.writable) return void this.socket.resume();
    const end = chunk.indexOf(END_OF_RECORD);
    const taken = end < 0 ? chunk.length : end + END_OF_RECORD.length;
    this.guarded(() => this.protocol.receive(chunk.subarray(0, taken)));

    if (this.protocol.phase === 'querying' && !this.awaitingQuery) {
      this.awaitingQuery = true;
      this.after(this.limits.queryMs, () => this.protocol.giveUpQuery());
    }
    if (taken === chunk.length) return void this.socket.resume();
    this.socket.pause();
    setImmediate(() => this.receive(chunk.subarray(taken)));
  }

  private send(bytes: Buffer): void {
    if (!this.socket.writable) return;
    this.outbox.send(this.socket, bytes);
    if (this.socket.writableLength <= this.limits.unsentBytes) return;
    this.trace?.(`cut off: more than ${this.limits.unsentBytes} bytes are waiting for the client to read them`);
    this.socket.destroy();
  }

  private close(): void {
    this.socket.end();
    this.protocol.closed();
    this.after(LINGER_MS, () => this.socket.destroy());
  }

  private after(milliseconds: number, action: () => unknown): void {
    this.timers.push(setTimeout(() => this.guarded(action), milliseconds));
  }

  private guarded(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.onError?.(error);
      this.socket.destroy();
    }
  }
}
