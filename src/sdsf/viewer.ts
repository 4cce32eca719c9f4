import { errorFrom } from '../base/attempts.js';
import type { Console } from '../jes/console/console.js';
import type { Jes } from '../jes/jes.js';
import { SpoolView } from '../jes/spool-view.js';
import type { Next, View } from '../screens/view.js';
import type { Identity } from '../security/authority.js';
import type { Work } from '../sim/work.js';
import { upperCase } from '../syntax/statement.js';
import type { Size } from '../tn3270/device.js';
import type { Input, Position, Screen } from '../tn3270/screen.js';
import { Browser } from './browser.js';
import { CommandHistory } from './command-history.js';
import { fixedText } from './documents.js';
import { COMMAND_FIELD, drawFrame, fitsInFrame, SCROLL_FIELD, type Feedback } from './frame.js';
import { helpText } from './help.js';
import { CHOICES, MENU } from './menu.js';
import { Complaint, spelt, type Commands, type Desk, type Panel, type SortOrder } from './panel.js';
import { parsePattern } from './patterns.js';
import { parseAmount, type Amount, type Direction } from './scrolling.js';

export interface Visit {
  readonly jes: Jes;
  readonly console: Pick<Console, 'enter'>;
  /** Where the user came from. */
  readonly back: View;
  /** Its operator is undefined once the user has been logged off. */
  readonly who: Identity;
}

/** The command that each of PF1 to PF12 stands for. PF13 to PF24 repeat them. */
const KEY_COMMANDS: Partial<Record<number, string>> = {
  1: 'HELP',
  3: 'END',
  4: 'RETURN',
  5: 'RFIND',
  12: 'RETRIEVE',
  7: 'UP',
  8: 'DOWN',
  10: 'LEFT',
  11: 'RIGHT',
};
const DIRECTIONS: Direction[] = ['UP', 'DOWN', 'LEFT', 'RIGHT'];
/** These go through what has been read already, which may be long. */
const MOVES = [...DIRECTIONS, 'FIND', 'F', 'RFIND'];
/** Their keys leave what was typed unread. */
const IMMEDIATE_COMMANDS = ['END', 'RETURN', 'HELP', 'RETRIEVE'];

/** One visit to the spool viewer: a stack of panels under one command line. */
export class Viewer implements View, Desk {
  readonly jes: Jes;
  readonly view: SpoolView;
  readonly filter = { name: '*', owner: '*' };
  readonly sortOrders = new Map<string, SortOrder>();
  lastFind: string | undefined;
  private panels: Panel[] = [MENU];
  private feedback: Feedback = { response: [] };
  private scrollAmount: Amount = 'PAGE';
  private cursor: Position | undefined;
  private readonly history = new CommandHistory();

  private readonly commands: Commands = {
    ...Object.fromEntries(
      CHOICES.map((choice) => [choice.name, (operands: string) => (this.panels = [MENU, choice.open(this, operands)])]),
    ),
    ...Object.fromEntries(
      DIRECTIONS.map((direction) => [direction, (amount: string) => this.scroll(direction, amount)]),
    ),
    ...spelt('TOP', () => this.scroll('UP', 'MAX')),
    ...spelt('BOTTOM BOT', () => this.scroll('DOWN', 'MAX')),
    ...spelt('PREFIX PRE', (pattern) => (this.filter.name = parsePattern(pattern) ?? '*')),
    ...spelt('OWNER', (pattern) => (this.filter.owner = parsePattern(pattern) ?? '*')),
    ...spelt('HELP', () => this.open(new Browser(this, helpText()))),
    ...spelt('RETRIEVE', () => (this.feedback.command = this.history.retrieve())),
    ...spelt('END', () => this.panels.pop()),
    ...spelt('RETURN =X', () => (this.panels = [])),
  };

  private constructor(private visit: Visit) {
    this.jes = visit.jes;
    this.view = new SpoolView(visit.jes.machine, visit.who);
  }

  /** Starts at the menu, and enters a first command there. */
  static start(visit: Visit, command: string): View {
    const viewer = new Viewer(visit);
    viewer.attempt(command, () => viewer.run(command));
    return viewer.next();
  }

  render(size: Size): Screen {
    const { response } = this.feedback;
    if (!fitsInFrame(response, size))
      this.open(new Browser(this, fixedText('SDSF COMMAND RESPONSE', response.splice(0))));
    return drawFrame(this.panel, this.feedback, String(this.scrollAmount), size);
  }

