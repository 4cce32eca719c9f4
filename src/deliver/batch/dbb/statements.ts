/** JOBDEF, RPTDEF, DISTDEF and BNDLDEF: the fields of each, and what a data record does to its definition. */
import { compareEbcdic } from '../../../ebcdic/collation.js';
import { upperCase } from '../../../syntax/statement.js';
import { either, integer, lookedUp, matching, oneOf, refined } from '../../../syntax/values.js';
import type { Database } from '../../database.js';
import {
  LONGEST_ID,
  newReport,
  REPORT_TYPES,
  type BundleDefinition,
  type Comparison,
  type Definition,
  type DistributionDefinition,
  type Recipient,
  type TextTest,
} from '../../definitions.js';
import { placeReport, type DefinitionKind } from '../../maintenance.js';
import { CONTROL } from '../../messages.js';
import {
  assign,
  assignSeries,
  BANNER,
  DAYS,
  DESTINATION,
  ENTRY,
  field,
  FLAG,
  ID,
  needed,
  number,
  series,
  text,
  TIME,
  word,
  type Field,
  type Fields,
  type Row,
} from './fields.js';
import { changeInstructions, changeList, sortRecipients } from './lists.js';

export interface Request {
  readonly database: Database;
  readonly id: string;
  /** The FUNCTION field, which is blank to add or change. */
  readonly action: string;
  readonly changed: NonNullable<Definition['changed']>;
}

export interface DefinitionStatement<F extends Fields = Fields> {
  readonly kind: DefinitionKind;
  /** The field that names the definition. With an O before it, it names the one to rename. */
  readonly key: string;
  readonly fields: F;
  /** Any function but D and R. */
  change(row: Row<F>, request: Request): void;
}

const declare = <F extends Fields>(statement: DefinitionStatement<F>): DefinitionStatement => statement;
const functions = (...others: string[]): Field<string> => field(2, oneOf('D', 'R', ...others));

const PREVIOUS_RUN = field(1, oneOf('D', 'F', 'K'));
const numberOrAsterisk = { ...either(oneOf('*'), integer(1, 255)), form: 'a number from 1 to 255, or *' };
const COPIES = field(3, numberOrAsterisk);
const DISTRIBUTION_MASK = field(LONGEST_ID, matching(/^[^*]{0,31}.$/, 'an identifier, or its start and *'));
const position = refined(numberOrAsterisk, (place) => (place === '*' ? 0 : place));
const POSITION = field(3, position);

// prettier-ignore
const TEXT_TYPE = field(3, lookedUp<TextTest['type']>({
XCL: 'XCL', X: 'XCL', PAG: 'PAG', P: 'PAG', BEG: 'BEG', B: 'BEG', END: 'END', E: 'END',
  AND: 'AND', A: 'AND', '&': 'AND', OR: 'OR', O: 'OR', '|': 'OR', AOR: 'AOR'
}));
// prettier-ignore
const TEXT_COMPARISON = field(2, lookedUp<Comparison>({
EQ: 'EQ', '=': 'EQ', NE: 'NE', '^=': 'NE', LT: 'LT', '<': 'LT', GT: 'GT', '>': 'GT', LE: 'LE', '<=': 'LE', GE: 'GE', '>=': 'GE'
}));

/** They are kept, and RMOGRW prints them, but the spool has no place for them. */
// prettier-ignore
export const PRINTING: Record<string, Field<string>> = {
  BURST: word(1), CC: word(1), FCB: word(4), FLASH: word(4), FLASHCNT: word(3), FORMDEF: word(6), GRPID: word(), MODIFY: word(4),
  OPTCDJ: word(1), PAGEDEF: word(6), PRMODE: word(), PRTY: word(3), TRC: word(1), UCS: word(4),
  ...series('CHARS', 4, word(4)), ...series('COPYG', 8, word(3)),
};

/** An asterisk for copies leaves them to the report, or to the DD statement. */
function withCopies<T extends { copies?: number | string }>(target: T): T {
  if (target.copies === '*') delete target.copies;
  return target;
}

function newRecipient(database: Database, id: string | undefined): Recipient | undefined {
  return id === undefined ? undefined : { id, ...(!database.parameters.DEFOUT && { isPrinted: false }) };
}

