/** CA7xx701 to 711: lists from the database. */
import { column, digits, field, TEXT, type Column } from '../../../print/columns.js';
import { table, type Table } from '../../../print/table.js';
import { zeroPadded } from '../../../syntax/columns.js';
import { libraryNumber } from '../../commands/job-selection.js';
import { usageOf } from '../../domain/database/data-set-usage.js';
import type { Database } from '../../domain/database/database.js';
import { KIND_NAMES } from '../../domain/database/documenting.js';
import type { Document, DocumentKind } from '../../domain/database/documents.js';
import { type Maintenance } from '../../domain/database/job-definition.js';
import { connectionsTo } from '../../domain/networks/connections.js';
import { indexName, MOST_STATIONS, networkIn } from '../../domain/networks/definition.js';
import type { Schedule } from '../../domain/schedule/schedule.js';
import type { Schedules } from '../../domain/schedule/schedules.js';
import { JULIAN_DATE } from './columns.js';
import { earlReport, type EarlReport } from './request.js';

function roster(number: number, title: string, tableOf: (database: Database) => Table): EarlReport {
  return earlReport(number, title, undefined, ({ ca7 }) => tableOf(ca7.database));
}

/** As PP000012. Something that has no number shows zeros. */
function numbered<Row>(
  name: string,
  heading: string,
  prefix: string,
  numberOf: (row: Row) => number | undefined,
): Column<Row> {
  const length = prefix === 'DS' ? 8 : 6;
  return column(name, heading, length + 2, TEXT, (row) => {
    const number = numberOf(row);
    return number === undefined ? '000000' : prefix + zeroPadded(number, length);
  });
}

function lastUpdate<Row extends { maintained: Maintenance }>(): Column<Row> {
  return column('updatedAt', 'LAST|UPDATE', 6, JULIAN_DATE, ({ maintained }) => maintained.at);
}

const unusedDataSets = roster(701, 'DATA SETS WITH NO ASSOCIATED JOBS', (database) => {
  const unused = database.dataSets.numbered().filter((dataSet) => {
    const { users, manualRequirements, triggers } = usageOf(database, dataSet);
    return users + manualRequirements === 0 && !triggers;
  });
  return table(unused, {
    columns: [
      numbered('number', 'NUMBER', 'DS', ({ number }) => number),
      lastUpdate(),
      column('name', 'DATA SET NAME', 44, TEXT, ({ name }) => name),
    ],
  });
});

const unusedNetworks = roster(702, 'WORKSTATION NETWORKS WITH NO ASSOCIATED JOBS', (database) => {
  const networks = database.networks
    .numbered()
    .filter(
      ({ name }) => connectionsTo(database, name).length + database.networkTriggers.from(indexName(name)).length === 0,
    );
  const station = (index: number): Column<{ stations: string[] }> =>
    column(`station${index + 1}`, `STATION|NO. ${index + 1}`, 8, TEXT, ({ stations }) => stations[index]);
  return table(networks, {
    columns: [
      column('name', 'NETWORK|NAME', 8, TEXT, ({ name }) => name),
      numbered('number', 'NUMBER', 'NW', ({ number }) => number),
      lastUpdate(),
      ...Array.from({ length: MOST_STATIONS }, (_, index) => station(index)),
    ],
  });
});

const subject = (name: string, heading: string, width = 8): Column<Document> =>
  column(name, heading, width, TEXT, (each) => each.subject);

const partOfSubject = (name: string, heading: string, index: number): Column<Document> =>
  column(name, heading, 8, TEXT, (each) => each.subject.split('.')[index]);

function proseRoster(
  number: number,
  kind: DocumentKind,
  subjectColumns: (database: Database) => Column<Document>[],
): EarlReport {
  return roster(number, `ROSTER FOR PROSE TYPE: ${KIND_NAMES[kind]}`, (database) => {
    const documents = database.documents.numbered().filter((document) => document.kind === kind);
    return table(documents, {
      columns: [
        ...subjectColumns(database),
        numbered('number', 'PROSE|NUMBER', 'PP', (each) => each.number),
        numbered('link', 'LINK|MEMBER', 'PP', (each) => each.link),
        column('description', `${'*'.repeat(20)} DESC ${'*'.repeat(19)}`, 45, TEXT, (each) => each.description),
      ],
    });
  });
}

