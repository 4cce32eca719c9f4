/** REMIND and LRMD. */
import { compareEbcdic } from '../../ebcdic/collation.js';
import * as about from '../../security/subjects.js';
import { MINUTE } from '../../sim/time.js';
import { atColumns, zeroPadded } from '../../syntax/columns.js';
import { defaulted, optional, required } from '../../syntax/statement.js';
import { hoursAndMinutes, keyOf, mask, matchesMask, name, oneOf } from '../../syntax/values.js';
import type { Reminder } from '../domain/networks/reminders.js';
import { QUEUES } from '../domain/queues/messages.js';
import { nextOccurrence } from '../domain/queues/times.js';
import { activeAreaOf } from './active-area.js';
import { command } from './command.js';
import { textSection } from './documentation.js';
import { dayAndTime, entry, inquiryReply } from './listing.js';
import { GENERAL_INQUIRY, QUEUE_CHANGE } from './needs.js';
import { julianDate, queuedJobMask } from './types.js';

const remind = command({
  name: 'REMIND',
  help: 'Send the text in the active area to a station at some time, and at each reprompt until it is cancelled.',
  guide: '2.152',
  examples: ['REMIND,STATION=MASTER,TIME=1700'],
  needs: { ...QUEUE_CHANGE, about: about.nothing },
  keywords: {
    STATION: required(name(), 'BROWSE,LT= shows what a station has been sent'),
    TIME: required(hoursAndMinutes('2359'), 'Without DATE, tomorrow if that is past'),
    DATE: optional(julianDate, 'If that day and time are past, it is sent at once'),
    SUBID: optional(name(), 'Shown beside the station'),
  },
  run({ STATION, TIME, DATE, SUBID = '' }, { ca7, session }) {
    const dueAt = DATE === undefined ? nextOccurrence(TIME, ca7.clock.now) : DATE + TIME * MINUTE;
    const lines = activeAreaOf(session).nonEmpty();
    return [ca7.reminders.add({ logicalTerminal: STATION, subId: SUBID, dueAt, lines })];
  },
});

type Order = (a: Reminder, b: Reminder) => number;

const byNumber: Order = (a, b) => a.number - b.number;
const byTime: Order = (a, b) => a.dueAt - b.dueAt;

const SEQUENCES = {
  NATV: () => 0,
  CA7: byNumber,
  DLTM: byTime,
  DOTM: byTime,
  JOB: byNumber,
  STA: (a, b) => compareEbcdic(a.logicalTerminal, b.logicalTerminal),
} satisfies Record<string, Order>;

const HEADING = [
  'CA-7   NETWORK  NETWORK  STATION  JOB      ----DAY(DDD) AND TIME(HHMM)-----',
  'REF#   SUBID    DESC     NAME     NAME     DEADLINE LOGIN    DUE-OUT  NW/LGOUT',
];

/** It is listed as a network of one station, so its reference is its number and 01. */
function reminderEntry({ number, name, subId, logicalTerminal, dueAt, enteredAt, lines }: Reminder): string[] {
  const row = atColumns(
    [1, `${zeroPadded(number, 4)}01`],
    [8, subId],
    [26, logicalTerminal],
    [35, name],
    [44, [dueAt, enteredAt, dueAt].map(dayAndTime).join(' ')],
    [71, logicalTerminal],
  );
  return entry(row, textSection('REMINDER INFORMATION', lines));
}

const lrmd = command({
  name: 'LRMD',
  help: 'List the reminders, with their text.',
  guide: '2.125',
  needs: { ...GENERAL_INQUIRY, about: about.nothing },
  keywords: {
    JOB: defaulted(queuedJobMask, '*', 'Which reminders. Each is named RMD# and its number'),
    SEQ: defaulted(keyOf(SEQUENCES), 'NATV', 'By arrival, number, time (DLTM and DOTM), name or station'),
    ST: defaulted(oneOf('*', 'LATE'), '*', 'LATE is those whose time has come'),
    STN: defaulted(mask(), '*', 'Only those for these stations. Also STATION'),
  },
  synonyms: { STATION: 'STN' },
  run({ JOB, SEQ, ST, STN }, { ca7: { reminders, clock } }) {
    const lines = reminders
      .matching(JOB)
      .filter(({ logicalTerminal, dueAt }) => matchesMask(STN, logicalTerminal) && (ST === '*' || dueAt <= clock.now))
      .sort(SEQUENCES[SEQ])
      .flatMap(reminderEntry);
    return inquiryReply(QUEUES.listed, clock.now, { JOB, ST, STN }, HEADING, lines);
  },
});

export const commands = [remind, lrmd];
