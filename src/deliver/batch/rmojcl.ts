/** RMOJCL and RMOJCS define a monitored report for each SYSOUT DD statement of a library of jobs. */
import { recordToText } from '../../datasets/format.js';
import { convert, type Conversion } from '../../jcl/convert.js';
import { readStatements, splitJobs, type Statement as JclStatement } from '../../jcl/statements.js';
import { zeroPadded } from '../../syntax/columns.js';
import { mask, matchesMask } from '../../syntax/values.js';
import { operandOf, unquoted, valueOf, wordsOf } from '../control.js';
import { isSameSource, newReport, type Source } from '../definitions.js';
import { placeReport } from '../maintenance.js';
import { CONTROL, DATABASE } from '../messages.js';
import { WARNING, type Session, type Utility } from './utility.js';

interface Sysout extends Source {
  program: string;
  outputClass: string;
}

type Omission = Partial<Pick<Sysout, 'dd' | 'program' | 'outputClass'>>;

const title = 'DATABASE CONSTRUCTION FROM JCL';
export const rmojcl: Utility = {
  name: 'RMOJCL',
  title,
  run: (session) => build(session, ['dd', 'program', 'outputClass']),
};
export const rmojcs: Utility = { name: 'RMOJCS', title, run: (session) => build(session, ['dd', 'outputClass']) };

/** The two programs differ only in the operands of OMIT. */
function build(session: Session, omitOperands: (keyof Omission)[]): void {
  const isCheck = session.hasOption('CHECK');
  const selected = [] as string[];
  const excluded = [] as string[];
  const omissions = [] as Omission[];
  const isSetUp = session.setUp({
    SELECT: (statement) => selected.push(operandOf(statement, mask())),
    EXCLUDE: (statement) => excluded.push(operandOf(statement, mask())),
    OMIT({ verb, operands }) {
      const [first = '', ...rest] = wordsOf(operands).map(unquoted);
      if (rest.length >= omitOperands.length) throw CONTROL.keyword({ keyword: rest.at(-1)!, verb });
      const masks = [first, ...rest].map((word) => valueOf('AN OPERAND OF OMIT', mask(), word));
      omissions.push(Object.fromEntries(masks.map((each, at) => [omitOperands[at]!, each])));
    },
  });
  if (!isSetUp) return;

  const isKept = (sysout: Sysout): boolean =>
    !omissions.some((omission) =>
      Object.entries(omission).every(([key, wanted]) => matchesMask(wanted, sysout[key as keyof Omission])),
    );
  const { name: base } = session.database;
  session.print('');
  session.print(line('JOB', { step: 'STEP', procedureStep: 'PROCSTEP', dd: 'DDNAME' }, 'REPORT ID', `IN ${base}`));
  for (const statements of jobsIn(session)) {
    const job = statements[0]!.name;
    const fits = (masks: string[]): boolean => masks.some((each) => matchesMask(each, job));
    if ((selected.length > 0 && !fits(selected)) || fits(excluded)) continue;
    const { plan, diagnostics } = converted(session, statements);
    const fault = diagnostics.find(({ isError }) => isError);
    if (fault) session.say(DATABASE.badJcl({ job, cause: fault.text }), WARNING);
    session.attempt(() =>
      (isCheck ? check : add)(session, valueOf('THE JOB NAME', mask(), job), sysoutsOf(plan), isKept),
    );
  }
}

function jobsIn(session: Session): JclStatement[][] {
  const file = session.file('JOBJCL');
  const { contents } = session.step.dataSets;
  if (file.dataSet?.kind !== 'PO' || file.member !== undefined) return splitJobs(readStatements(file.readText()));
  return file.dataSets.flatMap((library) =>
    contents
      .members(library)
      .flatMap((member) => splitJobs(readStatements(contents.read(library, member)!.map(recordToText)))),
  );
}

/** Without a PROCLIB DD statement, the procedures are the system's. */
function converted({ step, deliver }: Session, statements: JclStatement[]): Conversion {
  const { dataSets, now, user } = step;
  const { procedureLibraries, symbols } = deliver.jes.machine.settings.get();
  const libraries = {
    systemLibraries: step.dd('PROCLIB')?.dataSets.map(({ name }) => name) ?? procedureLibraries,
    isLibrary: (name: string) => dataSets.catalog.find(name)?.kind === 'PO',
    search: (order: readonly string[], member: string) => dataSets.search(order, member),
  };
  return convert(statements, {
    admit: () => libraries,
    now,
    jobId: '',
    user,
    symbols: { SYSNAME: step.system, ...symbols },
  });
}

function sysoutsOf({ steps }: Conversion['plan']): Sysout[] {
  return steps.flatMap(({ name, callingStep, program, dds }) =>
    dds.flatMap(({ name: dd, requests: [request] }) => {
      if (request?.kind !== 'sysout' || request.writer === 'INTRDR') return [];
      const names = callingStep ? { step: callingStep, procedureStep: name } : { step: name, procedureStep: '' };
      return { ...names, dd, program, outputClass: request.outputClass };
    }),
  );
}

function line(job: string, { step, procedureStep, dd }: Source, report: string, remark: string): string {
  return `${[job, step, procedureStep, dd].map((each) => each.padEnd(10)).join('')}${report.padEnd(34)}${remark}`;
}

function reportIdOf(job: string, number: number): string {
  return job + (number < 100 ? `-R${zeroPadded(number, 2)}` : number < 1000 ? `-${number}` : number);
}

/** A DD statement that has a report keeps it. */
function add(session: Session, job: string, sysouts: Sysout[], isKept: (sysout: Sysout) => boolean): void {
  const { database } = session;
  const defined = database.reportsOf(job);
  let number = 1;
  for (const { step, procedureStep, dd } of sysouts.filter(isKept)) {
    const source = { step, procedureStep, dd };
    const old = defined.find((each) => isSameSource(each, source));
    while (!old && database.find('REPORT', reportIdOf(job, number))) number++;
    const report = old ?? { ...newReport(reportIdOf(job, number), job, source, 'MONITOR'), changed: session.stamp };
    if (!old) placeReport(database, report);
    if (!old) defined.push(report);
    session.print(line(job, source, report.id, old ? 'DEFINED ALREADY' : 'ADDED'));
  }
}

function check(session: Session, job: string, sysouts: Sysout[], isKept: (sysout: Sysout) => boolean): void {
  const defined = session.database.reportsOf(job);
  const unknown = sysouts.filter((sysout) => isKept(sysout) && !defined.some((each) => isSameSource(each, sysout)));
  const stale = defined.filter((report) => !sysouts.some((each) => isSameSource(each, report)));
  for (const sysout of unknown) session.print(line(job, sysout, '', 'NOT IN THE DATABASE'));
  for (const report of stale) session.print(line(job, report, report.id, 'NOT IN THE JCL'));
  if (unknown.length + stale.length > 0) session.code = Math.max(session.code, WARNING);
}
