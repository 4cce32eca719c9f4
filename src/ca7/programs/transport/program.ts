/** What the transportability programs share: their PARM, their numbered decks and their reports. */
import { formatMessage } from '../../../base/message.js';
import { CARDS, PRINT_LINES } from '../../../datasets/format.js';
import type { File, Program, Step } from '../../../jes/programs/program.js';
import { formatDate } from '../../../print/columns.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { withoutPassword } from '../../../syntax/secrets.js';
import { Failure } from '../../../utilities/listing.js';
import type { DeckCard } from '../../decks/writer.js';
import { PROGRAMS } from '../messages.js';

const TEXT_COLUMNS = 72;

export const unusable = (cause: string): Failure => new Failure(formatMessage(PROGRAMS.notTransported({ cause })));

/** It writes nothing unless it has each of `ddNames`. A Failure goes to the job's log, and ends it with code 16. */
export function transportProgram(name: string, ddNames: string[], work: (run: TransportRun) => void): Program {
  return {
    names: [name],
    guide: 'Database Maintenance Guide, chapter 13',
    run(step) {
      try {
        const missing = ddNames.filter((ddName) => !step.dd(ddName));
        if (missing.length > 0) throw unusable(`${name} NEEDS DD ${missing.join()}`);
        work(new TransportRun(step));
        return 0;
      } catch (error) {
        if (!(error instanceof Failure)) throw error;
        step.tell(error.message);
        return 16;
      }
    },
  };
}

export class TransportRun {
  private logon = 'MASTER';
  private sequence = 0;

  constructor(readonly step: Step) {}

  /** `forms` gives each keyword's whole operand. After LOGON=, a word that is no keyword is the password. */
  options(forms: Record<string, RegExp>, takesLogon = true): Partial<Record<string, string>> {
    const options: Record<string, string> = {};
    let isAfterLogon = false;
    for (const word of this.step.parm.split(',').filter(Boolean)) {
      const [keyword = '', value = ''] = word.split('=');
      const isLogon = takesLogon && word.startsWith('LOGON=');
      const isKnown = Object.hasOwn(forms, keyword);
      if (isLogon) this.logon = value;
      else if (isKnown && forms[keyword]!.test(word)) options[keyword] = value || 'Y';
      else if (isAfterLogon && !word.includes('=')) this.logon += `,${word}`;
      else
        throw unusable(
          isKnown
            ? `${word} IN PARM IS NOT VALID`
            : `PARM TAKES ONLY ${[...(takesLogon ? ['LOGON'] : []), ...Object.keys(forms)].join()}`,
        );
      isAfterLogon = isLogon;
    }
    return options;
  }

  file(ddName: string): File {
    const file = this.step.dd(ddName);
    if (!file) throw unusable(`DD ${ddName} IS MISSING`);
    return file;
  }

  /** Writes a deck between /LOGON and /LOGOFF, and gives its commands as a report shows them. */
  deck(ddName: string, cards: readonly (string | DeckCard)[]): string[] {
    return this.cards(ddName, [`/LOGON ${this.logon}`.trimEnd(), ...cards, '/LOGOFF']);
  }

  /** Text for the editor keeps its own columns 73 to 80, and is not reported. */
  cards(ddName: string, cards: readonly (string | DeckCard)[]): string[] {
    const writer = this.file(ddName).openOutput(CARDS);
    this.sequence = 0;
    return cards.flatMap((card) => {
      const { text, isText } = typeof card === 'string' ? { text: card, isText: false } : card;
      const number = isText || text.length > TEXT_COLUMNS ? '' : `U7${zeroPadded(++this.sequence % 1e6, 6)}`;
      writer.print(text.padEnd(TEXT_COLUMNS) + number);
      return isText ? [] : withoutPassword(text).padEnd(TEXT_COLUMNS) + number;
    });
  }

  report(ddName: string, id: string, title: string, lines: readonly string[]): void {
    const writer = this.file(ddName).openOutput(PRINT_LINES);

    writer.print(atColumns([1, id], [27, 'CA-7 DATABASE TRANSPORTABILITY']), '1');
    writer.print(atColumns([1, `DATE: ${formatDate(this.step.now)}`], [27, title]));
    lines.forEach((line, index) => writer.print(line, index === 0 ? '0' : undefined));
  }
}

export const COMMANDS_HEADING = `${'*- GENERATED COMMANDS '.padEnd(TEXT_COLUMNS - 2, '-')}* SEQ.-NO.`;

/** The rows of jobs in a batch terminal's listing, without carriage control. */
export function jobRowsIn(listing: readonly string[]): { name: string; row: string }[] {
  return listing.flatMap((line) => {
    const name = /^.(\S+) +\d{3} .* \d{5}\/\d{4}$/.exec(line)?.[1];
    return name ? { name, row: line.slice(1) } : [];
  });
}

/** The commands that head the pages of a listing. */
export function commandsIn(listing: readonly string[]): Set<string> {
  return new Set(listing.flatMap((line) => /^1(\S+)/.exec(line)?.[1] ?? []));
}
