import * as about from '../../../security/subjects.js';
import { optional } from '../../../syntax/statement.js';
import { keyOf, mask } from '../../../syntax/values.js';
import { command } from '../command.js';
import { inquiryReply } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { jobName } from '../types.js';
import { information, JOB_HEADING, jobEntries } from './job-entry.js';
import { requirements, triggering } from './link-sections.js';
import { INQUIRY } from './messages.js';
import { scheduling } from './schedule-section.js';
import { missing } from './selection.js';
import { crossReference, stepsAndDds } from './step-sections.js';

const SCHD = [scheduling, triggering];
const DEP = [stepsAndDds, requirements(['data set']), crossReference];
const LISTS = { JOBS: [information], SCHD, DEP, ALL: [information, ...SCHD, ...DEP] };

const lsys = command({
  name: 'LSYS',
  help: 'List the jobs of an application system.',
  guide: '2.127',
  examples: ['LSYS,SYS=PAYROLL'],
  differences: ['With JOB, LIST is ALL by default. LIST=SCHD includes triggers.'],
  needs: { ...GENERAL_INQUIRY, about: ({ JOB }) => [about.job(JOB)] },
  keywords: {
    SYS: optional(mask(), 'The system'),
    JOB: optional(jobName, 'Or one job'),
    LIST: optional(
      keyOf(LISTS),
      'Job data, schedules and triggers, steps and data sets, or all. By default, ALL for JOB and a line each for SYS',
    ),
  },
  exactlyOneOf: ['SYS', 'JOB'],
  run({ SYS, JOB, LIST }, { ca7 }) {
    const list = LIST ?? (JOB ? 'ALL' : undefined);
    const jobs = ca7.database.jobs.matching(JOB ?? '*', SYS);
    const lines = [
      ...missing(JOB ? 'JOB' : 'SYSTEM', JOB ?? SYS!, jobs),
      ...jobEntries(jobs, list ? LISTS[list] : [], ca7),
    ];
    return inquiryReply(INQUIRY.systemListed, ca7.clock.now, { SYS, JOB, LIST: list }, JOB_HEADING, lines);
  },
});

export const commands = [lsys];
