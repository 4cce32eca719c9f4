/** RMOHTP records that copies of reports and bundles have reached the tracking stations. */
import { formatTime, parseIso, startOfDay, timeOfDay } from '../../sim/time.js';
import { freeText, integer, type ValueType } from '../../syntax/values.js';
import { formatLongDate } from '../banners/banner-printer.js';
import { operandOf, valueOf } from '../control.js';
import { HISTORY_KINDS } from '../database.js';
import { formatDetailNumber, type Detail, type History, type HistoryKind } from '../history.js';
import { CONTROL, DATABASE, OUTPUT } from '../messages.js';
import type { Utility } from './utility.js';

const STATIONS = [1, 2, 3, 4, 5];

const longDate: ValueType<number> = {
  form: 'a date, as mm/dd/yyyy',
  parse(text) {
    const [, month, day, year] = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(text) ?? [];
    return parseIso(`${year}-${month}-${day}`);
  },
};
const time: ValueType<number> = { form: 'a time, as hh:mm:ss', parse: (text) => parseIso(`1970-01-01T${text}`) };

export const rmohtp: Utility = {
  name: 'RMOHTP',
  title: 'DETAIL HISTORY POSTING',
  run(session, deliver) {
    const { step } = session;
    const usual = { day: startOfDay(step.now), time: timeOfDay(step.now), data: '' };
    const isSetUp = session.setUp({
      DATA: (statement) => (usual.data = operandOf(statement, freeText(12))),
      DATE: (statement) => (usual.day = operandOf(statement, longDate)),
      TIME: (statement) => (usual.time = operandOf(statement, time)),
    });
    if (!isSetUp) return;
    const { database } = session;
    const { stations } = deliver.tasks.get(database.name).parameters;
    const given = STATIONS.filter((station) => step.dd(`STATION${station}`));
    if (given.length === 0) throw CONTROL.noFile({ dd: 'STATIONn' });
    const details = new Map<number, { kind: HistoryKind; history: History; detail: Detail }>();
    for (const kind of HISTORY_KINDS) {
      for (const history of database.all(kind)) {
        for (const detail of history.generations.flatMap((each) => each.details))
          details.set(detail.number, { kind, history, detail });
      }
    }

    const post = (station: number, record: string): void => {
      const part = (first: number, last: number): string => record.slice(first - 1, last).trim();
      const number = valueOf('THE HISTORY DETAIL NUMBER', integer(0, 9_999_999_999), part(1, 10));
      const day = part(12, 21) ? valueOf('THE DATE', longDate, part(12, 21)) : usual.day;
      const at = day + (part(23, 30) ? valueOf('THE TIME', time, part(23, 30)) : usual.time);
      const found = details.get(number);
      if (!found) throw OUTPUT.noDetail({ number: formatDetailNumber(number) });
      found.detail.postings[station] = { at, data: part(32, 43) || usual.data };
      database.save(found.kind, found.history);
      const done = `OF ${found.history.id} POSTED AT ${stations[station]} ON ${formatLongDate(at)} ${formatTime(at)}`;
      session.say(DATABASE.done({ kind: 'DETAIL', id: formatDetailNumber(number), done }));
    };
    for (const station of given) {
      session.attempt(() => {
        if (!stations[station]) throw OUTPUT.noStation({ number: station });
        const records = session.file(`STATION${station}`).readText().filter(Boolean);
        for (const record of records) session.attempt(() => post(station, record));
      });
    }
  },
};
