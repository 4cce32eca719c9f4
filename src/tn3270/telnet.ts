/** The telnet layer (RFC 854), with the records of RFC 885. */
import { ProtocolError, type Limits } from './limits.js';

export const Command = {
  EOR: 0xef,
  SE: 0xf0,
  NOP: 0xf1,
  BRK: 0xf3,
  IP: 0xf4,
  AO: 0xf5,
  AYT: 0xf6,
  SB: 0xfa,
  WILL: 0xfb,
  WONT: 0xfc,
  DO: 0xfd,
  DONT: 0xfe,
  IAC: 0xff,
} as const;

export const Option = { BINARY: 0, TERMINAL_TYPE: 24, EOR: 25, TN3270E: 40 } as const;

const { IAC, EOR, SB, SE, WILL } = Command;

export const END_OF_RECORD = Buffer.of(IAC, EOR);

export interface TelnetListener {
  record(bytes: Buffer): void;
  command(command: number): void;
  option(verb: number, option: number): void;
  subnegotiation(option: number, body: Buffer): void;
}

/** Takes bytes in any chunks, and reports whole records and commands. Commands may arrive inside a record. */
export class TelnetParser {
  private state: 'data' | 'command' | 'option' = 'data';
  private verb = 0;
  private data: number[] = [];
  private subnegotiation: number[] | undefined;

  constructor(
    private readonly listener: TelnetListener,
    private readonly limits: Pick<Limits, 'recordBytes' | 'subnegotiationBytes'>,
  ) {}

  /** Removes and gives the data that no end of record has claimed yet. */
  takeUnfinished(): Buffer {
    const bytes = Buffer.from(this.data);
    this.data = [];
    return bytes;
  }

  push(chunk: Buffer): void {
    for (const byte of chunk) {
      const { state } = this;
      this.state = 'data';
      if (state === 'option') this.listener.option(this.verb, byte);
      else if (state === 'command') this.command(byte);
      else if (byte === IAC) this.state = 'command';
      else this.keep(byte);
    }
  }

  private command(byte: number): void {
    if (byte === IAC) this.keep(byte);
    else if (byte >= WILL) {
      this.state = 'option';
      this.verb = byte;
    } else if (byte === SB) this.subnegotiation = [];
    else if (byte === SE) this.endSubnegotiation();
    else if (byte === EOR) this.listener.record(this.takeUnfinished());
    else this.listener.command(byte);
  }

  private keep(byte: number): void {
    const { recordBytes, subnegotiationBytes } = this.limits;
    if (!this.subnegotiation) {
      if (this.data.push(byte) > recordBytes) throw new ProtocolError(`A record is longer than ${recordBytes} bytes.`);
    } else if (this.subnegotiation.push(byte) > subnegotiationBytes) {
      throw new ProtocolError(`A subnegotiation is longer than ${subnegotiationBytes} bytes.`);
    }
  }

  private endSubnegotiation(): void {
    const [option, ...body] = this.subnegotiation ?? [];
    this.subnegotiation = undefined;
    if (option !== undefined) this.listener.subnegotiation(option, Buffer.from(body));
  }
}

function escaped(bytes: Buffer): Buffer {
  return bytes.includes(IAC) ? Buffer.from([...bytes].flatMap((byte) => (byte === IAC ? [IAC, IAC] : byte))) : bytes;
}

export function frameRecord(...parts: Buffer[]): Buffer {
  return Buffer.concat([...parts.map(escaped), END_OF_RECORD]);
}

export function frameSubnegotiation(option: number, body: Buffer): Buffer {
  return Buffer.concat([Buffer.of(IAC, SB, option), escaped(body), Buffer.of(IAC, SE)]);
}

/** A code's name in one of the tables of constants, for the trace. */
export function nameOf(table: Record<string, number>, code: number): string {
  const name = Object.keys(table).find((each) => table[each] === code);
  return name?.replaceAll('_', '-') ?? String(code);
}
