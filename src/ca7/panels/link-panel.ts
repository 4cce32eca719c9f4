/** The panels that list the links of a job or a data set, a row each, and change them through an OPT column. */
import { orError } from '../../base/attempts.js';
import { Refusal, type Message } from '../../base/message.js';
import { paginate, turnPage } from '../../screens/paging.js';
import type { FieldValues } from '../../screens/picture.js';
import * as about from '../../security/subjects.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, parseValue, required, StatementError, type Keywords, type Values } from '../../syntax/statement.js';
import { oneOf, refined } from '../../syntax/values.js';
import { command, type Command, type Context } from '../commands/command.js';
import { scheduleId } from '../commands/types.js';
import type { Ca7 } from '../domain/ca7.js';
import type { Database } from '../domain/database/database.js';
import { appliesTo, type Link, type Option } from '../domain/database/links.js';
import { ownerText } from '../domain/schedule/schedule.js';
import { optionalField } from './fields.js';
import { withoutStaleName, type Owner } from './link-owners.js';
import { changingDatabase, namedJob, readingDatabase, textIn, type About, type PanelNeeds } from './needs.js';
import { formatting, inField, type Form, type Outcome, type Panel } from './panel.js';
import { noteRead, replacing, type Versioned } from './versions.js';

export const ROWS = 15;

type Found = ReturnType<Owner['find']>;

/** The picture has the fields FUNCTION, PAGE and those of the owner, and in each row OPT and one for each column. */
export interface LinkPanel<L extends Link, K extends Keywords> extends Pick<
  Panel,
  'id' | 'guide' | 'differences' | 'program' | 'parent' | 'aliases' | 'layout'
> {
  /** The card that leads to it in a deck, and the first operand of each function there. */
  readonly batchMode: string;
  readonly batchType: string;
  /** Other names for that operand and for keywords, which the transportability programs write. */
  readonly older?: { readonly type: string; readonly synonyms: Readonly<Record<string, string>> };
  readonly owner: Owner;
  /** Whether a deck gives the job without `JOB=`. */
  readonly jobIsPositional: boolean;
  /** By batch keyword. */
  readonly columns: K;
  /** A column's heading, where that is not its keyword. */
  readonly headings: Readonly<Record<string, string>>;
  /** The job that a row names, if it is one that the operator must reach to do that with the row. */
  readonly jobOfRow?: (cell: (column: string) => string | undefined, option: string) => string | undefined;
  /** Where a row's terms are the other job's, the column that names it. No more is shown of a job that is protected. */
  readonly subjectColumn?: keyof K & string;
  links(database: Database, owner: string, ca7: Ca7): L[];
  show(link: L, database: Database): Record<keyof K, string>;
  change(database: Database, option: Option, owner: string, values: Values<K>, ca7: Ca7): Message | undefined;
  /** These stand in for the deck's usual functions of the same names. */
  readonly batchFunctions?: readonly Command[];
  done(details: { function: string }): Message;
  refused(details: { cause: string }): Refusal;
}

export const OPT = required(oneOf('A', 'D', 'U'), 'Add, delete or update');

const BATCH_OPT = required(
  refined(oneOf('A', 'C', 'D', 'U'), (letter): Option => (letter === 'C' ? 'A' : letter)),
  'Add, delete or update. C, for connect, is A',
);

const LISTING = readingDatabase(namedJob);

/** A deck gives one row, whose keywords have no suffix. */
const ROW_SUFFIXES = ['', ...Array.from({ length: ROWS }, (_, row) => `.${row}`)];

function updating({ jobOfRow }: Pick<LinkPanel<Link, Keywords>, 'jobOfRow'>): PanelNeeds {
  const jobsOfRows: About = (operands) =>
    ROW_SUFFIXES.map((suffix) => {
      const cell = (column: string): string | undefined => textIn(operands[column + suffix]);
      const option = cell('OPT') ?? '';
      return /[^*?]/.test(option) ? about.job(jobOfRow?.(cell, option)) : undefined;
    });
  return changingDatabase((operands) => [...namedJob(operands), ...(jobOfRow ? jobsOfRows(operands) : [])]);
}

