/** The started task's program. It reads its parameters, and then waits to be stopped. */
import { errorFrom } from '../../base/attempts.js';
import { formatMessage, Refusal } from '../../base/message.js';
import type { Program, Step } from '../../jes/programs/program.js';
import { oneOf } from '../../syntax/values.js';
import { FAILED, fileOf } from '../batch/utility.js';
import { valueOf } from '../control.js';
import type { Deliver } from '../deliver.js';
import { CONTROL, TASK } from '../messages.js';
import { readTranslations } from './job-names.js';
import { parametersOf, readParameters } from './parameters.js';

export function rmostc(deliver: Deliver): Program {
  return {
    names: ['RMOSTC'],
    differences: ["The task takes a job's output when the job ends, and not as it is written."],
    run(step) {
      const refusal = errorFrom(Refusal, () => start(deliver, step));
      if (refusal) step.tell(formatMessage(refusal));
      return refusal ? FAILED : 0;
    },
  };
}

function start(deliver: Deliver, step: Step): void {
  const { tasks, databases } = deliver;
  const option = step.parm && valueOf('THE PARM', oneOf('REFRESH', 'OFF'), step.parm);
  const given = readParameters(fileOf(step, 'RMOPARMS').readText());
  const parameters = parametersOf(given);
  const { NAME: name, SYSID: system, withoutEffect } = parameters;
  if (name === undefined) throw CONTROL.missing({ what: 'NAME' });
  if (parameters.JOBCLSL === undefined) throw CONTROL.missing({ what: 'JOBCLSL' });
  const rival = tasks.find(name) ?? tasks.all.find((task) => task.parameters.SYSID === system);
  if (rival) throw TASK.duplicate({ task: rival.name, what: rival.database === name ? name : `SYSID ${system}` });
  if (option === 'OFF') return step.tell(formatMessage(TASK.ended({ system })));

  const database = databases.open(name);
  if (databases.dataSetsOf(database, 'C').length === 0) throw TASK.noCheckpoint({ name });
  database.requireUpdate();
  const table = step.dd('RMOJTAB');
  tasks.add({
    name: step.jobName,
    jobId: step.jobId,
    user: step.user,
    startedAt: step.now,
    database: name,
    parameters,
    translations: readTranslations(table?.readText() ?? []),
    translationTable: table?.dataSet && { name: table.dataSet.name, member: table.member ?? '' },
    printsBundles: parameters.BOT,
  });
  database.save('CONTROL', { ...database.control, given: given.filter(([key]) => !key.endsWith('PW')) });
  deliver.cycle.plan(tasks.get(name));
  deliver.bundler.wake(tasks.get(name));
  if (withoutEffect.length > 0) step.tell(formatMessage(TASK.noEffect({ names: [...new Set(withoutEffect)].join() })));
  step.tell(formatMessage(TASK.started({ system, name })));
  step.takes(Infinity, 0);
}
