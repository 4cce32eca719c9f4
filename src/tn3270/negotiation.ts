/** From a new connection to 3270 mode: TN3270E (RFC 2355) if the client will, plain TN3270 (RFC 1576) if not. */
import { deviceOfType, type Device } from './device.js';
import { ProtocolError } from './limits.js';
import { isLuName, type LuPool } from './lu-pool.js';
import { OptionSide } from './telnet-options.js';
import { Command, frameSubnegotiation, nameOf, Option } from './telnet.js';
import { Functions, Reason, Word } from './tn3270e.js';
import type { Trace } from './trace.js';

export const NOT_A_3270 =
  'This port serves IBM 3270 terminals: connect with a TN3270 emulator, such as x3270 or c3270.';

const TERMINAL_TYPE_IS = 0;
const TERMINAL_TYPE_SEND = 1;
/** More than any real client's list of types, or of LU names to try. */
const MOST_OFFERS = 32;
const RECORD_OPTIONS = [Option.EOR, Option.BINARY];

export interface Agreement {
  readonly device: Device;
  readonly luName: string;
  /** The TN3270E functions agreed, or undefined in plain TN3270. */
  readonly functions: ReadonlySet<number> | undefined;
}

export class Negotiation {
  /** Set once both sides are in 3270 mode. */
  agreement: Agreement | undefined;

  private readonly ours: OptionSide;
  private readonly theirs: OptionSide;
  private readonly offers: string[] = [];
  private plain = false;
  private claimed: { device: Device; luName: string } | undefined;

  constructor(
    private readonly lus: LuPool,
    private readonly send: (bytes: Buffer) => void,
    private readonly trace: Trace | undefined,
  ) {
    const sendOption = (verb: number, option: number): void => {
      trace?.(`> ${nameOf(Command, verb)} ${nameOf(Option, option)}`);
      send(Buffer.of(Command.IAC, verb, option));
    };
    this.ours = new OptionSide('ours', RECORD_OPTIONS, sendOption);
    this.theirs = new OptionSide('theirs', Object.values(Option), sendOption);
  }

  start(): void {
    this.theirs.ask(Option.TN3270E);
  }

  releaseLu(): void {
    if (this.claimed) this.lus.release(this.claimed.luName);
    this.claimed = undefined;
  }

  option(verb: number, option: number): void {
    this.trace?.(`< ${nameOf(Command, verb)} ${nameOf(Option, option)}`);
    const wanted = verb === Command.WILL || verb === Command.DO;
    const side = verb === Command.WILL || verb === Command.WONT ? this.theirs : this.ours;
    if (!side.receive(option, wanted)) return;

    if (option === Option.TN3270E) {
      if (!wanted) this.fallBack();
      else if (!this.plain) this.sendTn3270e('SEND DEVICE-TYPE', Word.SEND, Word.DEVICE_TYPE);
    } else if (this.plain) {
      if (!wanted && !(this.agreement && option === Option.TERMINAL_TYPE)) throw new ProtocolError(NOT_A_3270);
      if (wanted && option === Option.TERMINAL_TYPE && !this.claimed) this.askTerminalType();
      this.finishPlain();
    }
  }

  subnegotiation(option: number, body: Buffer): void {
    if (this.agreement || !this.theirs.isOn(option)) return;
    const [subject, verb] = body;
    if (this.plain) {
      if (option === Option.TERMINAL_TYPE && subject === TERMINAL_TYPE_IS)
        this.terminalType(body.toString('latin1', 1));
    } else if (option === Option.TN3270E) {
      if (subject === Word.DEVICE_TYPE && verb === Word.REQUEST) this.deviceRequest(body.subarray(2));
      if (subject === Word.FUNCTIONS) this.functions(verb === Word.IS, [...body.subarray(2)]);
    }
  }

