/** The panels that only list: some fields select, and LIST fills the rows. In a deck, LIST prints the same rows. */
import { mapValues } from '../../base/collections.js';
import type { Message } from '../../base/message.js';
import { paginate, turnPage } from '../../screens/paging.js';
import { rows } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { required, type Keywords, type Values } from '../../syntax/statement.js';
import { oneOf } from '../../syntax/values.js';
import { command, type Command, type Context } from '../commands/command.js';
import { selectionOf } from '../commands/listing.js';
import type { Ca7 } from '../domain/ca7.js';
import { optionalField, parseField } from './fields.js';
import { namedJob, readingDatabase } from './needs.js';
import { formatting, type Form, type Outcome, type Panel } from './panel.js';

const ROWS = 16;

const LISTING = readingDatabase(namedJob);

/** The part of the picture that is under the heading. */
export const DISPLAY_ROWS = rows(ROWS, ` {${'ROW'.padEnd(77)}}`);

export interface Display<K extends Keywords> {
  /** Also the first operand of its functions in a deck. */
  readonly id: string;
  /** Online, these are fields. */
  readonly keywords: K;
  readonly heading: string;
  lines(values: Values<K>, ca7: Ca7): string[];
  done(details: { function: string }): Message;
}

export function listFunction<K extends Keywords>(display: Display<K>): Command {
  return command({
    name: 'LIST',
    help: 'Print what the panel would list.',
    needs: LISTING,
    keywords: { PANEL: required(oneOf(display.id), 'The panel'), ...(display.keywords as Keywords) },
    positional: ['PANEL'],
    run(values, { ca7 }) {
      const selection = selectionOf({ ...values, PANEL: undefined });
      const lines = display.lines(values as Values<K>, ca7);
      return { listing: { selection, heading: [display.heading], lines, closing: display.done({ function: 'LIST' }) } };
    },
  });
}

/** The picture has the fields FUNCTION, PAGE and those of the keywords, then the heading and DISPLAY_ROWS. */
export function displayPanel<K extends Keywords>(
  definition: Omit<Display<K>, 'heading'> &
    Pick<Panel, 'guide' | 'program' | 'parent' | 'layout'> & { batchMode: string },
): Panel {
  const { keywords, layout } = definition;
  const heading = layout.lines.at(-ROWS - 1)!.slice(1);

  /** From the first page, or moved by some pages from the one on show. */
  function list({ values, shown }: Form, { ca7 }: Context, by?: number): Outcome {
    const fields = mapValues(keywords, ({ fallback }, name) => values[name] || fallback);
    const parsed = mapValues(keywords, ({ type, required }, name) =>
      (required ? parseField : optionalField)(fields, name, type),
    );
    const lines = definition.lines(parsed as Values<K>, ca7);
    const pages = paginate(lines, ROWS);
    const isSame = Object.keys(keywords).every((name) => fields[name] === shown[name]);
    const page = by !== undefined && isSame ? turnPage(Number(shown.PAGE ?? 1) - 1, { by }, pages.length) : 0;

    const cells = Object.fromEntries(pages[page]!.map((line, row) => [`ROW.${row}`, line]));
    const { id, text } = definition.done({ function: 'LIST' });
    const extent = lines.length === 0 ? 'NONE FOUND' : page < pages.length - 1 ? 'PF8 FOR MORE' : 'END OF DATA';
    return {
      values: { ...cells, ...fields, PAGE: zeroPadded(page + 1, 4) },
      message: { id, text: `${text}, ${extent}` },
    };
  }

  return {
    ...definition,
    shortcut: { keywords },
    needs: readingDatabase(),
    functions: {
      FORMAT: formatting(readingDatabase(), (details) => definition.done(details)),
      LIST: { needs: LISTING, run: (form, context) => list(form, context) },
    },
    paging: { needs: LISTING, run: list },
    batch: { mode: definition.batchMode, type: definition.id, functions: [listFunction({ ...definition, heading })] },
  };
}
