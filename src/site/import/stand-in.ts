/**
 * JCL for a job whose member is missing. A listing has no control cards, data or programs, so the listed steps could
 * not run. They are kept for the load, and a run gets steps that only take the job's time and make its outputs.
 */
import { forNoRun, forRuns } from '../../ca7/commands/import/listed-steps.js';
import type { Catalog } from '../../datasets/catalog.js';
import { memberName, splitReference } from '../../datasets/names.js';
import { JCL_LIMITS } from '../../jcl/limits.js';
import { formatDuration } from '../../jes/programs/model.js';
import { SECOND } from '../../sim/time.js';
import { comment, jclStatement, keywords } from '../../syntax/cards.js';
import { zeroPadded } from '../../syntax/columns.js';
import type { ListedJob } from './job-fields.js';
import type { ListedStep } from './steps.js';
import type { Item } from './terms.js';

export interface StandIn {
  job: ListedJob;
  listed: string[];
  running: string[];
  /** The model that its steps run. */
  program: string;
  model: string[];
}

/** Jobs may share a member, and then each has its own steps in it. */
export function memberOf(standIns: readonly StandIn[]): string[] {
  const { job, listed, running } = standIns[0]!;
  const sets = standIns.flatMap(({ job: { name }, listed, running }) => [
    ...(listed.length > 0 ? [forNoRun(name), ...listed] : []),
    forRuns(name),
    ...running,
  ]);
  const messages = keywords({ MSGCLASS: job.fields.MSGCLASS?.replace(/[$#@]/, '') });
  return [
    ...jclStatement(memberName.parse(job.name) ?? 'STANDIN', 'JOB', '', "'STAND-IN'", ...messages),
    ...comment('A STAND-IN, MADE FROM AN LJOB LISTING. REPLACE IT WITH THE REAL JCL.', '//*'),
    ...(standIns.length === 1 && listed.length === 0 ? running : [...sets, '#JEND']),
  ];
}

export function standInFor(job: ListedJob, listed: readonly ListedStep[], catalog: Catalog): StandIn {
  const count = listed.length || Math.min(JCL_LIMITS.steps, job.stepCount || 1);
  const seconds = secondsPerStep(job, count);
  const program = `SEC${zeroPadded(seconds, 5)}`;
  const names = new Set<string>();
  const running = Array.from({ length: count }, (_, index) => {
    const { PSTEP, NAME } = listed[index]?.terms ?? {};
    const name = [NAME, PSTEP].find((each) => each && !names.has(each)) ?? `STEP${zeroPadded(index + 1, 3)}`;
    names.add(name);
    return [...jclStatement(name, 'EXEC', `PGM=${program}`), ...outputsOf(listed[index]?.dds ?? [], catalog)];
  }).flat();
  const model = [`TIME,ELAPSED=${formatDuration(seconds * SECOND)}`];
  return { job, listed: listed.length > 0 ? asListed(listed) : [], running, program, model };
}

/** A CLOCK-TIME of 0000 or 2359 says nothing of the job's length. */
function secondsPerStep({ fields: { ELAPTM = '0' } }: ListedJob, steps: number): number {
  const hhmm = Number(ELAPTM);
  return hhmm === 0 || hhmm === 2359 ? 60 : Math.ceil(((Math.floor(hhmm / 100) * 60 + (hhmm % 100)) * 60) / steps);
}

/** MOD makes a data set if it is missing, and harms none that is there. */
function outputsOf(dds: readonly Item[], catalog: Catalog): string[] {
  const made = dds.filter(
    ({ terms: { DSN, DISP = '' } }) => /^[^&]/.test(DSN ?? '') && /^\(?(NEW|MOD)(?!,DEL)/.test(DISP),
  );
  return [...new Set(made.map(({ terms }) => splitReference(terms.DSN!).name))].flatMap((name, index) => {
    const isGroup = catalog.find(name)?.kind === 'GDG';
    const generation = isGroup ? '(+1)' : '';
    const status = isGroup ? 'NEW' : 'MOD';
    return jclStatement(`OUT${index + 1}`, 'DD', `DSN=${name}${generation}`, `DISP=(${status},CATLG)`);
  });
}

/** Steps that have a calling step become in-stream procedures, as far as JCL allows. */
function asListed(steps: readonly ListedStep[]): string[] {
  const isJobLibrary = ({ terms }: Item, index: number, dds: Item[]): boolean =>
    (terms.NAME || dds.slice(0, index).findLast((dd) => dd.terms.NAME)?.terms.NAME) === 'JOBLIB';
  const calls: { caller: string | undefined; names: Set<unknown>; cards: string[] }[] = [];
  for (const { terms, dds } of steps) {
    let call = calls.at(-1);
    if (!call || call.caller !== terms.PSTEP || (terms.NAME && call.names.has(terms.NAME)))
      calls.push((call = { caller: terms.PSTEP, names: new Set(), cards: [] }));
    const TIME = terms.TIME && terms.TIME !== '1439,00' && `(${terms.TIME.split(',').map(Number).join()})`;
    call.names.add(terms.NAME);
    call.cards.push(...jclStatement(terms.NAME ?? '', 'EXEC', ...keywords({ PGM: terms.PGM || 'IEFBR14', TIME })));
    call.cards.push(...dds.filter((...each) => !isJobLibrary(...each)).flatMap(ddStatement));
  }

  const procedures = new Map<string, string>();
  const body = calls.flatMap(({ caller, cards }) => {
    const text = cards.join('\n');
    if (caller && !procedures.has(text) && procedures.size < JCL_LIMITS.instreamProcedures)
      procedures.set(text, `LISTED${procedures.size + 1}`);
    return caller && procedures.has(text) ? jclStatement(caller, 'EXEC', procedures.get(text)!) : cards;
  });
  return [
    ...steps[0]!.dds.filter(isJobLibrary).flatMap(ddStatement),
    ...[...procedures].flatMap(([text, name]) => [
      ...jclStatement(name, 'PROC'),
      ...text.split('\n'),
      ...jclStatement('', 'PEND'),
    ]),
    ...body,
  ];
}

function ddStatement({ terms: { NAME = '', TYPE, CLASS, DSN, DISP, UNIT, VOL } }: Item): string[] {
  if (TYPE === 'SYSOUT') return jclStatement(NAME, 'DD', `SYSOUT=${CLASS || '*'}`);
  if (!DSN) return jclStatement(NAME, 'DD', TYPE === 'SYSIN' ? '*' : 'DUMMY');
  // A temporary data set that was given no name is listed under a number.
  const needsName = !/^&&\d/.test(DSN) || !DISP?.includes('NEW') || DISP.includes('PASS');
  const named = needsName && DSN.replace(/^&&(?=\d)/, '&&T');
  const operands = keywords({
    DSN: named,
    DISP,
    UNIT: UNIT === 'TAPE' ? UNIT : !named && 'SYSDA',
    VOL: VOL && `SER=${VOL}`,
  });
  return jclStatement(NAME, 'DD', ...operands);
}
