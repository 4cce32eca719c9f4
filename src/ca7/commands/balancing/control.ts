/** /WLB, XWLB and RESCHNG. */
import * as about from '../../../security/subjects.js';
import { optional, required, StatementError } from '../../../syntax/statement.js';
import { either, integer, matching, onOrOff, refined } from '../../../syntax/values.js';
import { BALANCING } from '../../domain/balancing/messages.js';
import { JOB_CLASSES } from '../../domain/balancing/objectives.js';
import { PARAMETERS } from '../../domain/balancing/parameters.js';
import { label } from '../../domain/queues/queued-job.js';
import { balancingSheet } from '../../panels/balancing-sheet.js';
import { command } from '../command.js';
import { QUEUE_CHANGE, SYSTEM_CHANGE } from '../needs.js';
import { jobName } from '../types.js';

const SETTINGS: Record<string, string> = {
  INITS: 'INITR.TOTAV',
  MINJOB: 'INITR.MNJOB',
  T1TAV: 'TAPE1.TOTAV',
  T1MAX: 'TAPE1.MXTAL',
  T2TAV: 'TAPE2.TOTAV',
  T2MAX: 'TAPE2.MXTAL',
  ...Object.fromEntries(JOB_CLASSES.map((each) => [`CLASS${each}`, `CLBARR.BAR${each}`])),
};

const setting = matching(
  new RegExp(`^(${Object.keys(SETTINGS).join('|')})$`),
  'CLASSx, INITS, MINJOB, T1TAV, T1MAX, T2TAV or T2MAX',
);

const adjustment = refined(
  matching(/^[+-]?\d{1,3}$/, 'a number of up to three digits, with or without a sign'),
  (text) => (before: number) => Math.max(0, Math.min(255, Number(text) + (/^\d/.test(text) ? 0 : before))),
);

const wlb = command({
  name: '/WLB',
  help: 'Turn workload balancing on or off, or change one of its limits.',
  guide: '2.36',
  examples: ['/WLB,SET=ON', '/WLB,SET=CLASSA,BARR=2', '/WLB,SET=INITS,BARR=+1'],
  differences: ['A module is a text member, and the formulas for priority are ours.'],
  needs: { ...SYSTEM_CHANGE, about: about.nothing },
  isForTrailers: true,
  keywords: {
    SET: required(
      either(onOrOff, setting),
      "A class's barrier, the initiators, MNJOB, or a tape type's TOTAV or MXTAL",
    ),
    BARR: optional(adjustment, 'The new value, or with a sign the change. The result is kept within 0 and 255'),
  },
  run({ SET, BARR }, { ca7: { balancer } }) {
    if (typeof SET === 'boolean') {
      if (BARR) throw new StatementError('conflict', 'BARR cannot be used with SET=ON or SET=OFF');
      balancer.turn(SET);
      return [BALANCING.switched({ state: SET ? 'ON' : 'OFF', module: balancer.state.module })];
    }
    if (!BARR) throw new StatementError('missing', `SET=${SET} needs BARR`);
    const parameter = PARAMETERS[SETTINGS[SET]!]!;
    const before = Number(parameter.get(balancer.state.objectives));
    const after = BARR(before);
    balancer.change((objectives) => parameter.set(objectives, after));
    return [BALANCING.adjusted({ setting: SET, before, after }), ...(balancer.isOn ? [] : [BALANCING.inactive()])];
  },
});

const xwlb = command({
  name: 'XWLB',
  aliases: ['WB.X'],
  help: 'Show the objectives of workload balancing and what is in use, and change them until a module is next loaded.',
  guide: '2.208',
  differences: ['The formulas for priority are ours.'],
  needs: { application: 'SQM0', access: 'read', changes: 'terminal', about: about.nothing },
  keywords: {},
  run: (_, context) => ({ sheet: balancingSheet(context) }),
});

const reschng = command({
  name: 'RESCHNG',
  help: 'Say how many tape drives a running job still needs, so that workload balancing may give the rest to others.',
  guide: '2.156',
  examples: ['RESCHNG,JOB=PAYBKP01,TP1=0'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: required(jobName, 'A trailer step may leave it out, to mean its own job'),
    TP1: optional(integer(0, 255), 'Drives of TYPE1'),
    TP2: optional(integer(0, 255), 'Drives of TYPE2'),
  },
  atLeastOneOf: ['TP1', 'TP2'],
  run({ JOB, TP1, TP2 }, { ca7: { queues, balancer } }) {
    const job = queues.matching(JOB).find(({ queue }) => queue === 'ACT');
    if (!job) throw BALANCING.notRunning({ job: JOB });
    job.needs = { ...job.needs, tapes1: TP1 ?? job.needs.tapes1, tapes2: TP2 ?? job.needs.tapes2 };
    queues.save(job);
    balancer.reconsider();
    return [BALANCING.drivesChanged({ job: label(job), ...job.needs })];
  },
});

export const commands = [wlb, xwlb, reschng];
