/** SYS1.PARMLIB(SIMSTATE): the settings that operators' commands have changed. An export writes it, and a new system reads it. */
import { InputError } from '../../base/input-error.js';
import { jobOrNetwork } from '../../ca7/commands/import/import.js';
import { quoted } from '../../ca7/decks/writer.js';
import { DEFAULT_MODULE, defaultObjectives } from '../../ca7/domain/balancing/objectives.js';
import { PARAMETERS } from '../../ca7/domain/balancing/parameters.js';
import type { Ca7 } from '../../ca7/domain/ca7.js';
import { indexName } from '../../ca7/domain/networks/definition.js';
import { runsNeeded } from '../../ca7/domain/schedule/runs.js';
import { scanKeyOf, type RunKey } from '../../ca7/domain/schedule/scan-memory.js';
import { volumeSerial } from '../../datasets/names.js';
import { Drained } from '../../jes/initiators.js';
import { APPLICATIONS, LEVELS, MASTER } from '../../security/authority.js';
import { DAY, dayOf, formatJulian, MINUTE, parseJulian } from '../../sim/time.js';
import type { Operands } from '../../syntax/cards.js';
import type { Directive } from '../../syntax/deck.js';
import { defaulted, optional, parseValue, required, type Keywords, type Values } from '../../syntax/statement.js';
import { freeText, integer, keyOf, matching, name, oneOf, onOrOff, yesOrNo } from '../../syntax/values.js';
import type { Parts } from '../../system/parts.js';
import { speedType } from '../../system/sim-command.js';

export const STATE_MEMBER = 'SYS1.PARMLIB(SIMSTATE)';

/** Each must be able to describe what it sets. */
const directive = <K extends Keywords>(
  declared: Directive<Parts, K> & Required<Pick<Directive<Parts>, 'describe'>>,
): Directive<Parts> => declared;
const flag = (help: string): ReturnType<typeof defaulted<boolean>> => defaulted(yesOrNo, 'NO', help);
const yes = (isSo: boolean | undefined): string | false => isSo === true && 'YES';

function existing<T>(what: string, found: T | undefined): T {
  if (found === undefined) throw new InputError(`there is no ${what}`);
  return found;
}

/** Those that are not yet due out, that the scan has dealt with, and that have left the queues, which are not exported. */
function runsOverEarly({ database, scan, queues, networkQueue, clock }: Ca7): RunKey[] {
  const textOf = ({ job, scheduleId, day }: RunKey): string => [job, scheduleId, day].join();
  const queued = new Set(
    [
      ...queues.matching().flatMap((job) => scanKeyOf(job.name, job)),
      ...networkQueue.matching().flatMap((run) => scanKeyOf(indexName(run.network), run)),
    ].map(textOf),
  );
  const schedules = [...database.schedules.matching('*'), ...database.networkSchedules.INPUT.matching('*')];
  return [...runsNeeded(schedules, clock.now - DAY, clock.now + 2 * DAY)]
    .filter(({ neededAt, rule }) => neededAt + rule.leadMinutes * MINUTE >= clock.now)
    .map(({ schedule, rule, day }) => ({ job: schedule.job, scheduleId: rule.id, day }))
    .filter((run) => (scan.memory.has(run) || scan.memory.isSetAside(run)) && !queued.has(textOf(run)));
}

const RUN = {
  JOB: required(jobOrNetwork, 'Whose run it is'),
  SCHID: required(integer(1, 255), 'Its schedule id'),
  DATE: required({ form: 'a date as yyddd', parse: parseJulian }, 'The day for which it is scheduled'),
};

function runOf({ JOB, SCHID, DATE }: Values<typeof RUN>): RunKey {
  return { job: JOB, scheduleId: SCHID, day: dayOf(DATE) };
}

function operandsOfRun({ job, scheduleId, day }: RunKey): Operands {
  return { JOB: job, SCHID: scheduleId, DATE: formatJulian(day * DAY) };
}

