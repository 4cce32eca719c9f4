/** QM.3-X, on which one run's attributes are changed. */
import { picture, type FieldValues } from '../../../screens/picture.js';
import { formatHhmm, formatJulian, MINUTE } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { integer, name, yesOrNo, type ValueType } from '../../../syntax/values.js';
import type { Context } from '../../commands/command.js';
import { cpuText, elapsedText } from '../../commands/job-selection.js';
import { julianDate, mainId, timeOfDay } from '../../commands/types.js';
import { amend, attributesOf, type Attributes } from '../../domain/queues/amendments.js';
import { label, type QueuedJob } from '../../domain/queues/queued-job.js';
import { requiredField } from '../fields.js';
import { cpu, elapsed } from '../job-fields.js';
import type { Sheet, WayBack } from '../sheet.js';
import { changingRun, identity, withRun } from './job-sheet.js';
import { QM } from './messages.js';

const layout = picture`
 ---------------- CA-7 QUEUE MAINTENANCE - CPU JOB ATTRIBUTES -----------------
 JOB: {job   }   CA-7#: {no}   MCNT: {m}   QUEUE: {q}

 ------------SCHEDULING-----------      --------MANUAL REQUIREMENTS--------
 DEADLINE TIME......... _____ ____      JOB HELD......................... _ <- DEADLINE DATE, DEADLINE TIME, HELD
 DUE-OUT TIME.......... _____ ____      JCL OVERRIDES REQUIRED........... _ <- DUE-OUT DATE, DUE-OUT TIME, OVERRIDES
 SUBMIT TIME........... _____ ____      MANUAL VERIFICATION REQUIRED..... _ <- SUBMIT DATE, SUBMIT TIME, VERIFICATION
 MAINID................ ____ <- MAINID

 -------------RESTART-------------      -------------PROMPTING-------------
 GENERATE CA-11 STEP............ _      ELIGIBLE FOR PROMPTS............. _ <- GENERATE, ELIGIBLE
 FORMAT CA-11 CMT............... _      PROMPT ACKNOWLEDGED.............. _ <- FORMAT, ACKNOWLEDGED
 RETAIN JCL IN PRRN QUEUE....... _      LTERM FOR MESSAGES........ [LTERM ] <- RETAIN

 --------------------------------RESOURCES---------------------------------
 JOB CLASS...................... _      JOB PRIORITY................... ___ <- CLASS, PRIORITY
 ELAPSED TIME (HHMM)......... ____      TAPE DRIVES OF TYPE1........... ___ <- ELAPSED, TYPE1
 CPU TIME (MMMSS)........... [CPU]      TAPE DRIVES OF TYPE2........... ___ <- TYPE2
`;

/** One attribute, in one field or two. */
interface Binding {
  show(attributes: Attributes): FieldValues;
  read(values: FieldValues): Partial<Attributes>;
}

type NameOf<T> = { [Name in keyof Attributes]-?: Attributes[Name] extends T ? Name : never }[keyof Attributes];

function bind<Name extends keyof Attributes>(
  field: string,
  attribute: Name,
  type: ValueType<Attributes[Name]>,
  show = (attributes: Attributes): string => String(attributes[attribute]),
): Binding {
  return {
    show: (attributes) => ({ [field]: show(attributes) }),
    read: (values) => ({ [attribute]: requiredField(values, field, type) }),
  };
}

const flag = (field: string, attribute: NameOf<boolean | undefined>): Binding =>
  bind(field, attribute, yesOrNo, (attributes) => (attributes[attribute] ? 'Y' : 'N'));

const count = (field: string, attribute: NameOf<number>): Binding =>
  bind(field, attribute, integer(0, 255), (attributes) => zeroPadded(attributes[attribute], 3));

function moment(field: string, attribute: 'deadlineAt' | 'dueOutAt' | 'submitAt'): Binding {
  const date = `${field} DATE`;
  const time = `${field} TIME`;
  return {
    show: ({ [attribute]: at }) =>
      at === undefined ? { [date]: '', [time]: '' } : { [date]: formatJulian(at), [time]: formatHhmm(at) },
    read(values) {
      if (attribute === 'submitAt' && /^0*$/.test(`${values[date]}${values[time]}`)) return { submitAt: undefined };
      return { [attribute]: requiredField(values, date, julianDate) + requiredField(values, time, timeOfDay) * MINUTE };
    },
  };
}

const BINDINGS = [
  moment('DEADLINE', 'deadlineAt'),
  moment('DUE-OUT', 'dueOutAt'),
  moment('SUBMIT', 'submitAt'),
  bind('MAINID', 'mainId', mainId),
  flag('HELD', 'hold'),
  flag('OVERRIDES', 'override'),
  flag('VERIFICATION', 'verify'),
  flag('GENERATE', 'insertsRms'),
  flag('FORMAT', 'formatsCmt'),
  flag('RETAIN', 'retainsJcl'),
  flag('ELIGIBLE', 'isEligible'),
  flag('ACKNOWLEDGED', 'isAcknowledged'),
  bind('LTERM', 'logicalTerminal', name()),
  bind('CLASS', 'jobClass', name(1)),
  count('PRIORITY', 'priority'),
  bind('ELAPSED', 'elapsedMs', elapsed, elapsedText),
  bind('CPU', 'cpuMs', cpu, cpuText),
  count('TYPE1', 'tapes1'),
  count('TYPE2', 'tapes2'),
];

function valuesOf(job: QueuedJob): FieldValues {
  const attributes = attributesOf(job);
  return BINDINGS.reduce((values, binding) => ({ ...values, ...binding.show(attributes) }), identity(job));
}

export function attributesSheet(
  shown: QueuedJob,
  context: Context,
  back?: WayBack,
  message = QM.enterAttributes(),
): Sheet {
  const { ca7 } = context;
  const values = valuesOf(shown);
  return {
    id: 'QM.3-X',
    program: 'QM40',
    parent: 'QM',
    message,
    needs: changingRun(shown),
    draw: () => ({ layout, values }),
    enter: (typed) =>
      withRun(ca7, shown, back, (job) => {
        const present = attributesOf(job);
        const changes = BINDINGS.filter((binding) =>
          Object.entries(binding.show(present)).some(([field, text]) => (typed[field] ?? text) !== text),
        ).map((binding) => binding.read({ ...values, ...typed }));
        if (changes.length === 0) return back?.() ?? attributesSheet(job, context);
        amend(ca7, job, Object.assign({}, ...changes) as Partial<Attributes>);
        const done = QM.amended({ job: label(job) });
        return back?.(done) ?? attributesSheet(job, context, undefined, done);
      }),
  };
}
