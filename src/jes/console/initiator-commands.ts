/** Commands on initiators and job classes. */
import { required } from '../../syntax/statement.js';
import { either, listOf, matching, oneOf, refined, yesOrNo, type ValueType } from '../../syntax/values.js';
import { Drained, type Initiator } from '../initiators.js';
import type { Jes } from '../jes.js';
import { CHANGES_DEVICES, DISPLAYS, jes2Command, type Context, type Message, type Response } from './command.js';
import { answerEach, atLeastOne, display, Reason, ScanFault } from './jes2-messages.js';
import { jobClass } from './job-commands.js';
import { initiatorAsid, initiatorClasses, initiatorStatus } from './status.js';
import { isWild, selects, subscripted, type Subscript } from './subjects.js';

const ONE_CHARACTER_CLASSES = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];

const someInitiators = subscripted('INIT', 'INIT', 'I');
const someClasses = subscripted('JOBCLASS', 'JOBCLASS');

const runTogether = refined(matching(/^[A-Z0-9*]{1,36}$/, ''), (text) => [...text]);
const classList: ValueType<string[]> = {
  ...either(runTogether, listOf(either(jobClass, oneOf('*')), ONE_CHARACTER_CLASSES.length)),
  form: 'classes in order of preference, as ABC or (A,NIGHT), or * for all',
};

function initiatorsIn({ initiators }: Jes, subscripts: Subscript[]): Initiator[] {
  return atLeastOne(initiators.all().filter(({ number }) => selects(subscripts, String(number))));
}

function displayInitiator({ jes: { machine }, view }: Context, initiator: Initiator): Message[] {
  const { number, system } = initiator;
  const [job] = view.only(initiator.job === null ? [] : [machine.jobs.byId(initiator.job)!]);
  const status = initiatorStatus(initiator);
  const lines = display('$HASP892', `INIT(${number}) `.padEnd(10), [
    `STATUS=${status}`,
    `CLASS=${initiatorClasses(initiator)}`,
    `NAME=${number}`,
    ...(status === 'DRAINED' ? [] : [`ASID=${initiatorAsid(number)}`]),
    ...(job ? [`JOBID=${job.jobId}`] : []),
    ...(machine.settings.get().systems.length > 1 ? [`SYS=${system}`] : []),
  ]);
  return job ? lines.map((text) => ({ job, text, isContinuation: true })) : lines;
}

function changeEach(
  context: Context,
  subscripts: Subscript[],
  changesTo: (old: Initiator) => Partial<Initiator>,
): Response {
  const { jes } = context;
  jes.wake();
  return answerEach(initiatorsIn(jes, subscripts), (old) => {
    const changed = { ...old, ...changesTo(old) };
    jes.initiators.change(changed);
    return displayInitiator(context, changed);
  });
}

function requireSubscript(subscripts: Subscript[], example: string): void {
  if (subscripts.length === 0) throw new ScanFault(Reason.INVALID, `A SUBSCRIPT IS REQUIRED, AS IN ${example}`);
}

const displayInitiators = jes2Command({
  verb: '$D',
  subject: someInitiators,
  forms: ['$DI[n[-m]]'],
  help: 'Show initiators.',
  needs: DISPLAYS,
  run: (subscripts, _, context) =>
    answerEach(initiatorsIn(context.jes, subscripts), (each) => displayInitiator(context, each)),
});

const start = jes2Command({
  verb: '$S',
  subject: someInitiators,
  forms: ['$SI[n[-m]]'],
  help: 'Start initiators. Without a number, it starts only those that $PI stopped without a number.',
  needs: CHANGES_DEVICES,
  run: (subscripts, _, context) =>
    changeEach(context, subscripts, ({ drained }) => ({
      drained: subscripts.length === 0 && drained === Drained.BY_NUMBER ? drained : Drained.NO,
    })),
});

const drain = jes2Command({
  verb: '$P',
  subject: someInitiators,
  forms: ['$PI[n[-m]]'],
  help: 'Drain initiators: each finishes its job and takes no other.',
  needs: CHANGES_DEVICES,
  run: (subscripts, _, context) =>
    changeEach(context, subscripts, ({ drained }) => ({
      drained: subscripts.length > 0 ? Drained.BY_NUMBER : drained || Drained.WITH_ALL,
    })),
});

const setClasses = jes2Command({
  verb: '$T',
  subject: someInitiators,
  forms: ['$TIn[-m],C=classes'],
  help: 'Set the classes that initiators take, in order of preference: ABC, (A,NIGHT) or *.',
  needs: CHANGES_DEVICES,
  keywords: { CLASS: required(classList, 'The classes') },
  synonyms: { C: 'CLASS', CL: 'CLASS' },
  run(subscripts, { CLASS }, context) {
    requireSubscript(subscripts, '$TI1');
    return changeEach(context, subscripts, () => ({ classes: CLASS.join() }));
  },
});

/** Any name is a class. A pattern finds the one-character classes, and those that something here mentions. */
function classesIn({ initiators, machine }: Jes, subscripts: Subscript[]): string[] {
  const known = new Set([
    ...ONE_CHARACTER_CLASSES,
    ...initiators.heldClasses.get(),
    ...initiators.all().flatMap(({ classes }) => classes.split(',')),
    ...machine.jobs.named('*', 'input').map((job) => job.jobClass),
    ...subscripts.filter((each) => typeof each === 'string'),
  ]);
  return atLeastOne([...known].filter((name) => !isWild(name) && jobClass.parse(name) && selects(subscripts, name)));
}

function displayClasses({ initiators, machine }: Jes, classes: string[]): Response {
  const running = machine.jobs.active().filter(({ isStartedTask }) => !isStartedTask);
  return answerEach(classes, (name) =>
    display('$HASP837', `JOBCLASS(${name})`.padEnd(19), [
      `QHELD=${initiators.heldClasses.get().includes(name) ? 'YES' : 'NO'}`,
      `XEQCOUNT=(CURRENT=${running.filter((job) => job.jobClass === name).length})`,
    ]),
  );
}

const displayJobClasses = jes2Command({
  verb: '$D',
  subject: someClasses,
  forms: ['$D JOBCLASS[(class,...)]'],
  help: 'Show whether job classes are held, and how many of their jobs are running.',
  needs: DISPLAYS,
  run: (subscripts, _, { jes }) => displayClasses(jes, classesIn(jes, subscripts)),
});

const holdJobClasses = jes2Command({
  verb: '$T',
  subject: someClasses,
  forms: ['$T JOBCLASS(class,...),QHELD=YES|NO'],
  help: 'Keep every job of some classes from starting, or let them start again.',
  needs: CHANGES_DEVICES,
  keywords: { QHELD: required(yesOrNo, 'Whether they are held') },
  run(subscripts, { QHELD }, { jes }) {
    requireSubscript(subscripts, '$TJOBCLASS(A)');
    const { heldClasses } = jes.initiators;
    const classes = classesIn(jes, subscripts);
    const others = heldClasses.get().filter((name) => !classes.includes(name));
    heldClasses.set(QHELD ? [...others, ...classes] : others);
    jes.wake();
    return displayClasses(jes, classes);
  },
});

export const initiatorCommands = [displayInitiators, start, drain, setClasses, displayJobClasses, holdJobClasses];
