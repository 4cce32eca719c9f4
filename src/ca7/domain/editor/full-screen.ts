/** Full Edit Mode: its subcommands, and what is typed over a page's text and numbers. */
import { upperCase } from '../../../syntax/statement.js';
import type { Editor } from './editor.js';
import { EDITOR } from './messages.js';
import type { Subcommand, Subcommands } from './subcommand.js';
import { columnsOf, HIGHEST_NUMBER, TEXT_COLUMNS, widthOf, withColumns, type Line } from './work-file.js';

const MOST_AT_ONCE = 255;

const lastPage = ({ file, pageLines }: Editor): number => Math.max(0, file.lines.length - pageLines);

/** A move past the end stops at the last page. */
function scrolling(pages: number, paging?: Editor['paging']): Subcommand {
  return {
    form: '[N]',
    run(editor, operands) {
      const [count = 1] = operands.numbers(HIGHEST_NUMBER);
      const top = editor.top + count * Math.trunc(pages * editor.pageLines);
      editor.top = top < editor.file.lines.length ? top : Math.max(editor.top, lastPage(editor));
      editor.paging = paging ?? editor.paging;
    },
  };
}

const find: Subcommand = {
  short: 'F',
  form: '/STRING/[M,N]',
  run(editor, operands) {
    const [[text = operands.refuse(), ...extra], rest] = operands.text
      ? operands.strings()
      : [[editor.sought], operands];
    const [from, to] = extra.length === 0 ? rest.range() : operands.refuse();
    const { top } = editor;
    const found = editor.file.lines.findIndex(
      (line, index) =>
        index > top && line.number >= from && line.number <= to && editor.cased(line.text).includes(text),
    );
    editor.sought = text;
    editor.top = found;
    return { message: found < 0 ? EDITOR.notFound({ text }) : undefined };
  },
};

export const FULL_SCREEN: Subcommands = {
  BOTTOM: { short: 'B', run: (editor) => void (editor.top = lastPage(editor)) },
  COL: {
    form: `[N,M], WITH UP TO ${widthOf(TEXT_COLUMNS)} COLUMNS`,
    run(editor, operands) {
      const window = operands.text ? operands.columns(editor.window) : TEXT_COLUMNS;
      editor.window = widthOf(window) <= widthOf(TEXT_COLUMNS) ? window : operands.refuse();
    },
  },
  FILL: { run: (editor) => void (editor.fills = true) },
  FIND: find,
  HB: scrolling(-0.5),
  HF: scrolling(0.5),
  MD: {
    form: '[N]',
    run(editor, operands) {
      const [number = 0] = operands.numbers(HIGHEST_NUMBER);
      editor.top = number === HIGHEST_NUMBER ? lastPage(editor) : editor.file.indexFrom(number);
    },
  },
  NOFILL: { run: (editor) => void (editor.fills = false) },
  NONUM: { run: (editor) => void (editor.isNumbered = false) },
  NUM: { run: (editor) => void (editor.isNumbered = true) },
  PB: scrolling(-1, 'PB'),
  PF: scrolling(1, 'PF'),
  RETURN: { short: 'RET', run: (editor) => void (editor.isFullScreen = false) },
  TOP: { short: 'T', run: (editor) => void (editor.top = 0) },
};

/** What was typed on one row of the page. */
export interface RowInput {
  readonly margin?: string | undefined;
  readonly text?: string | undefined;
}

/** Applies the changed text, and then P, D, DD, Innn and Rnnn. Gives whether any margin had one of those. */
export function changePage(editor: Editor, rows: readonly RowInput[]): boolean {
  const { file, page } = editor;

  const deleted = new Set<Line>();
  let inBlock = false;
  let position = 0;
  const marks = page.map((line, row) => {
    const { text, margin = '' } = rows[row] ?? {};
    const old = columnsOf(editor.shown(line.text), editor.window);
    if (text !== undefined) line.text = withColumns(line.text, editor.window, editor.overtyped(old, text));
    return upperCase(margin).match(/DD?|P|[IR]\d*/g) ?? ([] as string[]);
  });

  page.forEach((line, row) => {
    const own = marks[row]!;
    if (inBlock || own.includes('D') || own.includes('DD')) deleted.add(line);
    if (own.includes('DD')) inBlock = !inBlock;
    if (own.includes('P')) position = row;
    for (const mark of own.filter((each) => /^[IR]/.test(each))) {
      // The rest of a sequence number that was not blanked out counts too. A count out of range is ignored.
      const count = Number(mark.slice(1) || 1);
      const texts = Array<string>(count <= MOST_AT_ONCE ? count : 0).fill(mark[0] === 'R' ? line.text : '');
      file.insert(file.placeAfter(line.number), texts);
    }
  });
  const first = page[position];
  const above = first ? file.lines.slice(0, file.lines.indexOf(first)) : [];
  file.remove([...deleted]);
  editor.top = above.filter((line) => !deleted.has(line)).length;
  return marks.some(({ length }) => length > 0);
}
