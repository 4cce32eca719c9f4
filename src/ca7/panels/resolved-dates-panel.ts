/** DB.2.7, which is online only. */
import { picture, rows, type FieldValues } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, required } from '../../syntax/statement.js';
import { integer } from '../../syntax/values.js';
import type { Context } from '../commands/command.js';
import { jobName } from '../commands/types.js';
import type { Database } from '../domain/database/database.js';
import { indexName, networkIn } from '../domain/networks/definition.js';
import { SCHEDULING } from '../domain/schedule/messages.js';
import { byMonth, modifyDays, resolvedSchedule } from '../domain/schedule/modification.js';
import { ownerText } from '../domain/schedule/schedule.js';
import { faultIn, parseField } from './fields.js';
import { flagsOn, monthName } from './month-rows.js';
import { changingDatabase, namedJob, readingDatabase } from './needs.js';
import { formatting, inField, type Outcome, type Panel } from './panel.js';
import { requireScheduleOwner } from './protection.js';
import { noteRead, replacing, type Versioned } from './versions.js';

const layout = picture`
 ---------------- CA-7 MODIFICATION TO RESOLVED SCHEDULE DATES ----------------
 FUNCTION: ________ (FORMAT,LIST,UPD) <- FUNCTION

 JOB: [JOB   ]    NETWORK: [NWK   ]    MODSTAT: {status}
 SCHID: ___                               YEAR: {yr} <- SCHID
                    1 1        2 2        3 3
           ....5....0 ....5....0 ....5....0 1
${rows(12, '    {m   } __________ __________ __________ _ <- A, B, C, D')}
`;

const PARTS = ['A', 'B', 'C', 'D'];
const id = integer(1, 255);

/** Gives the name under which the schedule is kept. */
function subjectOn(values: FieldValues, { networks }: Database): [job: string, id: number] {
  const { JOB, NWK } = values;
  if (NWK && JOB) throw faultIn('NWK', 'conflict', 'JOB and NETWORK cannot be used together');
  const network = NWK && inField('NWK', () => indexName(networks.get(NWK, 'INPUT').name));
  return [network || parseField(values, 'JOB', jobName), parseField(values, 'SCHID', id)];
}

function versionOf(database: Database, job: string, id: number): Versioned {
  return {
    name: `SCHID ${zeroPadded(id, 3)} OF ${ownerText(job)}`,
    read: () => resolvedSchedule(database, job, id).resolution.days[id],
  };
}

function listed(name: string, { ca7: { database }, session }: Context, job: string, id: number): Outcome {
  noteRead(session, versionOf(database, job, id));
  const { resolution, modification } = resolvedSchedule(database, job, id);
  const cells = byMonth(resolution.days[id]!, resolution).flatMap((flags, row): [string, string][] => [
    [`m.${row}`, monthName(resolution, row)],
    ...PARTS.map((part, i): [string, string] => [`${part}.${row}`, flags.slice(i * 10, i * 10 + 10)]),
  ]);
  return {
    values: {
      ...Object.fromEntries(cells),
      ...(networkIn(job) ? { NWK: networkIn(job) } : { JOB: job }),
      SCHID: zeroPadded(id, 3),
      status: modification,
      yr: String(resolution.year),
    },
    message: SCHEDULING.datesDone({ function: name }),
  };
}

export const resolvedDatesPanel: Panel = {
  id: 'DB.2.7',
  guide: '2.166; Database Maintenance Guide 3.2.12',
  program: 'SM80',
  parent: 'DB.2',
  aliases: ['SCHDMOD'],
  layout,
  selectors: ['JOB', 'NWK', 'SCHID'],
  shortcut: { keywords: { JOB: required(jobName, 'The job to list'), SCHID: optional(id, 'Its schedule id') } },
  needs: readingDatabase(),
  functions: {
    FORMAT: formatting(readingDatabase(), SCHEDULING.datesDone),
    LIST: {
      needs: readingDatabase(namedJob),
      run: ({ values }, context) => listed('LIST', context, ...subjectOn(values, context.ca7.database)),
    },
    UPD: {
      needs: changingDatabase(namedJob),
      run({ values }, context) {
        const { session } = context;
        const { database } = context.ca7;
        const [job, id] = subjectOn(values, database);
        requireScheduleOwner(context, job);
        const { resolution } = resolvedSchedule(database, job, id);
        if (values.yr !== String(resolution.year) || values['m.0'] !== monthName(resolution, 0)) {
          throw SCHEDULING.datesRefused({ cause: 'LIST THE SCHEDULE BEFORE UPD' });
        }
        const textOf = (row: number): string =>
          PARTS.map((part) => (values[`${part}.${row}`] ?? '').padEnd(10))
            .join('')
            .trimEnd();
        const days = flagsOn(resolution, 'A', textOf);
        replacing(session, [versionOf(database, job, id)], () =>
          modifyDays(database, job, id, days, session.operator!),
        );
        return listed('UPD', context, job, id);
      },
    },
  },
};
