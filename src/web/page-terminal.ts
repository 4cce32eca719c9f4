/** One tab's session: a terminal like any other, and the board that follows it. It outlives a connection. */
import { randomUUID, timingSafeEqual } from 'node:crypto';
import type { Attended } from '../ca7/terminal/online.js';
import type { Device } from '../tn3270/device.js';
import { LuPool } from '../tn3270/lu-pool.js';
import { allFields, type Key, type Screen, type Terminal } from '../tn3270/screen.js';
import { placeOf, setAway, type Place, type Backend } from './backend.js';
import { Feed } from './board/feed.js';
import { Controls } from './controls.js';
import { ENDINGS, MOST_TEXT_LINES, type KeyMessage, type ToServer, type User, type Welcome } from './protocol.js';
import type { Page } from './socket.js';

const names = new LuPool('WEB');
const EVERY_BYTE = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

export class PageTerminal implements Terminal {
  readonly luName = names.claim()!;
  page: Page | undefined;
  private feed: Feed | undefined;
  private conversation: Attended | undefined;
  private screen: Screen = { fields: [] };
  private logon: { operator: string; token: string; user: User } | undefined;
  private keysTaken = 0;
  private keysAnswered = 0;
  /** The editor's text as the page has it. */
  private sentText: string | undefined;
  private isEnded = false;
  private readonly controls = new Controls(this.backend);

  constructor(
    private readonly backend: Backend,
    readonly device: Device,
    readonly address: string,
    private readonly onEnd: () => void,
  ) {}

  /** Not before a logon, nor after a logoff, which may come from another terminal. */
  get isResumable(): boolean {
    return this.logon !== undefined && this.logon.operator === this.conversation?.session?.operator;
  }

  isResumedBy(token: string): boolean {
    return this.isResumable && timingSafeEqual(Buffer.from(token), Buffer.from(this.logon!.token));
  }

  /** The page takes the place of any other. */
  attach(page: Page, session: Welcome['session']): void {
    const { codePage } = this.device;
    this.letGo()?.drop();
    this.page = page;
    this.feed = new Feed(
      () => this.place,
      () => this.isResumable,
      (message) => page.send(message),
      (error) => this.backend.onError(error),
    );
    const characters = [...codePage.decode(EVERY_BYTE)].filter((each) => codePage.prints(each)).join('');
    page.send({ type: 'welcome', session, keysTaken: this.keysTaken, characters });
    this.guarded(() => {
      if (!this.conversation) return void (this.conversation = this.backend.application(this));
      setAway(this.conversation, false);
      this.sendScreen();
    });
  }

  detach(): void {
    this.letGo();
    this.guarded(() => setAway(this.conversation!, true));
  }

  end(code = ENDINGS.byHost, reason = ''): void {
    if (this.isEnded) return;
    this.isEnded = true;
    this.letGo()?.close(code, reason);
    this.onEnd();
    this.guarded(() => this.conversation?.closed?.());
    this.conversation = undefined;
    names.release(this.luName);
  }

  receive(message: Exclude<ToServer, { type: 'hello' }>): void {
    this.guarded(() => {
      if (message.type === 'look') this.feed?.turnTo(message.look);
      else if (message.type === 'key') this.press(message);
      else
        void this.controls.run(this.place, message.command).then((answer) => {
          this.page?.send(answer);
          this.feed?.hurry();
        });
    });
  }

  show(screen: Screen): void {
    const operator = this.conversation?.session?.operator;
    if (operator !== this.logon?.operator) {
      this.logon =
        operator === undefined ? undefined : { operator, token: randomUUID(), user: this.userNamed(operator) };
      this.sentText = undefined;
      this.feed?.startAfresh();
    }
    this.screen = screen;
    this.keysAnswered = this.keysTaken;
    if (this.page) this.sendScreen();
    // The work that has just ended may have taken the terminal to another system.
    else if (this.conversation) setAway(this.conversation, true);
  }

  /** It may be asked for in the middle of a command's transaction, so the session ends after that. */
  disconnect(): void {
    queueMicrotask(() => this.end());
  }

  private get place(): Place | undefined {
    return this.conversation && placeOf(this.backend, this.conversation);
  }

  /** Everybody in a classroom has a password. */
  private userNamed(name: string): User {
    const { system, classroom } = this.backend;
    return {
      name,
      hasPassword: classroom !== undefined || !system!.parts.ca7.security.operators.passwordless.includes(name),
    };
  }

  private letGo(): Page | undefined {
    const { page } = this;
    this.feed?.stop();
    this.page = this.feed = this.sentText = undefined;
    return page;
  }

  private sendScreen(): void {
    const { screen } = this;
    const fields = allFields(screen).map((field) => (field.hidden ? { ...field, text: '' } : field));
    this.page?.send({
      type: 'screen',
      screen: { fields, cursor: screen.cursor, alarm: screen.alarm },
      luName: this.luName,
      ...this.device.size,
      keysAnswered: this.keysAnswered,
      isEditor: screen.editedText !== undefined,
      token: this.logon?.token,
      user: this.logon?.user,
    });
    if (screen.editedText) this.sendText(screen.editedText());
    this.feed?.hurry();
  }

  private sendText(whole: readonly string[]): void {
    const lines = whole.slice(0, MOST_TEXT_LINES);
    const text = lines.join('\n');
    if (text !== this.sentText) this.page?.send({ type: 'text', lines, isCutShort: lines.length < whole.length });
    this.sentText = text;
  }

  /** As from a real terminal, only the screen's input fields are taken, each up to its length and in its code page. */
  private press({ key, cursor, changed: sent, paste: pasted }: KeyMessage): void {
    const { size, codePage } = this.device;
    const printed = (text: string): string[] => [...text].map((each) => (codePage.prints(each) ? each : '?'));
    if (this.keysAnswered < this.keysTaken) return;
    this.keysTaken++;
    if (key !== 'ENTER' && !key.startsWith('PF'))
      return this.conversation?.input({ key: key as Key, changed: new Map() });
    const changed = new Map<string, string>();
    for (const { input } of this.screen.fields) {
      if (input && Object.hasOwn(sent, input.name))
        changed.set(input.name, printed(sent[input.name]!).slice(0, input.length).join(''));
    }
    const position = { row: Math.min(cursor.row, size.rows - 1), column: Math.min(cursor.column, size.columns - 1) };
    const paste = pasted && { ...pasted, lines: pasted.lines.map((line) => printed(line).join('')) };
    this.conversation?.input({ key: key as Key, cursor: position, changed, paste });
  }

  private guarded(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.backend.onError(error);
      this.end(ENDINGS.fault, "The session ended through a fault of ca7sim's");
    }
  }
}
