/** LARF, LARFQ and ARFP. */
import { compareEbcdic } from '../../ebcdic/collation.js';
import * as about from '../../security/subjects.js';
import { dateOf, formatClock, type Instant } from '../../sim/time.js';
import { atColumns, wrap, zeroPadded } from '../../syntax/columns.js';
import { defaulted, optional } from '../../syntax/statement.js';
import { mask, oneOf } from '../../syntax/values.js';
import { label } from '../domain/queues/queued-job.js';
import {
  EXCEPTION_TYPES,
  stopsJob,
  testsCodes,
  type ArfSet,
  type CodeTest,
  type Definition,
  type Moment,
  type NameTest,
  type NumberTest,
} from '../domain/recovery/automated/definition.js';
import { statementOf } from '../domain/recovery/automated/dispatcher.js';
import type { Exception } from '../domain/recovery/automated/exceptions.js';
import { textsOf } from '../domain/recovery/automated/keywords.js';
import { ARF } from '../domain/recovery/automated/messages.js';
import { command } from './command.js';
import { dayAndTime, inquiryReply, LISTING_COLUMNS } from './listing.js';
import { GENERAL_INQUIRY, QUEUE_CHANGE, reaching } from './needs.js';
import { ONE_JOB } from './queues/keywords.js';
import { queuedJobMask } from './types.js';

function changed(at: Instant, separator: string): string {
  const { year, month, day } = dateOf(at);
  return `${zeroPadded(month, 2)}/${zeroPadded(day, 2)}/${year}${separator}${formatClock(at)}`;
}

const SUMMARY_HEADING = [
  `ARF SET  ARF    LAST CHANGE     NBR  ${EXCEPTION_TYPES.join('  ')}`,
  `NAME     UID  DATE       TIME   DEF  ${EXCEPTION_TYPES.map(() => ' #').join('  ')}`,
];

function summaryRow({ name, uid, changedAt, definitions }: ArfSet): string {
  const counts = EXCEPTION_TYPES.map((type) => definitions.filter((each) => each.type === type).length);
  return atColumns(
    [1, name],
    [10, zeroPadded(uid, 3)],
    [15, changed(changedAt, ' ')],
    [33, zeroPadded(definitions.length, 3)],
    [38, counts.map((count) => (count ? zeroPadded(count, 2) : ' .')).join('  ')],
  );
}

const named = (what: string, { operator, mask }: NameTest): string => `${what} ${operator} ${mask}`;
const counted = (what: string, { operator, value }: NumberTest): string =>
  `${what} ${operator} ${zeroPadded(value, 3)}`;
const moment = ({ date, time }: Moment): string =>
  `${date.replace(/^(\d\d)(\d\d)/, '$1/$2/')} ${time.replace(/^\d\d/, '$&:')}`;

function codeTest({ kind, operator, value, connective }: CodeTest): string {
  const test =
    kind === 'FL' ? 'FLSH' : kind === 'JCL' ? kind : `${kind === 'USR' ? 'USER' : kind} ${operator} ${value}`;
  return connective ? `${test} ${connective === '&' ? 'AND' : 'OR'}` : test;
}

function testLines({ type, step, callingStep, program, codeTests, timeTest }: Definition): string[] {
  const { operator, date, time, sign, interval } = timeTest;
  if (testsCodes(type)) {
    const names = [named('STEP', step), named('PROC', callingStep), named('PGM', program)].join('  ');
    return [names, codeTests.map(codeTest).join(' ')];
  }
  if (date && time) return [`DATE/TIME ${operator} ${moment({ date, time })}${sign ? ` ${sign} ${interval}` : ''}`];
  return [interval ? `ELAPSED TIME ${type === 'EE' ? 'GE' : operator} ${interval}` : 'NONE'];
}

function finalLines(definition: Definition): string[] {
  const { DSP, CA11, BYPGDG, USAGE = '', PROCESS = '', CC = '', START = '', END = '' } = textsOf(definition);
  return [
    `DISP=${DSP}  CA-11=${CA11}  BYPGDG=${BYPGDG}  USAGE=${USAGE}  PROCESS=${PROCESS}  CC=${CC}`,
    `STEPS: START=${START}  END=${END}`,
  ];
}

export function definitionLines(definition: Definition): string[] {
  const { type, index, filter, responses } = definition;
  const { system, scheduleId, restarts, entryMode, from, to } = filter;
  const mode = named('EM', { ...entryMode, mask: entryMode.mask.replace('*', 'ANY') });
  const indented = (lines: string[]): string[] =>
    lines.filter(Boolean).flatMap((line) => wrap(`  ${line}`, LISTING_COLUMNS, 4));
  return [
    `INTERCEPT TYPE: ${type}  INDEX: ${zeroPadded(index, 3)}`,
    'APPLICABILITY TESTS:',
    `  ${named('SYS', system)}  ${counted('SID', scheduleId)}  ${counted('RSTC', restarts)}  ${mode}`,
    `  FROM: ${moment(from)}  TO: ${moment(to)}`,
    'TESTS RUN DURING INTERCEPT PROCESSING:',
    ...indented(testLines(definition)),
    'RESPONSE SET:',
    ...indented(responses.map((statement, at) => statement && `${at + 1}: ${statement}`)),
    ...indented(stopsJob(type) ? finalLines(definition) : []),
  ];
}