export function linkPanel<L extends Link, K extends Keywords>(definition: LinkPanel<L, K>): Panel {
  const online = new OnlineForm(definition);
  return {
    ...definition,
    shortcut: { keywords: { ...definition.owner.keywords, SCHID: optional(scheduleId, 'Only this id') } },
    needs: readingDatabase(),
    functions: {
      FORMAT: formatting(readingDatabase(), (details) => definition.done(details)),
      LIST: { needs: LISTING, run: (form, context) => online.list(form, context, undefined) },
      UPD: { needs: updating(definition), run: (form, context) => online.update(form, context) },
    },
    paging: { needs: LISTING, run: (form, context, by) => online.list(form, context, by) },
    batch: {
      mode: definition.batchMode,
      type: definition.batchType,
      otherType: definition.older?.type,
      functions: batchFunctions(definition),
    },
  };
}

function batchFunctions<L extends Link, K extends Keywords>(definition: LinkPanel<L, K>): Command[] {
  // The first operand needs another name if a column is called TYPE.
  const first = 'TYPE' in definition.columns ? 'PANEL' : 'TYPE';
  const subject: Keywords = {
    [first]: required(
      oneOf(definition.batchType, ...(definition.older ? [definition.older.type] : [])),
      'What is being defined',
    ),
    ...definition.owner.keywords,
  };
  const positional = definition.jobIsPositional ? [first, 'JOB'] : [first];
  const list = command({
    name: 'LIST',
    help: 'Say whether there are any.',
    needs: LISTING,
    keywords: subject,
    positional,
    run(values, { ca7 }) {
      const { database } = ca7;
      const { key, fields } = definition.owner.find(ca7, values, false);
      if (definition.links(database, key, ca7).length > 0) return [definition.done({ function: 'LIST' })];
      throw definition.refused({ cause: `NONE FOUND FOR ${fields.DSN ?? ownerText(key)}` });
    },
  });
  const update = command({
    name: 'UPD',
    help: 'Add, change or delete one.',
    needs: updating(definition),
    keywords: { ...subject, OPT: BATCH_OPT, ...(definition.columns as Keywords) },
    ...(definition.older && { synonyms: definition.older.synonyms }),
    positional,
    run(values, { ca7 }) {
      const owner = definition.owner.find(ca7, values, values.OPT === 'A');
      const warning = definition.change(ca7.database, values.OPT, owner.key, values as Values<K>, ca7) ?? owner.warning;
      return [definition.done({ function: 'UPD' }), ...(warning ? [warning] : [])];
    },
  });
  return [list, update].map((usual) => definition.batchFunctions?.find(({ name }) => name === usual.name) ?? usual);
}

class OnlineForm<L extends Link, K extends Keywords> {
  constructor(private readonly definition: LinkPanel<L, K>) {}

  /** From the first page, or moved by some pages from the one on show. */
  list(form: Form, { ca7, session }: Context, by: number | undefined): Outcome {
    const { database } = ca7;
    const { definition } = this;
    const { values, shown } = form;
    const { key, fields } = this.ownerOn(form, ca7, false);
    const wanted = optionalField(values, 'SCHID', scheduleId, 'LIST-SCHID');
    const links = definition
      .links(database, key, ca7)
      .filter((link) => wanted === undefined || appliesTo(link, wanted));
    noteRead(session, this.versionOf(key, ca7));
    // A full page is followed by an empty one, so that there is always a row on which to add.
    const pages = paginate([...links, undefined], ROWS);
    const page =
      by === undefined || shown.owner !== key ? 0 : turnPage(Number(shown.PAGE ?? 1) - 1, { by }, pages.length);

    const cells = pages[page]!.flatMap((link, row) =>
      Object.entries<string>(link ? this.cellsOf(link, { ca7, session }) : {}).map(
        ([column, text]) => [`${column}.${row}`, text] as const,
      ),
    );
    const { id, text } = definition.done({ function: 'LIST' });
    const extent = links.length === 0 ? 'NONE DEFINED' : page < pages.length - 1 ? 'PF8 FOR MORE' : 'END OF DATA';
    return {
      values: {
        ...Object.fromEntries(cells),
        ...fields,
        owner: key,
        SCHID: values.SCHID,
        PAGE: zeroPadded(page + 1, 4),
      },
      message: { id, text: `${text}, ${extent}` },
    };
  }

