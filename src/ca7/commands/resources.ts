/** The top-line commands of virtual resource management. */
import type { Message } from '../../base/message.js';
import * as about from '../../security/subjects.js';
import { formatClock, formatJulian, formatTime, minuteOfDay, startOfDay } from '../../sim/time.js';
import { atColumns, counter, wrap, zeroPadded } from '../../syntax/columns.js';
import { defaulted, optional, required } from '../../syntax/statement.js';
import { either, mask, name, oneOf } from '../../syntax/values.js';
import type { Ca7 } from '../domain/ca7.js';
import { connectedNumbers, type ActiveFlow } from '../domain/resources/flows.js';
import { RESOURCES } from '../domain/resources/messages.js';
import { freeByHand, setCorequisite, waive } from '../domain/resources/operations.js';
import { command, type Command } from './command.js';
import { completedAt, entry, inquiryReply, LISTING_COLUMNS, section, SECTION_MARGIN } from './listing.js';
import { GENERAL_INQUIRY, QUEUE_CHANGE, reaching } from './needs.js';
import { julianDate, queuedJob, resourceName, timeOfDay } from './types.js';

/** CA-7 closes the PRS commands with the usual words, under the id that ADDRQ also answers with. */
function completed({ clock }: Ca7): Message {
  return { ...RESOURCES.flowsListed(completedAt(clock.now)), id: 'SPO4-00' };
}

const prscf = command({
  name: 'PRSCF',
  help: 'Free a shared, exclusive or counted resource that a job holds, even if the job has left the queues.',
  guide: '2.138',
  examples: ['PRSCF,JOB=12,RSRC=PAY.MASTER'],
  needs: { ...QUEUE_CHANGE, about: ({ JOB }) => [about.queuedJobs(JOB)] },
  isForTrailers: true,
  keywords: {
    JOB: required(queuedJob, 'Its number, or its name if that means one run'),
    RSRC: required(either(resourceName, oneOf('*')), 'The resource, or all of them'),
    FORCE: optional(oneOf('YES'), 'Let this run go without the resource, whatever its type'),
  },
  run({ JOB, RSRC, FORCE }, { ca7, session }) {
    const holders = typeof JOB === 'number' ? ca7.resources.holdings.ofJob(JOB) : [];
    ca7.security.require(session, reaching(...holders.map(({ name }) => about.job(name))));
    return [...(FORCE ? waive : freeByHand)(ca7, JOB, RSRC), completed(ca7)];
  },
});

function corequisiteCommand(verb: string, help: string, isActive: boolean): Command {
  return command({
    name: verb,
    help,
    keywords: { RSRC: required(resourceName, 'The corequisite') },
    needs: { ...QUEUE_CHANGE, about: about.nothing },
    isForTrailers: true,
    run: ({ RSRC }, { ca7 }) => [setCorequisite(ca7, RSRC, isActive), completed(ca7)],
  });
}

const FLOW_HEADING = ' FLOWNAME START-DATE/TIME START-JOB/SID/NUM  END-JOB/SID   SLA-TARGET   JOBCNT';

function flowRow(flow: ActiveFlow): string {
  const { startedAt, starter, targetAt } = flow;
  return atColumns(
    [2, flow.name],
    [11, `${formatJulian(startedAt)}/${formatTime(startedAt)}`],
    [27, `${starter.name.padEnd(8)}/${zeroPadded(starter.scheduleId, 3)}/${zeroPadded(starter.number, 4)}`],
    [46, `${flow.endJob.padEnd(8)}/${zeroPadded(flow.endScheduleId, 3)}`],
    [60, `${formatJulian(targetAt)}/${formatClock(targetAt)}`],
    [74, counter(connectedNumbers(flow).length, 4)],
  );
}

function connectedJobs(flow: ActiveFlow): string[] {
  const numbers = connectedNumbers(flow).map((number) => zeroPadded(number, 4));
  return section('CONNECTED JOBS', numbers.length > 0 ? wrap(numbers.join(' '), LISTING_COLUMNS - SECTION_MARGIN) : []);
}

const flowl = command({
  name: 'FLOWL',
  help: 'List the critical path flows that are active.',
  guide: '2.66',
  examples: ['FLOWL,FLOW=PAY*'],
  needs: { ...GENERAL_INQUIRY, about: about.nothing },
  keywords: {
    FLOW: defaulted(mask(), '*', 'Which flows'),
    LIST: defaulted(oneOf('FLOW', 'JOBS'), 'FLOW', 'JOBS adds the numbers of the jobs that are connected to each'),
  },
  run({ FLOW, LIST }, { ca7 }) {
    const isSeen = ({ number }: ActiveFlow['runs'][number]): boolean =>
      number === undefined || ca7.queues.matching(number).length > 0;
    const lines = ca7.criticalPaths
      .matching(FLOW)
      .filter(({ starter }) => ca7.database.visibility.sees(starter.name))
      .map((flow) => ({ ...flow, runs: flow.runs.filter(isSeen) }))
      .flatMap((flow) => entry(flowRow(flow), LIST === 'JOBS' ? connectedJobs(flow) : []));
    return inquiryReply(RESOURCES.flowsListed, ca7.clock.now, { FLOW, LIST }, [FLOW_HEADING], lines);
  },
});

const flowd = command({
  name: 'FLOWD',
  help: 'Delete active critical path flows. Their jobs go on.',
  guide: '2.65',
  examples: ['FLOWD,FLOW=PAYROLL'],
  needs: { ...QUEUE_CHANGE, about: about.nothing },
  keywords: {
    FLOW: required(either(name(), oneOf('*ALL*')), 'Every flow of this name, or all flows'),
    DATE: optional(julianDate, 'Only those that started on this day'),
    TIME: optional(timeOfDay, 'And in this minute. Without DATE it is ignored'),
  },
  run({ FLOW, DATE, TIME }, { ca7: { criticalPaths, security }, session }) {
    const isChosen = ({ startedAt }: ActiveFlow): boolean =>
      DATE === undefined || (startOfDay(startedAt) === DATE && (TIME === undefined || minuteOfDay(startedAt) === TIME));
    const flows = criticalPaths.matching(FLOW === '*ALL*' ? '*' : FLOW).filter(isChosen);
    if (flows.length === 0) throw RESOURCES.noSuchFlow({ flow: DATE === undefined ? FLOW : `${FLOW} AND THAT START` });
    security.require(session, reaching(...flows.map(({ starter }) => about.job(starter.name))));
    criticalPaths.remove(flows);
    return [RESOURCES.flowsDeleted({ count: flows.length })];
  },
});

export const commands = [
  prscf,
  {
    ...corequisiteCommand('PRSQA', 'Activate a corequisite resource.', true),
    guide: '2.139',
    examples: ['PRSQA,RSRC=BANK.LINK'],
  },
  {
    ...corequisiteCommand('PRSQD', 'Deactivate a corequisite resource.', false),
    guide: '2.140',
    examples: ['PRSQD,RSRC=BANK.LINK'],
  },
  flowl,
  flowd,
];
