import { ProtocolError, type Limits } from './limits.js';
import type { LuPool } from './lu-pool.js';
import { Negotiation, NOT_A_3270 } from './negotiation.js';
import { Session, type SessionOptions, type Wire } from './session.js';
import { Command, TelnetParser } from './telnet.js';

export interface ProtocolOptions extends SessionOptions {
  readonly lus: LuPool;
  readonly limits: Limits;
}

const HTTP_REQUEST = /^(GET|HEAD|POST|PUT|DELETE|OPTIONS|PATCH) /;
const HTTP_REFUSAL = 'HTTP/1.1 400 Bad Request\r\nContent-Type: text/plain\r\nConnection: close\r\n\r\n';

/** One connection's whole protocol. It takes bytes and gives bytes, and has neither a socket nor a timer. */
export class Protocol {
  private readonly parser: TelnetParser;
  private session: Session | undefined;
  private greeted = false;
  private ended = false;
  private readonly negotiation = new Negotiation(this.options.lus, (bytes) => this.wire.send(bytes), this.wire.trace);

  constructor(
    private readonly wire: Wire,
    private readonly options: ProtocolOptions,
  ) {
    const whileOpen =
      <Arguments extends unknown[]>(handle: (...values: Arguments) => void) =>
      (...values: Arguments): void => {
        if (this.ended) return;
        handle(...values);
        this.openSessionWhenAgreed();
      };
    this.parser = new TelnetParser(
      {
        record: whileOpen((bytes) => this.session?.record(bytes)),
        command: whileOpen((command) => this.session?.command(command)),
        option: whileOpen((verb, option) => this.negotiation.option(verb, option)),
        subnegotiation: whileOpen((option, body) => this.negotiation.subnegotiation(option, body)),
      },
      options.limits,
    );
  }

  get phase(): 'negotiating' | 'querying' | 'ready' {
    return !this.session ? 'negotiating' : this.session.started ? 'ready' : 'querying';
  }

  greet(): void {
    if (this.greeted || this.ended) return;
    this.greeted = true;
    this.negotiation.start();
  }

  receive(chunk: Buffer): void {
    if (this.ended) return;
    try {
      if (chunk[0] === Command.IAC) this.greet();
      this.parser.push(chunk);
      if (!this.session) this.refuseText(this.parser.takeUnfinished().toString('latin1'));
    } catch (error) {
      if (!(error instanceof ProtocolError)) throw error;
      this.refuse(error.message);
    }
  }

  /** Stops waiting for the query reply. */
  giveUpQuery(): void {
    this.session?.start();
  }

  keepAlive(): void {
    if (this.session) this.wire.send(Buffer.of(Command.IAC, Command.NOP));
  }

  /** Ends the connection. A client that is not in 3270 mode is told why, in one line. */
  refuse(reason: string, preamble = ''): void {
    if (this.ended) return;
    this.wire.trace?.(`cut off: ${reason}`);
    if (!this.session) this.wire.send(Buffer.from(`${preamble}${reason}\r\n`));
    this.wire.close();
    this.closed();
  }

  /** However the connection ended, this frees its LU. */
  closed(): void {
    if (this.ended) return;
    this.ended = true;
    this.negotiation.releaseLu();
    this.session?.closed();
  }

  /** No emulator sends text before it has negotiated. */
  private refuseText(text: string): void {
    if (text !== '') this.refuse(NOT_A_3270, HTTP_REQUEST.test(text) ? HTTP_REFUSAL : '');
  }

  private openSessionWhenAgreed(): void {
    if (this.session || !this.negotiation.agreement) return;
    this.session = new Session(this.negotiation.agreement, this.wire, this.options);
    this.session.open();
  }
}