  /** Each row stands alone: those that work are marked `*`, and the others `?`. */
  update(form: Form, { ca7, session }: Context): Outcome {
    const { definition } = this;
    const isAdding = Object.entries(form.values).some(([name, text]) => name.startsWith('OPT.') && text === 'A');
    const owner = this.ownerOn(form, ca7, isAdding);
    const values = { ...form.values, ...owner.fields };
    const rows = Array.from({ length: ROWS }, (_, row) => row).filter((row) =>
      /[^*?]/.test(values[`OPT.${row}`] ?? ''),
    );
    if (rows.length === 0) throw definition.refused({ cause: 'NOTHING DONE, ENTER A, D OR U UNDER OPT' });
    // U writes every column of its row back, as it was listed.
    const version = this.versionOf(owner.key, ca7);
    return replacing(session, [version], () => this.updateRows(form, values, rows, owner, ca7));
  }

  private cellsOf(link: L, { ca7, session }: Pick<Context, 'ca7' | 'session'>): Record<string, string> {
    const { subjectColumn } = this.definition;
    const cells = this.definition.show(link, ca7.database);
    if (subjectColumn === undefined || ca7.security.sees(session, cells[subjectColumn])) return cells;
    return { [subjectColumn]: cells[subjectColumn], NOTE: 'A UID PROTECTS IT' };
  }

  private versionOf(owner: string, ca7: Ca7): Versioned {
    const { definition } = this;
    const columnsOf = (link: L): string[] => {
      const cells = definition.show(link, ca7.database);
      return Object.keys(definition.columns).map((column) => cells[column]!);
    };
    return {
      name: 'THIS LIST',
      key: `${definition.id} ${owner}`,
      read: () => definition.links(ca7.database, owner, ca7).map(columnsOf),
    };
  }

  private updateRows(form: Form, before: FieldValues, rows: readonly number[], owner: Found, ca7: Ca7): Outcome {
    const { store } = ca7;
    const { definition } = this;
    const values = { ...before };

    let firstFault: Pick<Outcome, 'message' | 'cursor' | 'failed'> | undefined;
    let { warning } = owner;
    for (const row of rows) {
      try {
        const own = store.transaction(() => this.updateRow(form, row, owner.key, ca7));
        Object.assign(values, { [`OPT.${row}`]: '*', [`NOTE.${row}`]: own?.text });
        warning ??= own;
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        Object.assign(values, { [`OPT.${row}`]: '?', [`NOTE.${row}`]: error.text.replace(/, WHICH .*/, '') });
        firstFault ??= { message: error, cursor: `OPT.${row}`, failed: true };
      }
    }
    const done = definition.done({ function: 'UPD' });
    return {
      values,
      message: warning ? { id: warning.id, text: `${done.text}, ${warning.text}` } : done,
      ...firstFault,
    };
  }

  private updateRow(form: Form, row: number, owner: string, ca7: Ca7): Message | undefined {
    const { definition } = this;
    const values = withoutStaleName(form.values, form.shown, `.${row}`);
    const read = (column: string, { type, required, fallback }: Keywords[string]): unknown => {
      const text = values[`${column}.${row}`] || fallback;
      const value =
        text === undefined && !required
          ? undefined
          : orError(StatementError, () => parseValue(column, type, text ?? ''));
      if (!(value instanceof StatementError)) return value;
      throw definition.refused({
        cause: `INVALID VALUE: ${definition.headings[column] ?? column}, WHICH MUST BE ${type.form}`,
      });
    };
    const chosen = read('OPT', OPT) as Option;
    const cells = Object.entries(definition.columns).map(([column, keyword]) => [column, read(column, keyword)]);
    return definition.change(ca7.database, chosen, owner, Object.fromEntries(cells) as Values<K>, ca7);
  }

  private ownerOn(form: Form, ca7: Ca7, isAdding: boolean): Found {
    const { owner } = this.definition;
    const values = withoutStaleName(form.values, form.shown);
    const given = Object.entries(owner.keywords).map(([name, { type, required }]) => {
      const text = values[name] ?? '';
      return [name, text || required ? inField(name, () => parseValue(name, type, text)) : undefined] as const;
    });
    return inField(given[0]![0], () => owner.find(ca7, Object.fromEntries(given), isAdding));
  }
}
