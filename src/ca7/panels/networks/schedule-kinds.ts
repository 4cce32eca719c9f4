/** What DB.2.2 and DB.2.3, and their edit panels, have of their own: chiefly the times of each station. */
import { picture, type FieldValues } from '../../../screens/picture.js';
import { formatMinutes } from '../../../sim/time.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { required, StatementError, type Values } from '../../../syntax/statement.js';
import { integer, type ValueType } from '../../../syntax/values.js';
import { timeOfDay } from '../../commands/types.js';
import { indexName, MOST_STATIONS, networkIn, type NetworkType } from '../../domain/networks/definition.js';
import { dueAfterMs } from '../../domain/networks/times.js';
import { Draft } from '../../domain/schedule/draft.js';
import type { Rule, StationTimes } from '../../domain/schedule/schedule.js';
import { optionalField, readFields, requiredField } from '../fields.js';
import { FieldFault } from '../panel.js';
import { perOperator } from '../per-operator.js';
import { fieldsOf, FREQUENCY_LINES, ruleOnPanel } from '../rule-fields.js';
import { RULE_KEYWORDS, ruleFrom } from '../rule-keywords.js';
import type { ScheduleKind } from '../schedule-kind.js';

const dueOutDay = integer(0, 255);
const POSITIONS = Array.from({ length: MOST_STATIONS }, (_, index) => index + 1);

const STATION_LINES = [
  `${'   STATION  DOTM LDTM DODY'.repeat(3)}`,
  ...[0, 3, 6].map((first) => {
    const row = POSITIONS.slice(first, first + 3);
    const cells = row.map((n) => ` ${n} {s${n}    } ____ ____ ____`).join('');
    return `${cells} <- ${row.map((n) => `DOTM${n}, LDTM${n}, DODY${n}`).join(', ')}`;
  }),
].join('\n');

const stationTimes: ValueType<StationTimes[]> = {
  form: '(dotm,ldtm,dody,dotm,ldtm,dody,...) for up to nine stations, where dody is 0 to 255 or is left out',
  parse(text) {
    const items = /^\((.*?),*\)$/.exec(text)?.[1]?.split(',') ?? [];
    const stations: StationTimes[] = [];
    for (let at = 0; at < items.length; at += 3) {
      const dueOutMinute = timeOfDay.parse(items[at]!);
      const leadMinutes = timeOfDay.parse(items[at + 1] ?? '');
      const day = dueOutDay.parse(items[at + 2] || '0');
      if (dueOutMinute === undefined || leadMinutes === undefined || day === undefined) return undefined;
      stations.push({ dueOutMinute, leadMinutes, day });
    }
    return stations.length > 0 && stations.length <= MOST_STATIONS ? stations : undefined;
  },
};

const TIME = required(stationTimes, "Each station's due-out time, lead time and due-out day");

/** `blame` may tie the fault to the field of a station. */
function inOrder(stations: StationTimes[], blame = (_: number, fault: Error): Error => fault): StationTimes[] {
  const early = stations.findIndex((each, index) => index > 0 && dueAfterMs(each) < dueAfterMs(stations[index - 1]!));
  if (early < 0) return stations;
  const cause = `station ${early + 1} is due out before station ${early}: if that is on a later day, give its DODY`;
  throw blame(early + 1, new StatementError('value', cause));
}

/** They run to the last station that has anything typed. */
function stationsOn(values: FieldValues): StationTimes[] {
  const count = POSITIONS.findLast((n) => values[`DOTM${n}`] || values[`LDTM${n}`] || values[`DODY${n}`]) ?? 1;
  const stations = POSITIONS.slice(0, count).map((n) => ({
    dueOutMinute: requiredField(values, `DOTM${n}`, timeOfDay),
    leadMinutes: requiredField(values, `LDTM${n}`, timeOfDay),
    day: optionalField(values, `DODY${n}`, dueOutDay) ?? 0,
  }));
  return inOrder(stations, (position, fault) => new FieldFault(`DODY${position}`, fault));
}

function withStations(rule: Rule): FieldValues {
  const times = rule.stations!.flatMap(({ dueOutMinute, leadMinutes, day }, index): [string, string][] => [
    [`DOTM${index + 1}`, formatMinutes(dueOutMinute)],
    [`LDTM${index + 1}`, formatMinutes(leadMinutes)],
    [`DODY${index + 1}`, zeroPadded(day, 4)],
  ]);
  return { ...fieldsOf(rule), ...Object.fromEntries(times) };
}

