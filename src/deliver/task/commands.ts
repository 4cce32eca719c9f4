/** What an operator can tell the started task. */
import { formatMessage } from '../../base/message.js';
import { recordToText } from '../../datasets/format.js';
import { CHANGES, rejectingRefusals, Rejection, type MvsCommand } from '../../jes/console/command.js';
import { CHANGES_RUNNING_JOB } from '../../jes/console/task-commands.js';
import { denialMessage } from '../../jes/security.js';
import { workOfUser } from '../../security/subjects.js';
import { wrap } from '../../syntax/columns.js';
import { name, oneOf } from '../../syntax/values.js';
import { valueOf } from '../control.js';
import type { Deliver } from '../deliver.js';
import { CONTROL, TASK } from '../messages.js';
import { readTranslations } from './job-names.js';
import { describeParameters, parametersOf, splitParameter, type Given } from './parameters.js';
import type { Task } from './tasks.js';

const PASSWORDS = ['SETPW', 'STOPPW', 'OFFPW'] as const;
const FIXED: readonly string[] = ['NAME', 'SYSID', 'SETCMD', ...PASSWORDS];
const CONSOLE_WIDTH = 70;

type Command = (deliver: Deliver, task: Task, operands: string) => string[];

const COMMANDS: Record<string, Command> = {
  BOT({ tasks, bundler }, task, operands) {
    const action = valueOf('THE OPERAND OF BOT', oneOf('ON', 'OFF', 'POST'), operands);
    const changed = action === 'POST' ? task : tasks.change(task, { printsBundles: action === 'ON' });
    bundler.wake(changed, { atOnce: true });
    return [`THE BUNDLE OUTPUT TASK IS ${changed.printsBundles ? action.replace('POST', 'POSTED') : 'OFF'}`];
  },

  DISPLAY: (deliver, task) => wrap(describeParameters(givenTo(deliver, task)).join(' '), CONSOLE_WIDTH),

  FREE: ({ bundler }, task, system) => [
    `${bundler.free(task, valueOf('THE SYSTEM', name(4), system))} BUNDLE(S) FREED`,
  ],

  NEW({ cycle }, task) {
    cycle.begin(task);
    return [];
  },

  OFF: (deliver, task, password) =>
    stop(deliver, task, 'OFF', task.parameters.OFFPW ?? task.parameters.STOPPW, password),

  RESET: reset,

  SET(deliver, task, operands) {
    const [[key, value], password] = splitParameter(operands);
    if (!task.parameters.SETCMD) throw TASK.fixed({ name: key, why: 'SETCMD IS NO' });
    checkPassword(task, `SET ${key}=VALUE`, task.parameters.SETPW, password);
    if (FIXED.includes(key)) throw TASK.fixed({ name: key, why: 'IT IS READ ONLY AT THE START' });
    if (key === 'JOBCLSL' && value === '') throw CONTROL.missing({ what: key });
    const given: Given = [...givenTo(deliver, task).filter(([other]) => other !== key), [key, value]];
    const database = deliver.databaseOf(task);
    const parameters = parametersOf(given);
    const changed = deliver.tasks.change(task, { parameters, ...(key === 'BOT' && { printsBundles: parameters.BOT }) });
    database.save('CONTROL', { ...database.control, given: given.filter(([other]) => !other.endsWith('PW')) });
    if (key === 'TIME') deliver.cycle.plan(changed);
    deliver.bundler.wake(changed);
    const remark = parameters.withoutEffect.includes(key) ? ', WHICH HAS NO EFFECT IN THE SIMULATOR' : '';
    return [`${key} IS NOW ${value || 'BLANK'}${remark}`, ...reset(deliver, changed)];
  },

  STOP: (deliver, task, password) => stop(deliver, task, 'STOP', task.parameters.STOPPW, password),

  UNLOCK: () => ['THE CHECKPOINT IS NOT LOCKED'],
};

/** The database, which anyone can unload, has all but the passwords. */
function givenTo(deliver: Deliver, task: Task): Given {
  const passwords = PASSWORDS.map((key): Given[number] => [key, task.parameters[key] ?? '']);
  return [...deliver.databaseOf(task).control.given, ...passwords];
}

function reset({ jes, tasks }: Deliver, task: Task): string[] {
  const { catalog, contents } = jes.machine.dataSets;
  const { translationTable: table } = task;
  const entry = table && catalog.find(table.name);
  const permit = jes.machine.security.permitOf(task);
  const denial = entry && permit?.denialOf(entry.name, table.member || undefined, 'READ');
  if (denial) throw new Rejection(denialMessage(denial));
  const records = entry && contents.read(entry, table.member);
  const { translations } = records
    ? tasks.change(task, { translations: readTranslations(records.map(recordToText)) })
    : task;
  return [`RESET, WITH ${translations.length} JOB NAME TRANSLATION(S)`];
}

function checkPassword(task: Task, command: string, wanted: string | undefined, typed: string): void {
  if (wanted !== undefined && typed !== wanted) throw TASK.password({ task: task.name, command });
}

function stop({ jes }: Deliver, task: Task, command: string, wanted: string | undefined, typed: string): string[] {
  checkPassword(task, command, wanted, typed);
  const job = jes.machine.jobs.named(task.name, 'active').find(({ jobId }) => jobId === task.jobId)!;
  jes.execution.stop(job, job.run!);
  return [];
}

export function deliverCommands(deliver: Deliver): MvsCommand[] {
  const taskNamed = (wanted?: string): Task | undefined => deliver.tasks.all.find((task) => task.name === wanted);
  const obey = (task: Task, verb: string, operands: string): string[] =>
    rejectingRefusals(() => {
      if (!Object.hasOwn(COMMANDS, verb)) throw TASK.unknownCommand({ commands: Object.keys(COMMANDS).join(', ') });
      return COMMANDS[verb]!(deliver, task, operands).map((what) => formatMessage(TASK.done({ what })));
    });
  return [
    {
      verb: 'MODIFY',
      operands: /^(?<name>[^,]+),(?<verb>\S*)\s*(?<operands>.*)$/,
      forms: ['F RMOSTC,command'],
      help: 'Give CA Deliver a command.',
      needs: {
        ...CHANGES,
        about: (values) => [
          ...CHANGES_RUNNING_JOB.about(values),
          // SET START=name has the task start a procedure, which runs as the task does.
          values.groups.verb === 'SET' ? workOfUser(taskNamed(values.groups.name)?.user) : undefined,
        ],
      },
      appliesTo: ({ name }) => taskNamed(name) !== undefined,
      run: ({ name, verb = '', operands = '' }) => obey(taskNamed(name)!, verb, operands),
    },
    {
      verb: 'STOP',
      operands: /^(?<name>[^,]+)(,A=[0-9A-F]{1,4})?$/,
      forms: ['P RMOSTC'],
      help: 'Refused while STOPPW guards CA Deliver.',
      needs: CHANGES_RUNNING_JOB,
      appliesTo: ({ name }) => taskNamed(name)?.parameters.STOPPW !== undefined,
      run: ({ name }) => obey(taskNamed(name)!, 'STOP', ''),
    },
  ];
}
