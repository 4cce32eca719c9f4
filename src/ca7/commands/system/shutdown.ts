/** /SHUTDOWN, /DUMP and /DMP1. */
import * as about from '../../../security/subjects.js';
import { optional } from '../../../syntax/statement.js';
import { keyOf } from '../../../syntax/values.js';
import { CONTROL } from '../../domain/control/messages.js';
import { command, perSession, type Command } from '../command.js';
import { SYSTEM_CONTROL } from '../needs.js';

const QUEUE_DUMP = 'CA7.DMPQ';
const STORAGE_DUMP = 'CA7.DUMP';

const METHODS = {
  DMPQ: { waits: true, unloads: true },
  Z1: { waits: false, unloads: false },
  Z2: { waits: true, unloads: false },
  Z3: { waits: false, unloads: false },
  Z4: { waits: false, unloads: true },
  Z5: { waits: false, unloads: true },
};

/** The option that the terminal has been asked to confirm. */
const questionOf = perSession((): { option?: string | undefined } => ({}));

const shutdown = command({
  name: '/SHUTDOWN',
  help: 'Stop CA-7, while JES goes on. Online it asks first. S CA7 on the console starts it again.',
  guide: '2.31',
  examples: ['/SHUTDOWN,Z1'],
  differences: [
    "The operator's authority, and not the terminal, decides who may shut CA-7 down.",
    'CA-7 does not wait for the terminal that asked, or for decks, so Z2 is the same as no option. Other terminals go on working until CA-7 stops, and stay logged on.',
    'DMPQ writes a list of the queued jobs and what they wait for to CA7.DMPQ. A MOVQ start does not read that list.',
  ],
  needs: { ...SYSTEM_CONTROL, about: about.nothing },
  keywords: {
    HOW: optional(
      keyOf(METHODS),
      `Z1, Z3, Z4 and Z5 do not wait for other terminals to log off. DMPQ, Z4 and Z5 list the queues in ${QUEUE_DUMP}`,
    ),
  },
  positional: ['HOW'],
  run({ HOW }, { ca7: { lifecycle }, session, sessions }) {
    const { waits, unloads } = METHODS[HOW ?? 'Z2'];
    const question = questionOf(session);
    const option = HOW ?? 'NONE';
    const isConfirmed = question.option === option && session.display?.lastVerb === '/SHUTDOWN';
    question.option = isConfirmed ? undefined : option;
    if (session.display && !isConfirmed) {
      const lines = [
        waits ? 'CA-7 WILL WAIT FOR THE OTHER TERMINALS TO LOG OFF' : 'CA-7 WILL STOP AT ONCE',
        ...(unloads ? [`THE QUEUES WILL BE LISTED IN ${QUEUE_DUMP}`] : []),
      ];
      return { listing: { selection: `SHUTDOWN OPTION: ${option}`, heading: [], lines, closing: CONTROL.confirm() } };
    }
    const ending = { dataSet: unloads ? QUEUE_DUMP : undefined };
    return waits ? lifecycle.stopAfter(sessions, session.terminal, ending) : lifecycle.stop(ending);
  },
});

function abendCommand(name: string, help: string, dataSet?: string): Command {
  return command({
    name,
    help,
    differences: ['The dump, in CA7.DUMP, is a list of the queued jobs and what they wait for.'],
    needs: { ...SYSTEM_CONTROL, about: about.nothing },
    keywords: {},
    run: (_, { ca7 }) => ca7.lifecycle.stop({ abend: 'U0444', dataSet }),
  });
}

export const commands = [
  shutdown,
  {
    ...abendCommand(
      '/DUMP',
      `End CA-7 at once with abend U0444, and list its queues in ${STORAGE_DUMP}.`,
      STORAGE_DUMP,
    ),
    guide: '2.9',
  },
  { ...abendCommand('/DMP1', 'End CA-7 at once with abend U0444.'), guide: '2.8' },
];
