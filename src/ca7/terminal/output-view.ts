import { Refusal, type Message } from '../../base/message.js';
import { paginate, turnPage, type PageMove } from '../../screens/paging.js';
import { THEME } from '../../screens/theme.js';
import type { Next } from '../../screens/view.js';
import type { Work } from '../../sim/work.js';
import { DEFAULT_SIZE, type Size } from '../../tn3270/device.js';
import type { Input, Look, Screen } from '../../tn3270/screen.js';
import { DEFAULT_KEYS } from '../commands/system/keyboard.js';
import { nameOfKey } from './keys.js';
import type { CommandView, OnlineSession } from './online.js';
import { linesOf, type Pages } from './pages.js';
import { asTyped, topLine } from './top-line.js';

const LOOKS = {
  inquiry: THEME.text,
  report: THEME.text,
  notice: THEME.notice,
  error: THEME.error,
  offer: THEME.notice,
};
const NOTICE = { row: 2, column: 67 };

/** A command's answer, a page at a time, under the command. */
export class OutputView implements CommandView {
  constructor(
    private readonly session: OnlineSession,
    readonly command: string,
    private readonly pages: Pages,
    readonly tone: keyof typeof LOOKS,
    private readonly index = 0,
    private readonly hasCursorAtEnd = false,
  ) {}

  static saying(session: OnlineSession, command: string, messages: readonly Message[]): OutputView {
    const pages = paginate(messages.flatMap(linesOf), DEFAULT_SIZE.rows - 2).map((body) => ({ head: [''], body }));
    const tone = messages.some((each) => each instanceof Refusal) ? 'error' : 'notice';
    return new OutputView(session, command, pages, tone);
  }

  /** A command on the top line, for the user to complete and enter. */
  static offering(session: OnlineSession, text: string, warning?: Message): OutputView {
    const page = warning ? { head: [''], body: linesOf(warning) } : { head: [], body: [] };
    return new OutputView(session, text.replace(/#$/, ''), [page], 'offer', 0, text.endsWith('#'));
  }

  get page(): string[] {
    const { head, body } = this.pages.at(this.index)!;
    return [this.command, ...head, ...body];
  }

  render(size: Size): Screen {
    const { head, body } = this.pages.at(this.index)!;
    const lookOf = (line: number): Look => (line < head.length ? THEME.heading : LOOKS[this.tone]);
    const lines = [...head, ...body].map((text, line) => ({ row: line + 1, column: 1, text, ...lookOf(line) }));
    // A listing has a blank line under its page number, and messages have one above them.
    const notice = { ...NOTICE, ...(head[1] !== '' && { row: 1 }), text: this.session.notice, ...THEME.notice };
    const { command, hasCursorAtEnd } = this;
    return {
      fields: [topLine(command, size), ...[...lines, notice].filter(({ text }) => text !== '')],
      cursor: hasCursorAtEnd ? { row: 0, column: Math.min(command.length + 1, size.columns - 1) } : undefined,
      alarm: this.tone === 'error',
    };
  }

  respond(input: Input, size: Size): Next | Work<Next> {
    return this.session.intercept(this, this.withOffer(input), size) ?? this.press(input, size);
  }

  /** Its keys only page, or ask again. */
  afterGoingBack(input: Input, size: Size): Next | Work<Next> {
    return this.session.interceptAfterGoingBack(this, this.withOffer(input), size) ?? this.respond(input, size);
  }

  turnPage(move: PageMove): Next {
    const index = turnPage(this.index, move, this.pages.length);
    return new OutputView(this.session, this.command, this.pages, this.tone, index);
  }

  private withOffer(input: Input): Input {
    const isUntouched = this.tone === 'offer' && input.key === 'ENTER' && input.changed.size === 0;
    return isUntouched ? asTyped(this.command) : input;
  }

  /** Enter on an inquiry's last page asks again, which is how an operator watches the queues. */
  private press({ key }: Input, size: Size): Next | Work<Next> {
    const isAtEnd = this.index === this.pages.length - 1;
    if (key === 'ENTER' && isAtEnd && this.tone === 'inquiry') return this.session.enter(this.command, this, size);
    const hasMessages = key === 'PF3' && this.session.messagesWaiting > 0;
    if (key === 'PF1' || key === 'PF2' || hasMessages)
      return this.session.enter(DEFAULT_KEYS[nameOfKey(key)]!, this, size);
    if (key === 'PF3') return this.session.lastPanel ?? this.session.show('MENU');
    if (key === 'PF7' || key === 'PA2') return this.turnPage({ by: -1 });
    return key === 'ENTER' || key === 'PF8' || key === 'PA1' ? this.turnPage({ by: 1 }) : this;
  }
}
