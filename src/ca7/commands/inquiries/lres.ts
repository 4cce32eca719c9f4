import { sumOf } from '../../../base/collections.js';
import * as about from '../../../security/subjects.js';
import { SECOND } from '../../../sim/time.js';
import { atColumns, zeroPadded } from '../../../syntax/columns.js';
import { optional, StatementError } from '../../../syntax/statement.js';
import { mask, oneOf } from '../../../syntax/values.js';
import type { Database } from '../../domain/database/database.js';
import { tapeDrivesOf } from '../../domain/database/profiles.js';
import { command } from '../command.js';
import { inquiryReply, NONE } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { jobName } from '../types.js';
import { INQUIRY } from './messages.js';
import { missing } from './selection.js';

const HEADING = [
  '  JOB       CPUTM   ----CORE USAGE----   -----TAPE USAGE-----',
  '  NAME      MM.SS       HIGH USING-STP   HIGH USING-STP TOTAL',
];

interface Needs {
  name: string;
  cpuSeconds: number;
  regionK: number;
  regionStep: string;
  /** In the step that needs the most. */
  mostDrives: number;
  drivesStep: string;
  /** Over all its steps. */
  allDrives: number;
}

const lres = command({
  name: 'LRES',
  help: 'List the processor time, storage and tape drives that jobs need, with their totals.',
  guide: '2.123',
  examples: ['LRES,Q=ALL'],
  differences: ['The last line adds up each column.'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    Q: optional(oneOf('REQ', 'RDY', 'ACT', 'REQRDY', 'REQACT', 'RDYACT', 'ALL'), 'The jobs in these queues'),
    SYS: optional(mask(), 'Or the jobs of an application system'),
    JOB: optional(jobName, 'Or one job. With Q or SYS, NO leaves only the totals'),
  },
  atMostOneOf: [['Q', 'SYS']],
  run({ Q, SYS, JOB }, { ca7: { database, queues, clock } }) {
    const one = JOB === 'NO' ? undefined : JOB;
    if (one && (Q ?? SYS)) throw new StatementError('conflict', 'with Q or SYS, JOB can only be NO');
    if (!(one ?? Q ?? SYS)) throw new StatementError('missing', 'LRES needs Q, SYS or the name of a job');

    const jobs = Q
      ? queues.matching().filter(({ queue }) => Q === 'ALL' || Q.includes(queue))
      : database.jobs.matching(one ?? '*', SYS);
    const needs = jobs.map(({ name }) => needsOf(database, name));
    const lines = [
      ...missing(one ? 'JOB' : 'SYSTEM', one ?? SYS ?? '*', jobs),
      ...(JOB === 'NO' ? [] : needs.map(row)),
      ...(one ? [] : [row(total(`*${Q ?? 'SYS'}*`, needs))]),
    ];
    return inquiryReply(INQUIRY.resourcesListed, clock.now, { Q, SYS, JOB }, HEADING, lines);
  },
});

/** A queued job need not be defined. The region is the job's, and so that of all its steps. */
function needsOf({ jobs, profiles }: Database, name: string): Needs {
  const { cpuMs = 0, regionK = 0, calculatedTapes1 = 0 } = jobs.find(name) ?? {};
  const steps = profiles.stepsOf(name);
  const drives = steps.map((step) => tapeDrivesOf(step));
  const mostDrives = Math.max(calculatedTapes1, ...drives);
  return {
    name,
    cpuSeconds: Math.round(cpuMs / SECOND),
    regionK,
    regionStep: 'ALL',
    mostDrives,
    drivesStep: (mostDrives > 0 ? steps[drives.indexOf(mostDrives)]?.name : undefined) ?? NONE,
    allDrives: Math.max(mostDrives, sumOf(drives)),
  };
}

function total(name: string, needs: readonly Needs[]): Needs {
  return {
    name,
    regionStep: '',
    drivesStep: '',
    cpuSeconds: sumOf(needs, (each) => each.cpuSeconds),
    regionK: sumOf(needs, (each) => each.regionK),
    mostDrives: sumOf(needs, (each) => each.mostDrives),
    allDrives: sumOf(needs, (each) => each.allDrives),
  };
}

function row({ name, cpuSeconds, regionK, regionStep, mostDrives, drivesStep, allDrives }: Needs): string {
  return atColumns(
    [1, name],
    [9, `${Math.floor(cpuSeconds / 60)}.${zeroPadded(cpuSeconds % 60, 2)}`.padStart(9)],
    [19, `${regionK}K`.padStart(10)],
    [30, regionStep],
    [40, String(mostDrives).padStart(6)],
    [47, drivesStep],
    [56, String(allDrives).padStart(6)],
  );
}

export const commands = [lres];