function outputRule(id: number, stations: StationTimes[]): Rule {
  const { dueOutMinute, leadMinutes } = stations[0]!;
  return { id, roll: 'D', index: 0, dueOutMinute, leadMinutes, submitMinute: 0, daily: false, stations };
}

function common(type: NetworkType): Pick<ScheduleKind, 'keyword' | 'draftOf' | 'ownerOf' | 'fieldsOf' | 'status'> {
  return {
    keyword: 'NETWORK',
    draftOf: perOperator(() => new Draft()),
    ownerOf: ({ networks }, name) => indexName(networks.get(name, type).name),
    fieldsOf: withStations,
    status({ networks }, owner) {
      const { stations = [] } = networks.find(networkIn(owner ?? '') ?? '') ?? {};
      return Object.fromEntries(stations.map((station, index) => [`s${index + 1}`, station]));
    },
  };
}

const INPUT_KEYWORDS = { ...RULE_KEYWORDS, TIME };
const OUTPUT_KEYWORDS = { SCHID: RULE_KEYWORDS.SCHID, TIME };

const input: ScheduleKind = {
  ...common('INPUT'),
  id: 'DB.2.2',
  guide: 'Database Maintenance Guide 3.2.4',
  editGuide: 'Database Maintenance Guide 3.2.5',
  type: 'INWK',
  ruleKeywords: INPUT_KEYWORDS,
  resolving: (network) => ({ NW: network }),
  layout: picture`
 ----------------------- CA-7 INPUT NETWORK SCHEDULING ------------------------
 FUNCTION: ________ (CLEAR,DELETE,EDIT,FE,FETCH,REPL,RESOLV,SAVE) <- FUNCTION

 NETWORK: ________ <- NETWORK

 SCAL: __  (DEFAULT SCAL ID FOR ADDS) <- SCAL

 SCHID-COUNT: {n}
`,
  editLayout: picture`
 ---------------- CA-7 INPUT NETWORK SCHEDULING PARAMETER EDIT ----------------
 FUNCTION: ________ (ADD,DELETE,EXIT,FORMAT,LIST,REPL,SAVE,SR,SS) <- FUNCTION
 NWK: {job   }  SCHID: ___  SCAL: __  ROLL: _  INDEX: ____ <- SCHID, SCAL, ROLL, INDEX
${STATION_LINES}
${FREQUENCY_LINES}
`,
  ruleFrom(values: Values<typeof INPUT_KEYWORDS>) {
    const stations = inOrder(values.TIME);
    return { ...ruleFrom({ ...values, TIME: [stations[0]!.dueOutMinute, stations[0]!.leadMinutes] }), stations };
  },
  ruleOnPanel(values) {
    const stations = stationsOn(values);
    return { ...ruleOnPanel({ ...values, DOTM: values.DOTM1, LDTM: values.LDTM1 }), stations };
  },
};

const output: ScheduleKind = {
  ...common('OUTPUT'),
  id: 'DB.2.3',
  guide: 'Database Maintenance Guide 3.2.6',
  editGuide: 'Database Maintenance Guide 3.2.7',
  type: 'ONWK',
  ruleKeywords: OUTPUT_KEYWORDS,
  layout: picture`
 ----------------------- CA-7 OUTPUT NETWORK SCHEDULING -----------------------
 FUNCTION: ________ (CLEAR,DELETE,EDIT,FE,FETCH,REPL,RESOLV,SAVE) <- FUNCTION

 NETWORK: ________ <- NETWORK

 SCHID-COUNT: {n}
`,
  editLayout: picture`
 --------------- CA-7 OUTPUT NETWORK SCHEDULING PARAMETER EDIT ----------------
 FUNCTION: ________ (ADD,DELETE,EXIT,FORMAT,LIST,REPL,SAVE,SR,SS) <- FUNCTION
 NWK: {job   }  SCHID: ___ <- SCHID

${STATION_LINES}

                                                            SCHID-COUNT: {n}
`,
  ruleFrom: (values: Values<typeof OUTPUT_KEYWORDS>) => outputRule(values.SCHID, inOrder(values.TIME)),
  ruleOnPanel: (values) => outputRule(readFields({ SCHID: RULE_KEYWORDS.SCHID }, values).SCHID, stationsOn(values)),
};

export const NETWORK_SCHEDULES = [input, output];