const JOB_OF_SCHEDULE: Column<Schedule> = column('job', 'JOB|NAME', 8, TEXT, ({ job }) => job);
const NETWORK_OF_SCHEDULE: Column<Schedule> = field('network', TEXT, ({ job }) => networkIn(job));

function modifiedSchedules(schedules: Schedules, prefix: string, owner: Column<Schedule>): Table {
  const modified = schedules.numbered().filter((each) => each.modification === 'CURRENT' && each.resolution);
  const monthsOf = ({ resolution }: Schedule): string => (resolution!.firstMonth === 1 ? 'JAN-DEC' : 'JULY-JUNE');
  const calendarOf = ({ resolution, calendar }: Schedule): string => zeroPadded(resolution!.year % 100, 2) + calendar;
  return table(modified, {
    columns: [
      numbered('number', 'SCHD|NUMBER', prefix, ({ number }) => number),
      owner,
      column('months', 'MONTHS|SCHEDULED', 9, TEXT, monthsOf),
      column('calendar', 'SCAL|YYXX', 4, TEXT, calendarOf),
    ],
  });
}

const arfCrossReference = roster(711, 'JOBNAME ARFSET CROSS-REFERENCE', ({ jobs, schedules }) => {
  const monitored = jobs.matching('*').filter(({ arfSet }) => arfSet);
  return table(monitored, {
    columns: [
      column('job', 'JOB NAME', 8, TEXT, (job) => job.name),
      column('arfSet', 'ARFSET', 8, TEXT, (job) => job.arfSet),
      column('system', 'SYSTEM', 8, TEXT, (job) => job.system),
      column('jclId', 'JCL|ID', 3, digits(3), libraryNumber),
      column('userId', 'USER|ID', 4, digits(3), (job) => job.userId),
      column('mainId', 'MAIN|ID', 4, TEXT, (job) => job.mainId),
      column('scheduleNumber', 'SCHED|DSNBR', 6, digits(6), (job) => schedules.find(job.name)?.number ?? 0),
    ],
  });
});

export const DATABASE_REPORTS: readonly EarlReport[] = [
  unusedDataSets,
  unusedNetworks,
  proseRoster(703, 'SYS', () => [subject('system', 'SYSTEM')]),
  proseRoster(704, 'JOB', () => [subject('job', 'JOB')]),
  proseRoster(705, 'DSN', ({ dataSets }) => [
    numbered('dataSetNumber', 'DS|NUMBER', 'DS', (each) => dataSets.find(each.subject)?.number),
    subject('dataSet', '', 0),
  ]),
  proseRoster(706, 'NWK', ({ networks }) => [
    subject('network', 'NAME'),
    numbered('networkNumber', 'NW|NUMBER', 'NW', (each) => networks.find(each.subject)?.number),
  ]),
  proseRoster(707, 'USER', () => [subject('user', `${'*'.repeat(13)} USER ${'*'.repeat(13)}`, 32)]),
  proseRoster(708, 'DD', () => [
    partOfSubject('job', 'JOB NAME', 0),
    partOfSubject('step', 'STEPNAME', 1),
    partOfSubject('ddName', 'DD NAME', 2),
  ]),
  roster(709, 'CPU JOB SCHEDULES WITH CURRENT SCHDMOD', ({ schedules }) =>
    modifiedSchedules(schedules, 'SJ', JOB_OF_SCHEDULE),
  ),
  roster(710, 'INPUT NETWORK SCHEDULES WITH CURRENT SCHDMOD', ({ networkSchedules }) =>
    modifiedSchedules(networkSchedules.INPUT, 'SI', NETWORK_OF_SCHEDULE),
  ),
  arfCrossReference,
];