const JOBDEF = declare({
  kind: 'JOB',
  key: 'JOB',
  // prettier-ignore
  fields: {
    FUNCTION: functions(), JOB: word(), OJOB: word(), DESC: text(40), RID: ID, INSERT: ID, STEP: word(), PROCSTEP: word(),
    DD: field(8, matching(/^(\*|([FWCD]=)?[A-Z0-9$#@]{1,8})$/, 'a DD name, *, or F=, W=, C= or D= and a name')),
    TYPE: field(1, oneOf('B', 'M', 'I', 'S', 'C', 'D')), PREVRUN: PREVIOUS_RUN, JPREVRUN: PREVIOUS_RUN, SPREVRUN: PREVIOUS_RUN,
  },
  change(row, { database, id, changed }) {
    const { TYPE = 'B' } = row;
    if (TYPE === 'D')
      throw CONTROL.notSimulated({ what: 'A DYNAMIC REPORT', why: 'DEFINE A STACKED REPORT FOR EACH NAME' });
    const name = needed(row.RID, 'RID');
    const old = database.find('REPORT', name) ?? newReport(name, id, { step: '', procedureStep: '', dd: '*' }, 'BASIC');
    const report = assign({ ...old, job: id, changed }, row, { previousRun: 'PREVRUN' });
    if ('STEP' in row) report.step = row.STEP ?? '';
    if ('PROCSTEP' in row) report.procedureStep = row.PROCSTEP ?? '';
    if ('DD' in row) report.dd = row.DD ?? '*';
    if ('TYPE' in row) report.type = REPORT_TYPES[TYPE];
    const job = assign(placeReport(database, report, row.INSERT), row, {
      description: 'DESC',
      previousRun: 'JPREVRUN',
    });
    database.save('JOB', { ...job, previousRun: job.previousRun ?? row.SPREVRUN });
  },
});

const RPTDEF = declare({
  kind: 'REPORT',
  key: 'RID',
  // prettier-ignore
  fields: {
    ...PRINTING, FUNCTION: functions('U', 'DD', 'DI', 'DT', 'SD'), RID: ID, ORID: ID, DESC: text(40), ARCH: number(2, 0, 99),
    BANNER, CLASS: word(1), COPIES, FORM: word(), LATE: TIME, PRSET: word(), WRITER: word(),
    CBLINE: number(3, 1, 255), CBCOL: number(3, 1, 255), CBLEN: number(3, 1, 255), SEPARATOR: BANNER,
    DISTID: ID, ODISTID: ID, DENTNO: ENTRY, DRELNO: ENTRY, DCOPIES: COPIES, DEST: DESTINATION, GROUP: word(1), OUT: FLAG, DAYS,
    INST: text(75), IENTNO: ENTRY,
    TEXT: text(40), TENTNO: ENTRY, TEXTTYPE: TEXT_TYPE, TEXTOP: TEXT_COMPARISON, TEXTREUS: FLAG,
    TEXTLINE: POSITION, TEXTELIN: POSITION, TEXTCOL: POSITION, TEXTECOL: POSITION,
  },
  change(row, { database, id, action, changed }) {
    // prettier-ignore
    const report = withCopies(assign(database.get('REPORT', id), row, {
      description: 'DESC', archive: 'ARCH', banner: 'BANNER', outputClass: 'CLASS', copies: 'COPIES', form: 'FORM',
      lateMinute: 'LATE', printerSetup: 'PRSET', writer: 'WRITER',
      breakLine: 'CBLINE', breakColumn: 'CBCOL', breakLength: 'CBLEN', separator: 'SEPARATOR',
    }));
    Object.assign(report.printing, Object.fromEntries(Object.entries(row).filter(([keyword]) => keyword in PRINTING)));
    const recipients = changeList<Recipient>(report.recipients, action, {
      what: 'DISTRIBUTION',
      deleter: 'DD',
      entryNumber: row.DENTNO,
      relativeNumber: row.DRELNO,
      original: row.ODISTID,
      id: row.DISTID,
      idOf: (each) => each.id,
      entry(old = newRecipient(database, row.DISTID)) {
        const sources = { copies: 'DCOPIES', destination: 'DEST', group: 'GROUP', days: 'DAYS' } as const;
        return (
          old &&
          withCopies(assign({ ...old, id: row.DISTID ?? old.id, isPrinted: row.OUT ?? old.isPrinted }, row, sources))
        );
      },
    });
    const wanted = row.TEXT !== undefined && database.parameters.TEXT === 'CAPS' ? upperCase(row.TEXT) : row.TEXT;
    const tests = changeList<TextTest>(report.tests, action, {
      what: 'TEXT',
      deleter: 'DT',
      entryNumber: row.TENTNO,
      entry: (old = wanted === undefined ? undefined : { type: 'XCL', text: wanted }) =>
        old &&
        assign({ ...old, type: row.TEXTTYPE ?? old.type, text: wanted ?? old.text }, row, {
          comparison: 'TEXTOP',
          isReusable: 'TEXTREUS',
          line: 'TEXTLINE',
          lastLine: 'TEXTELIN',
          column: 'TEXTCOL',
          lastColumn: 'TEXTECOL',
        }),
    });
    database.save('REPORT', {
      ...report,
      changed,
      tests,
      recipients: action === 'SD' ? sortRecipients(recipients) : recipients,
      instructions: changeInstructions(report.instructions, action, row.IENTNO, row.INST),
    });
  },
});

const DISTDEF = declare({
  kind: 'DISTRIBUTION',
  key: 'DISTID',
  // prettier-ignore
  fields: {
    ...series('A', 9, text(72)), FUNCTION: functions('U', 'DL', 'SL'), DISTID: ID, ODISTID: ID, DESC: text(40),
    CLASS: word(1), DEST: DESTINATION, WRITER: word(), CONNECT: FLAG, EFORMAT: word(), EMAIL: text(60),
    LDISTID: ID, LODISTID: ID, LENTNO: ENTRY, LRELNO: ENTRY, LCOPIES: COPIES, LDEST: DESTINATION, LGROUP: word(1), LOUT: FLAG, LDAYS: DAYS,
  },
  change(row, { database, id, action, changed }) {
    const blank: DistributionDefinition = { id, address: [], members: [] };
    const old = action === '' ? (database.find('DISTRIBUTION', id) ?? blank) : database.get('DISTRIBUTION', id);
    const members = changeList<Recipient>(old.members, action, {
      what: 'DISTRIBUTION',
      deleter: 'DL',
      entryNumber: row.LENTNO,
      relativeNumber: row.LRELNO,
      original: row.LODISTID,
      id: row.LDISTID,
      idOf: (each) => each.id,
      entry(member = newRecipient(database, row.LDISTID)) {
        const sources = { copies: 'LCOPIES', destination: 'LDEST', group: 'LGROUP', days: 'LDAYS' } as const;
        if (!member) return undefined;
        return withCopies(
          assign({ ...member, id: row.LDISTID ?? member.id, isPrinted: row.LOUT ?? member.isPrinted }, row, sources),
        );
      },
    });
    database.save('DISTRIBUTION', {
      ...assign(old, row, { description: 'DESC', outputClass: 'CLASS', destination: 'DEST', writer: 'WRITER' }),
      changed,
      address: assignSeries(old.address, row, 'A', 9),
      members: action === 'SL' ? sortRecipients(members) : members,
    });
  },
});

const BNDLDEF = declare({
  kind: 'BUNDLE',
  key: 'BID',
  // prettier-ignore
  fields: {
    ...series('JOBCARD', 4, text(72)), FUNCTION: functions('U', 'DD', 'DI', 'DR', 'SD', 'SR'), BID: ID, OBID: ID, DESC: text(40),
    BANNER1: BANNER, BANNER2: BANNER, BANNER3: BANNER, BCONFIRM: FLAG, BDISTID: ID, INTERVAL: TIME, LATE: TIME, WAIT: FLAG, WAITLATE: FLAG,
    DISTID: DISTRIBUTION_MASK, ODISTID: DISTRIBUTION_MASK, DENTNO: ENTRY, DRELNO: ENTRY,
    RID: ID, ORID: ID, RENTNO: ENTRY, RRELNO: ENTRY, INST: text(75), IENTNO: ENTRY,
  },
  change(row, { database, id, action, changed }) {
    const blank: BundleDefinition = { id, jobCards: [], instructions: [], reports: [], distributions: [] };
    // prettier-ignore
    const bundle = assign(action === '' ? (database.find('BUNDLE', id) ?? blank) : database.get('BUNDLE', id), row, {
      description: 'DESC', bundleBanner: 'BANNER1', distributionBanner: 'BANNER2', reportBanner: 'BANNER3', addressee: 'BDISTID',
      needsConfirmation: 'BCONFIRM', intervalMinutes: 'INTERVAL', lateMinute: 'LATE', waitsForInterval: 'WAIT', waitsForLate: 'WAITLATE',
    });
    const reports = changeList(bundle.reports, action, {
      what: 'REPORT',
      deleter: 'DR',
      entryNumber: row.RENTNO,
      relativeNumber: row.RRELNO,
      original: row.ORID,
      id: row.RID,
      idOf: (each: string) => each,
      entry: () => row.RID && database.get('REPORT', row.RID).id,
    });
    const distributions = changeList(bundle.distributions, action, {
      what: 'DISTRIBUTION',
      deleter: 'DD',
      entryNumber: row.DENTNO,
      relativeNumber: row.DRELNO,
      original: row.ODISTID,
      id: row.DISTID,
      idOf: (each: string) => each,
      entry: () => row.DISTID,
    });
    database.save('BUNDLE', {
      ...bundle,
      changed,
      jobCards: assignSeries(bundle.jobCards, row, 'JOBCARD', 4),
      instructions: changeInstructions(bundle.instructions, action, row.IENTNO, row.INST),
      reports: action === 'SR' ? reports.sort(compareEbcdic) : reports,
      distributions: action === 'SD' ? distributions.sort(compareEbcdic) : distributions,
    });
  },
});

export const DEFINITION_STATEMENTS = { '/JOBDEF': JOBDEF, '/RPTDEF': RPTDEF, '/DISTDEF': DISTDEF, '/BNDLDEF': BNDLDEF };