const balancing = [
  directive({
    name: 'WLB',
    help: 'Workload balancing, with the default objectives.',
    keywords: {
      MODULE: optional(name(), 'The module that has been loaded'),
      SET: optional(onOrOff, 'As /WLB has set it'),
      CHANGED: flag('The objectives have been changed since they were loaded'),
    },
    apply: ({ MODULE, SET, CHANGED }, { ca7: { balancer } }) =>
      balancer.resume({ module: MODULE ?? DEFAULT_MODULE, isLoaded: !!MODULE, switchedOn: SET, isChanged: CHANGED }),
    describe({ ca7 }) {
      const { module, isLoaded, switchedOn, isChanged } = ca7.balancer.state;
      const SET = switchedOn !== undefined && (switchedOn ? 'ON' : 'OFF');
      return [{ MODULE: isLoaded && module, SET, CHANGED: yes(isChanged) }];
    },
  }),
  directive({
    name: 'OBJECTIVE',
    help: 'An objective of workload balancing that is not at its default.',
    keywords: {
      NAME: required(
        { ...keyOf(PARAMETERS), form: 'a macro and its keyword, as INITR.TOTAV' },
        'As in a UCC7Rxxx module',
      ),
      VALUE: required(name(), 'Its value'),
    },
    apply({ NAME, VALUE }, { ca7: { balancer } }) {
      const parameter = PARAMETERS[NAME]!;
      const objectives = structuredClone(balancer.state.objectives);
      parameter.set(objectives, parseValue(NAME, parameter.type, VALUE));
      balancer.resume({ objectives });
    },
    describe: ({ ca7 }) =>
      Object.entries(PARAMETERS).flatMap(([NAME, parameter]) => {
        const VALUE = parameter.get(ca7.balancer.state.objectives);
        return VALUE === parameter.get(defaultObjectives()) ? [] : { NAME, VALUE };
      }),
  }),
];

const scheduling = [
  directive({
    name: 'SSCAN',
    help: 'What SSCAN sets, and the initialization file does not.',
    keywords: {
      LEADTM: defaulted(integer(0, 1440), '0', 'As on SSCAN'),
      HLD: flag('Every job arrives on hold'),
      ABR: flag('SIRD-11 leaves requirements out'),
      OFF: flag('Schedule scan is switched off'),
    },
    apply({ LEADTM, HLD, ABR, OFF }, { ca7: { scan } }) {
      scan.options.set({ ...scan.options.get(), delayMinutes: LEADTM, holdsJobs: HLD, abbreviates: ABR });
      if (OFF) scan.wakeAt(undefined);
    },
    describe({ ca7: { scan } }) {
      const { delayMinutes, holdsJobs, abbreviates } = scan.options.get();
      const OFF = yes(scan.position.get().wakesAt === undefined);
      return [{ LEADTM: delayMinutes || '', HLD: yes(holdsJobs), ABR: yes(abbreviates), OFF }];
    },
  }),
  directive({
    name: 'SCANNED',
    help: 'A scheduled run that is already over, or was cancelled, so that the scan does not bring it in.',
    keywords: RUN,
    apply: (values, { ca7 }) => ca7.scan.memory.setAside(runOf(values)),
    describe: ({ ca7 }) => runsOverEarly(ca7).map(operandsOfRun),
  }),
  directive({
    name: 'QUEUED',
    help: 'A scheduled run that was in the queues already, so that the scan brings it in whatever NXTCYC says.',
    keywords: RUN,
    apply: (values, { ca7 }) => ca7.scan.memory.owe(runOf(values)),
    describe: ({ ca7: { queues, database } }) =>
      queues
        .matching()
        .filter(({ name }) => database.jobs.find(name)?.nextCycle !== 'ON')
        .flatMap((job) => scanKeyOf(job.name, job))
        .map(operandsOfRun),
  }),
  directive({
    name: 'STOP',
    help: 'A queue that is stopped.',
    keywords: { Q: required(oneOf('REQ', 'RDY'), 'Which') },
    apply: ({ Q }, { ca7 }) => (Q === 'REQ' ? ca7.flow : ca7.submitter).isStopped.set(true),
    describe: ({ ca7 }) => [{ Q: ca7.flow.isStopped.get() && 'REQ' }, { Q: ca7.submitter.isStopped.get() && 'RDY' }],
  }),
  directive({
    name: 'READER',
    help: 'What /ASSIGN has done to an internal reader.',
    keywords: {
      NUMBER: required(integer(1, 32), 'The n of UCC7IRDn'),
      MAINID: optional(matching(/^SY[0-7]$/, 'SY0 to SY7'), 'A MAINID that has been moved to it'),
      BARR: optional(integer(0, 9999), 'Its barrier'),
    },
    apply({ NUMBER, MAINID, BARR }, { ca7: { readers } }) {
      existing(`reader ${NUMBER}`, readers.all[NUMBER - 1]);
      if (MAINID) readers.assign(MAINID, NUMBER);
      if (BARR !== undefined) readers.setBarrier(NUMBER, BARR);
    },
    describe: ({ ca7: { readers } }) =>
      readers.all.flatMap((NUMBER) => {
        const moved = readers.mainIdsOf(NUMBER).filter((mainId) => mainId !== `SY${NUMBER}`);
        const BARR = readers.barrierOf(NUMBER);
        return [...moved.map((MAINID) => ({ NUMBER, MAINID })), ...(BARR === undefined ? [] : [{ NUMBER, BARR }])];
      }),
  }),
];

