/** CA-7 as the console sees it, and /MVS, the way from CA-7 to the console. */
import { command, requestFor, type Command } from '../ca7/commands/command.js';
import { SYSTEM_CONTROL } from '../ca7/commands/needs.js';
import { MSG, shortFor } from '../ca7/commands/system/keywords.js';
import { START_TYPES } from '../ca7/domain/control/lifecycle.js';
import { CONTROL } from '../ca7/domain/control/messages.js';
import { CHANGES, DISPLAYS, rejectingRefusals, Rejection, type MvsCommand } from '../jes/console/command.js';
import { submissionBy } from '../jes/security.js';
import type { Identity } from '../security/authority.js';
import type { AccessRequest } from '../security/needs.js';
import { job, nothing, queuedJobs, tasks, type Subject } from '../security/subjects.js';
import type { Parts } from './parts.js';

/** A cold start cancels all that is queued, and FORM also forgets every job's last run. */
function emptiedBy(type: string | undefined): (Subject | undefined)[] {
  if (type !== 'COLD' && type !== 'FORM') return [];
  return [queuedJobs('*'), tasks('*'), type === 'FORM' ? job('*') : undefined];
}

export function ca7TaskCommands({ ca7, interpreter }: Parts): MvsCommand[] {
  const { lifecycle, security } = ca7;
  const asShutdown = (): AccessRequest => requestFor(interpreter.command('/SHUTDOWN')!);
  return [
    {
      verb: 'START',
      operands: /^CA7(,TYPE=(?<type>.*))?$/,
      forms: [`S CA7[,TYPE=${START_TYPES.join('|')}]`],
      help: 'Start CA-7 after a shutdown or an abend.',
      needs: { ...CHANGES, about: ({ groups }) => emptiedBy(groups.type), also: asShutdown },
      run({ type = 'WARM' }, { who }) {
        rejectingRefusals(() => {
          const start = START_TYPES.find((each) => each === type);
          if (!start) throw CONTROL.notStarted({ cause: `TYPE MUST BE ONE OF ${START_TYPES.join()}` });
          lifecycle.start(start, submissionBy(who).user);
        });
        for (const session of interpreter.sessions) session.keys = security.profiles.find(session.operator ?? '')?.keys;
        return [];
      },
    },
    {
      verb: 'CANCEL',
      operands: /^CA7$/,
      forms: ['C CA7'],
      help: 'End CA-7 with abend S222.',
      needs: { ...CHANGES, about: nothing, also: asShutdown },
      *run() {
        if (lifecycle.isDown) throw new Rejection('IEE341I CA7      NOT ACTIVE');
        yield 'IEE301I CA7               CANCEL COMMAND ACCEPTED';
        lifecycle.stop({ abend: 'S222' });
      },
    },
    {
      verb: 'DISPLAY',
      operands: /^(A|J|JOBS),CA7$/,
      forms: ['D A,CA7'],
      help: 'Say whether CA-7 is active.',
      needs: DISPLAYS,
      run: () => [`IEE115I CA7 ${lifecycle.isDown ? 'NOT FOUND' : 'IS ACTIVE'}`],
    },
  ];
}

export function mvsCommand({ ca7, clock, console }: Parts): Command {
  /** A job's command runs apart from its step, which it may cancel. */
  const entry = clock.timer<{ text: string; user: string; who?: Identity }>('system.command', ({ text, user, who }) => {
    console.enter(text, who ?? ca7.security.identityOfRule(user));
  });
  return command({
    name: '/MVS',
    help: 'Enter a console command. Its response goes to the system log, which SDSF shows.',
    guide: '2.17',
    examples: ['/MVS,M=(D A,L)'],
    needs: { ...SYSTEM_CONTROL, about: nothing, also: ({ MSG }) => console.requestFor(MSG) },
    worksDespite: 'shutdown',
    mayUseNumbers: true,
    keywords: { MSG },
    synonyms: shortFor('MSG'),
    run({ MSG }, { session }) {
      if (clock.isInEvent) entry.after(0, { text: MSG, user: session.operator!, who: { ...session } });
      else console.enter(MSG, session);
      return [CONTROL.done({ what: 'COMMAND SENT TO MVS, WHICH ANSWERS IN SDSF LOG' })];
    },
  });
}
