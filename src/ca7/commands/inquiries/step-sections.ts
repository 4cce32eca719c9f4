/** The sections about what LOAD found in a job's JCL. */
import { MINUTE, SECOND } from '../../../sim/time.js';
import { counter, zeroPadded } from '../../../syntax/columns.js';
import { keyOf } from '../../domain/database/data-sets.js';
import type { Database } from '../../domain/database/database.js';
import type { JobDefinition } from '../../domain/database/job-definition.js';
import {
  isRestartable,
  type DataSetDd,
  type ProfiledDd,
  type ProfiledStep,
  type Role,
} from '../../domain/database/profiles.js';
import { section } from '../listing.js';
import { regionText, type Section } from './job-entry.js';
import { jobList, linkSection } from './link-sections.js';

const NO_LIMIT_MS = 1439 * MINUTE;
/** It leaves room for the longest name and its member. */
const DD_COLUMNS = 14;

export const stepsAndDds: Section = (job, { database }) =>
  section(
    'STEP AND DD INFORMATION',
    database.profiles.stepsOf(job.name).flatMap((step) => [
      stepLine(step, job),
      ...step.dds.flatMap((dd, index) => {
        const start = ` ${counter(index + 1, 3)} ${dd.name === step.dds[index - 1]?.name ? '' : dd.name}`;
        return ddLines(dd, database).map((line, row) => (row === 0 ? start : '').padEnd(DD_COLUMNS) + line);
      }),
    ]),
  );

function stepLine(step: ProfiledStep, job: JobDefinition): string {
  const seconds = Math.min(step.cpuLimitMs ?? NO_LIMIT_MS, NO_LIMIT_MS) / SECOND;
  return [
    `${zeroPadded(step.number, 3)} ${step.name.padEnd(8)} PGM=${step.program.padEnd(8)} REGION=${regionText(job)}`,
    `TIME=${zeroPadded(Math.floor(seconds / 60), 4)},${zeroPadded(seconds % 60, 2)}`,
    (step.callingStep && `PSTEP=${step.callingStep}`).padEnd(14),
    isRestartable(step) ? 'RST' : '',
  ].join(' ');
}

function ddLines(dd: ProfiledDd, { dataSets }: Database): string[] {
  if (dd.kind === 'sysout') return [`TYPE=SYSOUT CLASS=${dd.outputClass}`];
  if (dd.kind === 'temporary') return [`DSN=${dd.dataSetName}`, `TYPE=TEMP ${allocation(dd)}`];
  if (dd.kind !== 'dataset') return [dd.kind === 'dummy' ? 'TYPE=DUMMY' : 'TYPE=SYSIN'];
  const { number, name } = dataSets.byNumber(dd.dataSet)!;
  const inside = dd.member ?? (dd.generation && dd.generation > 0 ? `+${dd.generation}` : dd.generation);
  const volume = dd.volume ? [`VOL=${dd.volume}`] : [];
  return [
    `DSN=${name}${inside === undefined ? '' : `(${inside})`}`,
    `DSNBR=${keyOf({ number })} ${allocation(dd)}`,
    ...volume,
  ];
}

function allocation(dd: Pick<DataSetDd, 'status' | 'normal' | 'abnormal' | 'onTape'>): string {
  const { status, normal, abnormal, onTape } = dd;
  const all = [status, normal, abnormal].join().replace(/,+$/, '');
  return `DISP=${all === status ? status : `(${all})`}${onTape ? ' UNIT=TAPE' : ''}`;
}

/** Who makes each of a job's inputs, and who reads each of its outputs. */
export const crossReference: Section = ({ name }, { database }) => {
  const { profiles, dataSets } = database;
  const lines = (role: Role, label: string, counterpart: Role): string[] =>
    profiles
      .dataSetsOf(name, role)
      .flatMap((number) => [
        `${role.toUpperCase().padEnd(6)} DSN=${dataSets.byNumber(number)!.name}`,
        ...jobList(database, label, profiles.jobsUsing(number, counterpart)),
      ]);
  return linkSection('INPUT/OUTPUT CROSS REFERENCE', [
    ...lines('input', 'CREATED BY', 'output'),
    ...lines('output', 'USED BY', 'input'),
  ]);
};