const terminals = [
  directive({
    name: 'STATION',
    help: 'A station that /ASSIGN, /STOP or /START has changed.',
    keywords: {
      NAME: required(name(), 'The station'),
      TERM: required(name(), 'The terminal that reads its messages'),
      STOPPED: flag('Its messages are not shown'),
      NOPROMPTS: flag('It is sent no prompts'),
    },
    apply: ({ NAME, TERM, STOPPED, NOPROMPTS }, { ca7 }) =>
      ca7.stations.change(NAME, { terminal: TERM, isStopped: STOPPED, hasNoPrompts: NOPROMPTS }),
    describe: ({ ca7 }) =>
      ca7.stations.allChanged.map(({ name, terminal, isStopped, hasNoPrompts }) => ({
        NAME: name,
        TERM: terminal,
        STOPPED: yes(isStopped),
        NOPROMPTS: yes(hasNoPrompts),
      })),
  }),
  directive({
    name: 'OUTAGE',
    help: 'A terminal or a line that is stopped, or a group that is closed.',
    keywords: {
      PART: required(oneOf('TERM', 'LINE', 'GROUP'), 'Which of those'),
      NAME: required(name(), 'Its name'),
    },
    apply: ({ PART, NAME }, { ca7 }) => ca7.network.setOut(PART, NAME, true),
    describe({ ca7: { network } }) {
      const parts = { TERM: network.stoppedTerminals, LINE: network.names('line'), GROUP: network.names('group') };
      return (['TERM', 'LINE', 'GROUP'] as const).flatMap((PART) =>
        parts[PART].filter((NAME) => network.isOut(PART, NAME)).map((NAME) => ({ PART, NAME })),
      );
    },
  }),
];