function detailLines({ name, uid, changedAt, responder, definitions }: ArfSet): string[] {
  const set = `ARFSET: ${name.padEnd(8)} UID: ${zeroPadded(uid, 3)} CHG: ${changed(changedAt, '-')}`;
  return definitions.flatMap((definition, at) => [
    `${set} DEFS: ${zeroPadded(at + 1, 3)}/${zeroPadded(definitions.length, 3)} RSPID: ${responder}`,
    ...definitionLines(definition),
    '',
  ]);
}

const larf = command({
  name: 'LARF',
  help: 'List sets of automated recovery definitions.',
  guide: '2.91',
  examples: ['LARF,ARFSET=*'],
  differences: ['The layout of the listing is ours.'],
  needs: { ...GENERAL_INQUIRY, about: ({ ARFSET }) => [about.recoverySet(ARFSET)] },
  keywords: {
    ARFSET: defaulted(mask(), '*', 'Which sets'),
    LIST: optional(oneOf('DEFS', 'NODEFS'), 'Every definition, as for one set, or only their counts, as for several'),
  },
  run({ ARFSET, LIST = ARFSET.endsWith('*') ? 'NODEFS' : 'DEFS' }, { ca7: { recovery, clock } }) {
    const sets = ARFSET.endsWith('*') ? recovery.sets.matching(ARFSET) : [recovery.sets.get(ARFSET)];
    sets.sort((a, b) => compareEbcdic(a.name, b.name));
    const lines = LIST === 'DEFS' ? sets.flatMap(detailLines) : sets.map(summaryRow);
    return inquiryReply(ARF.setsListed, clock.now, { ARFSET, LIST }, LIST === 'DEFS' ? [] : SUMMARY_HEADING, lines);
  },
});

const QUEUE_HEADING = [
  'JOB      JOB  ARF SET      SET     EVENT RSP RSP RSP   RESPONSE',
  'NAME     NBR  NAME     IX  STATUS  CD    #   TOT TYPE  STATUS',
];

function responseStatus({ suspension, awaitedJob, resumesAt }: Exception): string {
  if (suspension) return `A ${suspension.returnCode} (B ${suspension.responseCode})`;
  if (awaitedJob) return `WAITS FOR ${awaitedJob}`;
  return resumesAt === undefined ? '' : `WAITS UNTIL ${dayAndTime(resumesAt)}`;
}

function queueRow(exception: Exception, isCurrent: boolean): string {
  const { job, setName, definition, response, suspension } = exception;
  const total = definition.responses.findLastIndex(Boolean) + 1;
  return atColumns(
    [1, job.name],
    [10, zeroPadded(job.number, 4)],
    [15, setName],
    [24, zeroPadded(definition.index, 3)],
    [28, suspension ? 'ERROR' : isCurrent ? 'IN-PROC' : 'QUEUED'],
    [36, definition.type],
    [42, zeroPadded(response ?? total, 2)],
    [46, zeroPadded(total, 2)],
    [50, statementOf(exception)?.slice(0, 2) ?? 'FINAL'],
    [56, responseStatus(exception)],
  );
}

const larfq = command({
  name: 'LARFQ',
  help: 'List the exceptions whose responses are under way, suspended or waiting their turn.',
  guide: '2.92',
  examples: ['LARFQ,JOB=PAY*'],
  differences: [
    'The layout, the status QUEUED and the WAITS texts are ours. The listing shows 02000000 where CA-7 has a code 0200xxyy.',
  ],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  keywords: { JOB: defaulted(queuedJobMask, '*', 'Which jobs') },
  run({ JOB }, { ca7: { recovery, clock, database } }) {
    const { exceptions } = recovery;
    const lines = database.visibility
      .about(exceptions.matching(JOB), ({ job }) => job.name)
      .map((each) => queueRow(each, exceptions.current(each.job.id)?.id === each.id));
    return inquiryReply(ARF.queueListed, clock.now, { JOB }, QUEUE_HEADING, lines);
  },
});

const arfp = command({
  name: 'ARFP',
  help: 'Take a run away from automated recovery: drop its responses and its ARF requirement, and stop monitoring it.',
  guide: '2.43',
  examples: ['ARFP,JOB=12'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  isForTrailers: true,
  keywords: { JOB: ONE_JOB, FORCE: optional(oneOf('YES'), 'Needed for a job that has left the queues') },
  run({ JOB, FORCE }, { ca7, session }) {
    const operator = session.operator!;
    const runs = ca7.recovery.exceptions.matching(JOB);
    ca7.security.require(session, reaching(...runs.map(({ job }) => about.job(job.name))));
    return ca7.recovery.purge(JOB, FORCE === 'YES', operator).map((job) => ARF.purged({ job: label(job), operator }));
  },
});

export const commands = [larf, larfq, arfp];