  respond(input: Input, size: Size): Next | Work<Next> {
    if (this.visit.who.operator === undefined) return this.visit.back.respond(input, size);
    const keyCommand = commandOfKey(input);
    const typed = input.changed.get(COMMAND_FIELD)?.trim() ?? (keyCommand ? '' : this.retrieved);
    this.cursor = input.cursor;
    this.attempt(typed, () => {
      if (input.key !== 'ENTER' && !keyCommand) return this.panel.refresh?.();
      if (keyCommand && IMMEDIATE_COMMANDS.includes(keyCommand)) {
        if (hasTypedInPanel(input) && keyCommand === 'RETURN') {
          // A message would leave with the viewer.
          this.panel.keep?.(input.changed);
          throw new Complaint('WHAT WAS TYPED WAS NOT DONE', `ENTER DOES IT, AND ${input.key} AGAIN LEAVES WITHOUT IT`);
        }
        if (hasTypedInPanel(input)) this.tell('WHAT WAS TYPED WAS NOT DONE');
        return this.run(keyCommand);
      }
      this.panel.accept?.(input.changed);
      const oneMove = this.acceptScrollField(input.changed);
      if (!keyCommand) this.history.add(typed);
      this.run(keyCommand ? `${keyCommand} ${typed || (isDirection(keyCommand) ? oneMove : '')}` : typed);
    });
    return this.next();
  }

  /** What was opened from a list is closed, and the list is read again. What was typed beside its rows is dropped. */
  afterGoingBack({ changed }: Input, _: Size, start: View): Next {
    this.visit = { ...this.visit, back: start };
    this.panels = this.panels.slice(0, 2);
    this.attempt(changed.get(COMMAND_FIELD)?.trim() ?? '', () => {
      this.panel.refresh?.();
      throw new Complaint('NOTHING DONE', 'THE SYSTEM HAS GONE BACK IN TIME SINCE THAT SCREEN WAS SHOWN');
    });
    return this;
  }

  open(panel: Panel): void {
    this.panels.push(panel);
  }

  tell(message: string): void {
    this.feedback.message = message;
  }

  issue(command: string): void {
    const { lines, refused } = this.visit.console.enter(command, this.visit.who);
    this.feedback.response = this.feedback.response.concat(lines);
    this.feedback.isError ||= refused;
    this.tell(this.feedback.isError ? 'COMMAND REFUSED' : 'COMMAND ISSUED');
  }

  private get panel(): Panel {
    return this.panels.at(-1)!;
  }

  /** A command that PF12 has put on the command line. A terminal does not send it unless it is changed. */
  private get retrieved(): string {
    return this.feedback.isError ? '' : (this.feedback.command ?? '');
  }

  private next(): View {
    return this.panels.length > 0 ? this : this.visit.back;
  }

  private attempt(command: string, act: () => void): void {
    this.feedback = { response: [] };
    const complaint = errorFrom(Complaint, act);
    if (!complaint) return;
    const response = this.feedback.response.concat(complaint.explanation ?? []);
    this.feedback = { message: complaint.message, isError: true, command, response };
  }

  /** Its start counts, since a new amount is typed over the old one. MAX lasts for one move, and is given back. */
  private acceptScrollField(changed: ReadonlyMap<string, string>): string {
    const start = /\d+|\S/.exec(changed.get(SCROLL_FIELD) ?? '')?.[0];
    const amount = start === undefined ? this.scrollAmount : amountIn(start);
    if (amount === 'MAX') return amount;
    this.scrollAmount = amount;
    return '';
  }

  private run(line: string): void {
    const [, word = '', operands = ''] = /^(\/|\S*)\s*(.*?)\s*$/.exec(line)!;
    const verb = upperCase(word);
    const command =
      verb === '/' ? (text: string) => this.slash(text) : (this.panel.commands?.[verb] ?? this.commands[verb]);
    if (!command && verb !== '')
      throw new Complaint('INVALID COMMAND', `${verb} IS NOT A COMMAND HERE. PF1 LISTS THEM`);
    command?.(operands);
    const onlyMoves = MOVES.includes(verb) && this.feedback.response.length === 0;
    if (!onlyMoves) this.panels.at(-1)?.refresh?.();
  }

  private slash(command: string): void {
    if (command === '') throw new Complaint('NO COMMAND PROVIDED', 'TYPE AN OPERATOR COMMAND AFTER THE /');
    this.issue(command);
  }

  private scroll(direction: Direction, typed: string): void {
    this.panel.scroll?.({ direction, amount: typed ? amountIn(typed) : this.scrollAmount, cursor: this.cursor });
  }
}

function commandOfKey({ key }: Input): string | undefined {
  return key.startsWith('PF') ? KEY_COMMANDS[((Number(key.slice(2)) - 1) % 12) + 1] : undefined;
}

function hasTypedInPanel({ changed }: Input): boolean {
  return [...changed].some(([name, text]) => name !== COMMAND_FIELD && name !== SCROLL_FIELD && text.trim() !== '');
}

function isDirection(command: string): boolean {
  return DIRECTIONS.some((direction) => direction === command);
}

function amountIn(text: string): Amount {
  const amount = parseAmount(upperCase(text));
  if (amount !== undefined) return amount;
  throw new Complaint('INVALID SCROLL AMOUNT', 'A SCROLL AMOUNT IS PAGE, HALF, DATA, CSR, MAX OR A NUMBER');
}
