import * as about from '../../../security/subjects.js';
import { optional, StatementError } from '../../../syntax/statement.js';
import { mask, matching, oneOf } from '../../../syntax/values.js';
import type { Ca7 } from '../../domain/ca7.js';
import type { JobDefinition } from '../../domain/database/job-definition.js';
import { scheduleOf } from '../../domain/networks/defining.js';
import type { NetworkDefinition } from '../../domain/networks/definition.js';
import { needsResolution } from '../../domain/schedule/schedule.js';
import { command } from '../command.js';
import { inquiryReply } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { networkEntry } from '../types.js';
import { INQUIRY } from './messages.js';
import { jobsByScheduleNumber, memberNumbers, missing, networksByNumber } from './selection.js';

const SUSPENSIONS = { ON: [], OFF: ['NOT TO BE SCHEDULED'], SKP: ['TO BE SKIPPED ON NEXT SCHEDULED CYCLE'] };

const llock = command({
  name: 'LLOCK',
  help: 'List the jobs and networks that are locked, and the jobs whose schedules are suspended, and say why.',
  guide: '2.104',
  examples: ['LLOCK,JOB=PAY*'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    JOB: optional(mask(), 'Which jobs. With SYS, all by default'),
    SYS: optional(matching(/^[^\s,()*]{1,8}$/, 'the full name of a system'), 'Only jobs of this application system'),
    DSNBR: optional(memberNumbers('SJ', 'SI', 'SO', 'NW'), 'By the number of a schedule or a network'),
    DSN: optional(networkEntry, 'Workstation networks'),
    LIST: optional(oneOf('NXTCYC'), 'Only suspended schedules'),
  },
  atMostOneOf: [
    ['JOB', 'DSN', 'DSNBR'],
    ['SYS', 'DSN', 'DSNBR'],
  ],
  run({ JOB, SYS, DSNBR, DSN, LIST }, { ca7 }) {
    if (!(JOB ?? SYS ?? DSNBR ?? DSN)) throw new StatementError('missing', 'LLOCK needs JOB, SYS, DSNBR or DSN');
    const { database, clock } = ca7;
    const jobs = DSN ? [] : DSNBR ? jobsByScheduleNumber(database, DSNBR) : database.jobs.matching(JOB ?? '*', SYS);
    const networks = DSN ? database.networks.matching(DSN) : DSNBR ? networksByNumber(database, DSNBR) : [];
    const noun = DSN ? 'NETWORK' : DSNBR ? 'SCHEDULE' : SYS ? `SYSTEM ${SYS} JOB` : 'JOB';
    const lines = [
      ...missing(noun, DSNBR?.text ?? DSN ?? JOB ?? '*', [...jobs, ...networks]),
      ...jobs.flatMap((job) => report(job, LIST ? [] : locksOn(job, ca7))),
      ...networks.flatMap((network) => (LIST ? [] : networkReport(network, ca7))),
    ];
    return inquiryReply(INQUIRY.locksListed, clock.now, { JOB, SYS, DSNBR: DSNBR?.text, DSN, LIST }, [], lines);
  },
});

function locksOn({ name, isLockedInLoad }: JobDefinition, { database, clock }: Ca7): string[] {
  const schedule = database.schedules.find(name);
  return [
    ...(isLockedInLoad ? ['THE JOB IS LOCKED IN LOAD'] : []),
    ...(schedule && needsResolution(schedule, clock.now) ? ['THE JOB SCHEDULE INFORMATION IS LOCKED'] : []),
  ];
}

function networkReport(network: NetworkDefinition, { database, clock }: Ca7): string[] {
  const schedule = network.type === 'INPUT' ? scheduleOf(database, network) : undefined;
  if (!schedule || !needsResolution(schedule, clock.now)) return [];
  return [
    `NETWORK=${network.name.padEnd(8)} - IS LOCKED FOR THE FOLLOWING REASON(S):`,
    '    THE NETWORK SCHEDULE INFORMATION IS LOCKED',
  ];
}

function report({ name, system, nextCycle }: JobDefinition, locks: readonly string[]): string[] {
  const saying = (state: string): string => `JOB=${name.padEnd(8)} SYSTEM=${system.padEnd(8)} - IS ${state}`;
  return [
    ...(locks.length > 0 ? [saying('LOCKED FOR THE FOLLOWING REASON(S):'), ...locks.map((lock) => `    ${lock}`)] : []),
    ...SUSPENSIONS[nextCycle].map(saying),
  ];
}

export const commands = [llock];
