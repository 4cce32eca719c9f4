/** The `KEYWORD=value` terms of a section's lines. */
import { remembered } from '../../sim/remembered.js';
import type { Complain, Line } from './listing.js';

export type Terms = Partial<Record<string, string>>;

/** What a section says of one thing, from its first line and any that go on from it. */
export interface Item {
  line: Line;
  terms: Terms;
}

/** A value holds no blank, and a comma only where no keyword follows. So none can add an operand to a statement. */
export function termsOf(text: string): Terms {
  // A real listing names a data set by its number, with the name in parentheses.
  const plain = text.replace(/\bDSN=(DS\d{1,8}) ?\((\S+?) *\)(?= |$)/, 'DSN=$2 DSNBR=$1');
  const terms: Terms = {};
  for (const word of plain.split(/ +|,(?=[A-Z0-9-]+=)/)) {
    const term = /^([A-Z0-9-]+)=([^=]*?),*$/.exec(word);
    if (term) terms[term[1]!] = term[2];
  }
  return terms;
}

/** The keywords of a list that is written with blanks between. There are only the few lists in the code. */
export const keywordsIn = remembered((list): readonly string[] => list.split(' '));

export function checkKnown(line: Line, terms: Terms, known: string, complain: Complain): void {
  const others = Object.keys(terms).filter((name) => !keywordsIn(known).includes(name));
  if (others.length > 0)
    complain(line, `${others.join(' and ')} cannot be imported, and the rest of the line was used`);
}

export interface ItemForm {
  /** The start of an item's first line, and of a further one. */
  first: RegExp;
  further?: RegExp;
  /** Keywords, with blanks between. */
  known: string;
  /** For lines that hold more than plain terms. */
  read?(text: string): Terms;
}

export function itemsOf(lines: readonly Line[] = [], form: ItemForm, complain: Complain): Item[] {
  const items: Item[] = [];
  let item: Item | undefined;
  for (const line of lines) {
    if (form.first.test(line.text)) items.push((item = { line, terms: {} }));
    else if (!form.further?.test(line.text)) item = undefined;
    if (item) {
      const terms = form.read?.(line.text) ?? termsOf(line.text);
      checkKnown(line, terms, form.known, complain);
      Object.assign(item.terms, terms);
    } else if (/^(NWK|NWNBR)=/.test(line.text)) {
      complain(line, 'workstation networks are not imported, since this listing does not define them');
    } else {
      complain(line, 'it is not a line that this section has');
    }
  }
  return items;
}
