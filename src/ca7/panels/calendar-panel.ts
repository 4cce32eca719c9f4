/** DB.2.8, which is online only. */
import { memberName } from '../../datasets/names.js';
import { picture, rows, type FieldValues } from '../../screens/picture.js';
import { dateOf, DAY, MONTHS, type Day, type Instant } from '../../sim/time.js';
import { zeroPadded } from '../../syntax/columns.js';
import { yesOrNo } from '../../syntax/values.js';
import type { Context } from '../commands/command.js';
import { shortYear } from '../commands/types.js';
import { faultInMonths, monthBoundary, standardMonths, type Calendar } from '../domain/schedule/calendar.js';
import { yearInName } from '../domain/schedule/calendars.js';
import { SCHEDULING } from '../domain/schedule/messages.js';
import { byMonth } from '../domain/schedule/modification.js';
import { faultIn, optionalField, parseField } from './fields.js';
import { flagsOn } from './month-rows.js';
import { changingDatabase, readingDatabase } from './needs.js';
import { FieldFault, formatting, inField, type Outcome, type Panel, type PanelAction } from './panel.js';
import { noteRead, replacing, type Versioned } from './versions.js';

const ROW = '    {m   } [DAYS                         ]    __ / __    __ / __ <- BM, BD, EM, ED';

const layout = picture`
 ----------------------- CA-7 BASE CALENDAR MAINTENANCE -----------------------
 FUNCTION: ________ (FORMAT,LIST,ADD,UPD,DELETE,REFRESH) <- FUNCTION

 CALENDAR: [NAME  ]  SCHONLY: _  YEAR: __ <- SCHONLY, YEAR

                    1    1    2    2    3
           ....5....0....5....0....5....01     BEGIN       END
${rows(12, ROW)}
`;

const refused = (cause: string): Error => new FieldFault('NAME', SCHEDULING.calendarRefused({ cause }));

function nameOn(values: FieldValues): string {
  const NAME = parseField(values, 'NAME', memberName, 'CALENDAR');
  if (NAME.startsWith('SCAL') && yearInName(NAME) === undefined)
    throw faultIn('NAME', 'value', 'a name that starts with SCAL goes on with a year and two characters, as SCAL27WD');
  return NAME;
}

function versionOf(name: string, { ca7 }: Context): Versioned {
  return {
    name: `CALENDAR ${name}`,
    read() {
      const { year, days, months, countsProcessingDays } = ca7.calendars.get(name);
      return [year, days, months, countsProcessingDays];
    },
  };
}

function showing(name: string, calendar: Calendar, context: Context): Outcome {
  noteRead(context.session, versionOf(calendar.name, context));
  const { year, months, days } = calendar;
  const date = (prefix: string, row: number, day: Day): [string, string][] => [
    [`${prefix}M.${row}`, zeroPadded(dateOf(day * DAY).month, 2)],
    [`${prefix}D.${row}`, zeroPadded(dateOf(day * DAY).day, 2)],
  ];
  const cells = byMonth(days, { year, firstMonth: 1 }).flatMap((flags, row): [string, string][] => [
    [`DAYS.${row}`, flags],
    ...date('B', row, months[row]!.first),
    ...date('E', row, months[row]!.last),
  ]);
  const head = {
    NAME: calendar.name,
    SCHONLY: calendar.countsProcessingDays ? 'Y' : 'N',
    YEAR: zeroPadded(year % 100, 2),
  };
  return { values: { ...head, ...Object.fromEntries(cells) }, message: SCHEDULING.calendarDone({ function: name }) };
}

/** A month's BEGIN or END that is left blank is the usual one. */
function calendarOn(values: FieldValues, madeAt: Instant): Calendar {
  const name = nameOn(values);
  const named = yearInName(name);
  const year = named && !values.YEAR ? named : parseField(values, 'YEAR', shortYear);
  if ((named ?? year) !== year) throw faultIn('YEAR', 'value', `YEAR must be that of ${name}`);
  const boundary = (prefix: 'B' | 'E', row: number, usual: Day): Day => {
    const month = values[`${prefix}M.${row}`];
    const day = values[`${prefix}D.${row}`];
    const found = month || day ? monthBoundary(year, row + 1, Number(month), Number(day)) : usual;
    if (found !== undefined) return found;
    throw faultIn(`${prefix}M.${row}`, 'value', `${year} has no date ${month ?? ''}/${day ?? ''}`);
  };
  const days = flagsOn({ year, firstMonth: 1 }, 'DAYS', (row) => values[`DAYS.${row}`] ?? '');
  const months = standardMonths(year).map(({ first, last }, row) => ({
    first: boundary('B', row, first),
    last: boundary('E', row, last),
  }));
  const disorder = faultInMonths(months);
  if (disorder) throw faultIn('BM.0', 'value', disorder);
  const countsProcessingDays = optionalField(values, 'SCHONLY', yesOrNo) ?? false;
  return { name, year, days, months, countsProcessingDays, madeAt };
}

function storing(name: 'ADD' | 'UPD'): PanelAction {
  return ({ values }, context) => {
    const { calendars, clock } = context.ca7;
    const calendar = calendarOn(values, clock.now);
    if (name === 'UPD') inField('NAME', () => calendars.get(calendar.name));
    else if (calendars.stored(calendar.name)) throw refused(`CALENDAR ${calendar.name} ALREADY EXISTS`);
    replacing(context.session, name === 'UPD' ? [versionOf(calendar.name, context)] : [], () =>
      calendars.save(calendar),
    );
    return showing(name, calendar, context);
  };
}

export const calendarPanel: Panel = {
  id: 'DB.2.8',
  guide: '2.47; Database Maintenance Guide 3.2.13',
  program: 'SM85',
  parent: 'DB.2',
  aliases: ['CALMOD'],
  layout,
  status: () => Object.fromEntries(MONTHS.map((month, row) => [`m.${row}`, month])),
  needs: readingDatabase(),
  functions: {
    FORMAT: formatting(readingDatabase(), SCHEDULING.calendarDone),
    LIST: {
      needs: readingDatabase(),
      run: ({ values }, context) => showing('LIST', context.ca7.calendars.get(nameOn(values)), context),
    },
    ADD: { needs: changingDatabase(), run: storing('ADD') },
    UPD: { needs: changingDatabase(), run: storing('UPD') },
    DELETE: {
      needs: changingDatabase(),
      run({ values }, { ca7 }) {
        if (!ca7.calendars.remove(nameOn(values))) throw refused(`CALENDAR ${values.NAME} IS NOT STORED`);
        return { values, message: SCHEDULING.calendarDone({ function: 'DELETE' }) };
      },
    },
    REFRESH: {
      needs: changingDatabase(),
      run: ({ values }, context) => showing('REFRESH', context.ca7.calendars.refresh(nameOn(values)), context),
    },
  },
};