  private deviceRequest(request: Buffer): void {
    const split = request.findIndex((byte) => byte === Word.CONNECT || byte === Word.ASSOCIATE);
    const type = request.toString('latin1', 0, split < 0 ? undefined : split);
    const wantedLu = split < 0 ? undefined : request.toString('latin1', split + 1).toUpperCase();
    this.trace?.(`< DEVICE-TYPE REQUEST ${type}${wantedLu ? ` CONNECT ${wantedLu}` : ''}`);
    this.noteOffer(type);

    const device = deviceOfType(type);
    if (request[split] === Word.ASSOCIATE) return this.reject(Reason.UNSUPPORTED_REQ);
    if (!device) return this.reject(Reason.INV_DEVICE_TYPE);
    if (wantedLu && !isLuName(wantedLu)) return this.reject(Reason.INV_NAME);
    const luName = this.claim(device, wantedLu);
    if (!luName) return this.reject(Reason.DEVICE_IN_USE);
    const names = [...Buffer.from(type), Word.CONNECT, ...Buffer.from(luName)];
    this.sendTn3270e(`DEVICE-TYPE IS ${type} CONNECT ${luName}`, Word.DEVICE_TYPE, Word.IS, ...names);
  }

  private reject(reason: number): void {
    const description = `DEVICE-TYPE REJECT ${nameOf(Reason, reason)}`;
    this.sendTn3270e(description, Word.DEVICE_TYPE, Word.REJECT, Word.REASON, reason);
  }

  /** An acceptable list is answered with IS at once: some clients stall on a needless counter-request. */
  private functions(isAnswer: boolean, list: number[]): void {
    const names = (codes: number[]): string => codes.map((code) => nameOf(Functions, code)).join(' ');
    this.trace?.(`< FUNCTIONS ${isAnswer ? 'IS' : 'REQUEST'} ${names(list)}`);
    if (!this.claimed) return;
    const possible = list.filter((code) => Object.values<number>(Functions).includes(code));
    if (possible.length < list.length) {
      this.noteOffer(names(list));
      return this.sendTn3270e(`FUNCTIONS REQUEST ${names(possible)}`, Word.FUNCTIONS, Word.REQUEST, ...possible);
    }
    if (!isAnswer) this.sendTn3270e(`FUNCTIONS IS ${names(list)}`, Word.FUNCTIONS, Word.IS, ...list);
    this.agreement = { ...this.claimed, functions: new Set(list) };
  }

  private fallBack(): void {
    if (this.plain) return;
    if (this.agreement) throw new ProtocolError('The client left TN3270E mode.');
    this.plain = true;
    this.releaseLu();
    this.offers.length = 0;
    if (this.theirs.isOn(Option.TERMINAL_TYPE)) this.askTerminalType();
    else this.theirs.ask(Option.TERMINAL_TYPE);
  }

  private askTerminalType(): void {
    this.trace?.('> TERMINAL-TYPE SEND');
    this.send(frameSubnegotiation(Option.TERMINAL_TYPE, Buffer.of(TERMINAL_TYPE_SEND)));
  }

  /** A client marks the end of its list by repeating a type (RFC 1091). */
  private terminalType(offer: string): void {
    this.trace?.(`< TERMINAL-TYPE IS ${offer}`);
    if (this.claimed) return;
    const [, type = '', wantedLu] = /^([^@]*)(?:@(.*))?$/s.exec(offer.toUpperCase()) ?? [];
    const device = deviceOfType(type);
    const isUsable = !wantedLu || isLuName(wantedLu);
    if (device && isUsable && this.claim(device, wantedLu)) {
      for (const option of RECORD_OPTIONS) [this.theirs, this.ours].forEach((side) => side.ask(option));
      return this.finishPlain();
    }
    if (this.offers.includes(offer)) {
      if (!device) throw new ProtocolError(NOT_A_3270);
      throw new ProtocolError(isUsable ? `LU ${wantedLu} is in use.` : 'An LU name is 1 to 8 letters and digits.');
    }
    this.noteOffer(offer);
    this.askTerminalType();
  }

  private finishPlain(): void {
    if (this.claimed && RECORD_OPTIONS.every((option) => this.ours.isOn(option) && this.theirs.isOn(option))) {
      this.agreement ??= { ...this.claimed, functions: undefined };
    }
  }

  private claim(device: Device, wantedLu: string | undefined): string | undefined {
    this.releaseLu();
    const luName = this.lus.claim(wantedLu || undefined);
    if (luName) this.claimed = { device, luName };
    return luName;
  }

  private noteOffer(offer: string): void {
    if (this.offers.push(offer) > MOST_OFFERS) throw new ProtocolError(NOT_A_3270);
  }

  private sendTn3270e(description: string, ...body: number[]): void {
    this.trace?.(`> ${description}`);
    this.send(frameSubnegotiation(Option.TN3270E, Buffer.from(body)));
  }
}
