/** A job's row and JOB INFORMATION, as the keywords of DB.1. */
import { NONE } from '../../ca7/commands/listing.js';
import { SYMBOLIC_LIBRARY } from '../../ca7/domain/database/job-definition.js';
import { JOB_FIELDS } from '../../ca7/panels/job-fields.js';
import { remembered } from '../../sim/remembered.js';
import type { Complain, JobRow, Line } from './listing.js';
import { checkKnown, keywordsIn, termsOf, type Terms } from './terms.js';

export interface ListedJob {
  name: string;
  row: JobRow;
  /** Each is valid on DB.1. */
  fields: Terms;
  stepCount: number;
  calculatedTapes: string | undefined;
  needsResolution: boolean;
  nextCycle: string | undefined;
}

/** The names in lower case are not fields of DB.1. */
const FLAGS: Terms = {
  'SCHD RESOLUTION REQUIRED': 'unresolved',
  'LOAD STEP TO BE EXECUTED': 'loads',
  'OVERRIDE OF JCL REQUIRED': 'JCLOVR',
  'JOB MARKED AS MAINT ONLY': 'MAINT',
  'MANUAL VERIFICATION REQD': 'VERIFY',
  'JOB SET FOR HOLD IN REQQ': 'HOLD',
  'REQUIREMNTS TO BE LISTED': 'RQLST',
  'COMP TRIGGERS OTHER JOBS': 'triggers',
  'AUTO-GENERATION OF 7 RMS': 'INSRTRMS',
  'JOB ELIGIBLE FOR PROMPTS': 'PROMPT',
  'ERRORS FOR RQMT NOT USED': 'RQMSG',
  'JOB SET FOR EXEC ON MAIN': 'EXEC',
  'ERRORS FOR DSN NOT FOUND': 'DSNMSG',
  'JCL TO BE KEPT IN PRRN/Q': 'RETJCL',
};

const RENAMED: Terms = { 'COND-CODE': 'CONDCODE', RO: 'RELOPR', 'USE-OVRD-LIB': 'JOVRDLIB', NXTCYC: 'nextCycle' };
const PLAIN_TERMS =
  'OWNER JCLLIB ARFSET CLASS MSGCLASS REGION PRTY CPUTM ELAPTM LTERM JOBNET RELOAD COND-CODE RO USE-OVRD-LIB NXTCYC';

const DETAILS = [
  /^LAST MAINTENANCE /,
  /^# OF TIMES LATE /,
  /^TAPE1: *CALC=(?<tapes>\d{1,3}),MANL=(?<TP1M>\S+?), *TAPE2: *CALC=\d+,MANL=(?<TP2M>\S+)$/,
  /^DONT SCHEDULE(?: +BEFORE +(?<BDATE>\S+) +AT +(?<BTIME>\S+))?(?: +AND)?(?: +AFTER +(?<ADATE>\S+) +AT +(?<ATIME>\S+))?$/,
  /^SATISFACTION LEAD TIME.*: *JOB=(?<JOBLDTM>\S+) +DSN=(?<DSNLDTM>\S+)$/,
];

/** What one line says. */
interface Reading {
  fields: Terms;
  facts: Terms;
  complaints: string[];
}

/** Most lines of JOB INFORMATION are the same from one job to the next, so a listing's reader reads each text once. */
export type InformationReader = (text: string) => Reading;

export function informationReader(): InformationReader {
  return remembered((text) => {
    const complaints: string[] = [];
    const terms = termsOn({ number: 0, text }, (_, reason) => complaints.push(reason));
    return sorted(terms, complaints);
  });
}

function sorted(terms: Terms, complaints: string[] = []): Reading {
  const fields: Terms = {};
  const facts: Terms = {};
  for (const [keyword, value] of Object.entries(terms)) {
    const type = JOB_FIELDS[keyword]?.type;
    if (!value || value === NONE) continue;
    if (!type) facts[keyword] = value;
    else if (type.parse(value)) fields[keyword] = value;
    else complaints.push(`${keyword}=${value} was left out: it must be ${type.form}`);
  }
  return { fields, facts, complaints };
}

export function readJob(
  name: string,
  row: JobRow,
  information: readonly Line[],
  read: InformationReader,
  complain: Complain,
): ListedJob {
  const { library, member, system, userId, mainId, steps } = row.fields;
  const fields: Terms = {};
  const facts: Terms = {};
  const take = (line: Line, reading: Reading): void => {
    Object.assign(fields, reading.fields);
    Object.assign(facts, reading.facts);
    for (const reason of reading.complaints) complain(line, reason);
  };
  const isSymbolic = Number(library) === SYMBOLIC_LIBRARY;
  take(
    row,
    sorted({ SYSTEM: system, JCLID: isSymbolic ? '' : library, JCLMBR: member, USERID: userId, MAINID: mainId }),
  );
  for (const line of information) take(line, read(line.text));

  if (fields.JCLID !== undefined) delete fields.JCLLIB;
  else if (isSymbolic && !fields.JCLLIB) complain(row, 'no JCLLIB is listed for JCL ID 255, so library 0 is used');
  if (facts.loads === 'Y' && Number(steps) > 0) fields.RELOAD ??= 'Y';
  const needsResolution = facts.unresolved === 'Y';
  return {
    name,
    row,
    fields,
    stepCount: Number(steps),
    calculatedTapes: facts.tapes,
    needsResolution,
    nextCycle: facts.nextCycle,
  };
}

function termsOn(line: Line, complain: Complain): Terms {
  const text = line.text.replace(/^\. */, '');
  if (/^[YN] +-- /.test(text)) {
    const flags = text.split(/ +(?=[YN] +-- )/).flatMap((flag) => {
      const label = flag.replace(/^. +-- +/, '');
      if (!FLAGS[label]) complain(line, `"${label}" is not a known flag`);
      return FLAGS[label] ? [[FLAGS[label], flag[0]]] : [];
    });
    return Object.fromEntries(flags) as Terms;
  }
  const detail = DETAILS.map((form) => form.exec(text)).find(Boolean);
  if (detail) return { ...detail.groups };

  const terms = termsOf(
    text
      .replace(/\*NUMERIC JCLID\*/, '')
      .replace(/\b(OWNER|ARFSET)= (?=[^\s=]+( |$))/g, '$1=')
      .replace(/(REGION=\d+)K/, '$1'),
  );
  if (Object.keys(terms).length === 0) complain(line, 'it is not a line that this section has');
  checkKnown(line, terms, PLAIN_TERMS, complain);
  const known = Object.entries(terms).filter(([name]) => keywordsIn(PLAIN_TERMS).includes(name));
  return Object.fromEntries(known.map(([name, value]) => [RENAMED[name] ?? name, value]));
}
