/** What Deliver's batch programs share: the PARM, SYSPRINT, and a loop over control statements. */
import { errorFrom } from '../../base/attempts.js';
import type { Documented } from '../../base/documented.js';
import { formatMessage, Refusal, type Message } from '../../base/message.js';
import { PRINT_LINES } from '../../datasets/format.js';
import { printControlled, type File, type Program, type Step } from '../../jes/programs/program.js';
import { LINES_PER_PAGE } from '../../print/pages.js';
import { PAGE_WIDTH } from '../../print/table.js';
import { wrap } from '../../syntax/columns.js';
import { operandOf, readStatements, type Statement } from '../control.js';
import type { Database } from '../database.js';
import { databaseName, type Definition } from '../definitions.js';
import type { Deliver } from '../deliver.js';
import { CONTROL } from '../messages.js';
import { titleLine } from '../title.js';

export const WARNING = 4;
/** A statement or a record was refused, and the rest were done. */
const SKIPPED = 8;
export const FAILED = 16;

export type Verbs = Record<string, (statement: Statement) => void>;

export function fileOf(step: Step, dd: string): File {
  const file = step.dd(dd);
  if (!file) throw CONTROL.noFile({ dd });
  return file;
}

/** One run of a utility. */
export class Session {
  databaseName: string;
  /** What follows the database's name in the PARM. */
  readonly options: string[];
  code = 0;
  /** With carriage control. */
  readonly listing: string[] = [];
  private page = 0;
  private used = Infinity;

  constructor(
    readonly deliver: Deliver,
    readonly step: Step,
    private readonly program: string,
    private readonly title: string,
  ) {
    [this.databaseName = '', ...this.options] = step.parm.split(',');
  }

  get database(): Database {
    return this.deliver.databases.open(this.databaseName);
  }

  get stamp(): NonNullable<Definition['changed']> {
    return { at: this.step.now, by: this.step.user };
  }

  file(dd: string): File {
    return fileOf(this.step, dd);
  }

  /** Whether the PARM has the one option that the program takes. */
  hasOption(option: string): boolean {
    const other = this.options.find((each) => each !== option);
    if (other !== undefined) throw CONTROL.keyword({ keyword: other, verb: 'THE PARM' });
    return this.options.length > 0;
  }

  print(text: string): void {
    for (const line of wrap(text.trimEnd(), PAGE_WIDTH, 9)) {
      if (this.used >= LINES_PER_PAGE) {
        this.listing.push(`1${titleLine(this.program, this.title, this.step.now, ++this.page)}`, ' ');
        this.used = 2;
      }
      this.listing.push(` ${line}`);
      this.used++;
    }
  }

  /** Pages that have their own titles. */
  printPages(records: readonly string[]): void {
    for (const record of records) this.listing.push(record);
    this.used = Infinity;
  }

  say(message: Message, code = 0): void {
    this.print(formatMessage(message));
    this.code = Math.max(this.code, code);
  }

  /** All of the work, or none of it and a message. Gives whether it was done. */
  attempt(work: () => void, code = SKIPPED): boolean {
    const refusal = errorFrom(Refusal, () => this.deliver.jes.machine.store.transaction(work));
    if (refusal) this.say(refusal, code);
    return !refusal;
  }

  /** The NAME statement. One that is wrong leaves no database named, so that what follows cannot reach another. */
  readonly name = (statement: Statement): void => {
    this.databaseName = '';
    this.databaseName = operandOf(statement, databaseName);
  };

  /** Lists and performs each statement of SYSIN. A fault of code 16 ends the loop. */
  obey(verbs: Verbs, code = SKIPPED): void {
    const cards = this.file('SYSIN').readText();
    const names = Object.keys(verbs);
    for (const statement of readStatements(cards, names[0]!.startsWith('/'))) {
      const { verb } = statement;
      for (const card of statement.cards) this.print(card);
      this.attempt(() => {
        if (!names.includes(verb)) throw CONTROL.unknown({ verb: verb || statement.operands, verbs: names.join(', ') });
        verbs[verb]!(statement);
      }, code);
      if (this.code === FAILED) return;
    }
  }

  /** For a program whose SYSIN is optional, and only sets it up. Gives whether no statement was refused. */
  setUp(verbs: Verbs): boolean {
    if (this.step.dd('SYSIN')) this.obey({ NAME: this.name, ...verbs });
    return this.code === 0;
  }
}

export interface Utility extends Documented {
  readonly name: string;
  /** Heads each page of SYSPRINT. */
  readonly title: string;
  readonly run: (session: Session, deliver: Deliver) => void;
}

export function programOf(deliver: Deliver, { name, title, run, ...documented }: Utility): Program {
  return {
    ...documented,
    names: [name],
    run(step) {
      const writer = step.dd('SYSPRINT')?.openOutput(PRINT_LINES);
      if (!writer) {
        step.tell(formatMessage(CONTROL.noFile({ dd: 'SYSPRINT' })));
        return FAILED;
      }
      const session = new Session(deliver, step, name, title);
      try {
        const refusal = errorFrom(Refusal, () => run(session, deliver));
        if (refusal) session.say(refusal, FAILED);
        session.say(CONTROL.ended({ program: name, code: session.code }));
      } finally {
        printControlled(writer, session.listing);
      }
      return session.code;
    },
  };
}