const users = [
  directive({
    name: 'CHANGE',
    help: 'A level that /CHANGE has set.',
    keywords: {
      OPERID: required(name(), 'The operator'),
      APPL: required(keyOf(APPLICATIONS), 'The application'),
      PRTY: required(integer(0, LEVELS.control), 'The level'),
      TERM: optional(name(), 'By default, every terminal'),
    },
    apply: ({ OPERID, APPL, PRTY, TERM }, { ca7 }) =>
      ca7.security.changes.add({ operator: OPERID, application: APPL, level: PRTY, terminal: TERM }),
    describe: ({ ca7 }) =>
      ca7.security.changes.all.map(({ operator, application, level, terminal }) => ({
        OPERID: operator,
        APPL: application,
        PRTY: level,
        TERM: terminal,
      })),
  }),
  directive({
    name: 'PROFILE',
    help: "A user's profile.",
    keywords: {
      ID: required(name(), 'Whose'),
      R: optional(name(), 'As on /PROF'),
      EXRSLV: flag('As on /PROF'),
    },
    apply({ ID, R, EXRSLV }, { ca7, clock }) {
      const stamp = { changedAt: clock.now, changedBy: MASTER };
      ca7.security.profiles.save(ID, { resource: R, listsSharedDays: EXRSLV, ...stamp });
    },
    describe: ({ ca7: { security } }) =>
      security.profiles.all.map(([ID, { resource, listsSharedDays }]) => ({
        ID,
        R: resource,
        EXRSLV: yes(listsSharedDays),
      })),
  }),
  directive({
    name: 'KEY',
    help: 'A key in a profile that is given above.',
    keywords: {
      ID: required(name(), 'Whose'),
      NAME: required(matching(/^P[AF]\d\d$/, 'PFnn or PAnn'), 'The key'),
      TEXT: required(freeText(255), 'Its command'),
    },
    apply({ ID, NAME, TEXT }, { ca7: { security } }) {
      const profile = existing(`profile of ${ID}`, security.profiles.find(ID));
      security.profiles.save(ID, { ...profile, keys: { ...profile.keys, [NAME]: TEXT } });
    },
    describe: ({ ca7: { security } }) =>
      security.profiles.all.flatMap(([ID, { keys = {} }]) =>
        Object.entries(keys).map(([NAME, text]) => ({ ID, NAME, TEXT: quoted(text) })),
      ),
  }),
];

const machine = [
  directive({
    name: 'CONN',
    help: 'An index that CONN has connected to a disk.',
    keywords: { INDEX: required(name(), 'The index'), VOL: required(volumeSerial, 'The disk') },
    apply: ({ INDEX, VOL }, { ca7 }) => ca7.volumeAccess.connect(INDEX, VOL),
    describe: ({ ca7 }) => Object.entries(ca7.volumeAccess.connected).map(([INDEX, VOL]) => ({ INDEX, VOL })),
  }),
  directive({
    name: 'DEALLOC',
    help: "A disk that CA-7's utilities may not use.",
    keywords: { VOL: required(volumeSerial, 'The disk') },
    apply: ({ VOL }, { ca7 }) => ca7.volumeAccess.release(VOL),
    describe: ({ ca7, dataSets }) =>
      dataSets.volumes.disks.get().map((VOL) => ({ VOL: !ca7.volumeAccess.available.includes(VOL) && VOL })),
  }),
  directive({
    name: 'DRAINED',
    help: 'An initiator that takes no job.',
    keywords: {
      INIT: required(integer(1, 999_999), 'Its number'),
      ALL: flag('It was drained by $PI with no number, which $SI with no number undoes'),
    },
    apply({ INIT, ALL }, { jes: { initiators } }) {
      const initiator = existing(`initiator ${INIT}`, initiators.byNumber(INIT));
      initiators.change({ ...initiator, drained: ALL ? Drained.WITH_ALL : Drained.BY_NUMBER });
    },
    describe: ({ jes }) =>
      jes.initiators
        .all()
        .flatMap(({ number, drained }) => (drained ? { INIT: number, ALL: yes(drained === Drained.WITH_ALL) } : [])),
  }),
  directive({
    name: 'QHELD',
    help: 'A job class from which no job starts.',
    keywords: { CLASS: required(name(), 'The class') },
    apply: ({ CLASS }, { jes: { initiators } }) => initiators.heldClasses.set([...initiators.heldClasses.get(), CLASS]),
    describe: ({ jes }) => jes.initiators.heldClasses.get().map((CLASS) => ({ CLASS })),
  }),
  directive({
    name: 'SIM',
    help: 'The simulator itself.',
    keywords: { SPEED: required(speedType, 'As on /SIM') },
    apply: ({ SPEED }, { speed }) => speed.set(SPEED),
    describe: ({ speed }) => [{ SPEED: speed.get() !== 1 && speed.get() }],
  }),
];

export const STATE_DIRECTIVES = [...balancing, ...scheduling, ...terminals, ...users, ...machine];
