/** RMORPT's listings: the manual's ten, and an eleventh of history. */
import { compareEbcdic } from '../ebcdic/collation.js';
import { column, COUNT, DATE, DATE_TIME, TEXT, TIME, type Column } from '../print/columns.js';
import { table, type Table } from '../print/table.js';
import { formatClock, MINUTE, type Instant } from '../sim/time.js';
import { zeroPadded } from '../syntax/columns.js';
import { bundleStatus, productionStatus, reportStatus } from './checkpoint.js';
import { HISTORY_KINDS, type Database, type MemberKind } from './database.js';
import { LONGEST_ID, type ReportDefinition } from './definitions.js';
import { formatDetailNumber } from './history.js';
import { groupsOf } from './recipients.js';

interface Listing {
  readonly name: string;
  readonly title: string;
  table(database: Database, now: Instant): Table;
}

type Text<Row> = (row: Row) => string | undefined;

const text = <Row>(name: string, heading: string, width: number, value: Text<Row>): Column<Row> =>
  column(name, heading, width, TEXT, value);
const key = <Row>(name: string, heading: string, value: Text<Row>, width = LONGEST_ID): Column<Row> =>
  column(name, heading, width, TEXT, value, { isGrouped: true });
const list = <Row>(name: string, heading: string, width: number, value: Text<Row>): Column<Row> =>
  column(name, heading, width, TEXT, value, { wraps: true });

export const formatMinute = (minute: number | undefined): string | undefined =>
  minute === undefined ? undefined : formatClock(minute * MINUTE);

const REPORT_ID = text<ReportDefinition>('report', 'REPORT ID', LONGEST_ID, ({ id }) => id);
const SOURCE: Column<ReportDefinition>[] = [
  text('step', 'STEP', 8, ({ step }) => step),
  text('procedureStep', 'PROCSTEP', 8, ({ procedureStep }) => procedureStep),
  text('dd', 'DDNAME', 10, ({ dd }) => dd),
];

function byJob(database: Database): Table {
  const rows = database.all('JOB').flatMap(({ id }) => database.reportsOf(id));
  return table(rows, {
    gap: 2,
    columns: [
      key('job', 'JOB', ({ job }) => job, 8),
      ...SOURCE,
      REPORT_ID,
      text('type', 'TYPE', 7, ({ type }) => type),
    ],
  });
}

function byReport(database: Database): Table {
  const groups = ({ recipients }: ReportDefinition): string =>
    groupsOf(recipients)
      .map((group) => group.map(({ id }) => id).join(', '))
      .join('\n');
  return table(database.all('REPORT'), {
    gap: 2,
    columns: [
      REPORT_ID,
      text('job', 'JOB', 8, ({ job }) => job),
      ...SOURCE,
      list('distributions', 'DISTRIBUTION IDS', 56, groups),
    ],
  });
}

function distributions(database: Database): Table {
  return table(database.all('DISTRIBUTION'), {
    gap: 2,
    columns: [
      text('distribution', 'DISTRIBUTION ID', LONGEST_ID, ({ id }) => id),
      text('destination', 'DESTINATION', 17, ({ destination }) => destination),
      text('class', 'CLASS', 5, ({ outputClass }) => outputClass),
      list('address', 'DISTRIBUTION DATA', 72, ({ address, members }) =>
        [...address, ...members.map(({ id }) => `MEMBER: ${id}`)].join('\n'),
      ),
    ],
  });
}

/** Also those that a report names, and that have no definition. */
export function reportsByDistribution(database: Database): Map<string, string[]> {
  const found = new Map(database.all('DISTRIBUTION').map(({ id }): [string, string[]] => [id, []]));
  for (const { id: report, recipients } of database.all('REPORT')) {
    for (const id of new Set(recipients.map((each) => each.id))) found.set(id, [...(found.get(id) ?? []), report]);
  }
  return new Map([...found].sort(([a], [b]) => compareEbcdic(a, b)));
}

function crossReference(database: Database): Table {
  return table([...reportsByDistribution(database)], {
    gap: 2,
    columns: [
      text('distribution', 'DISTRIBUTION ID', LONGEST_ID, ([id]) => id),
      list('reports', 'REPORT IDS', 98, ([, reports]) => reports.join(', ')),
    ],
  });
}

function activeReports(database: Database, now: Instant): Table {
  const held = database
    .all('ACTIVE BUNDLE')
    .flatMap((bundle) => bundle.held.map((copy) => ({ ...copy, bundle: bundle.id })));
  const { BEGINDAY } = database.parameters;
  type Row = Record<'id' | 'jobName' | 'status' | 'exception', string> &
    Partial<Record<'jobId' | 'system' | 'bundle' | 'writer', string>>;
  const rows = database.all('ACTIVE REPORT').flatMap((active): Row[] => {
    const { id } = active;
    const definition = database.get('REPORT', id);
    const made = active.productions.flatMap((production) => {
      const row = { id, ...production, ...productionStatus(production) };
      const copies = held.filter(({ report, jobId }) => report === id && jobId === production.jobId);
      return copies.length === 0 ? [row] : copies.map(({ bundle, writer }) => ({ ...row, bundle, writer }));
    });
    return active.isAwaited
      ? [...made, { id, jobName: definition.job, ...reportStatus(active, definition, BEGINDAY, now) }]
      : made;
  });
  return table(rows, {
    columns: [
      key('report', 'REPORT ID', ({ id }) => id),
      text('job', 'JOB', 8, ({ jobName }) => jobName),
      text('jobId', 'JOB ID', 8, ({ jobId }) => jobId),
      text('bundle', 'BUNDLE ID', LONGEST_ID, ({ bundle }) => bundle),
      text('writer', 'WRITER', 8, ({ writer }) => writer),
      text('system', 'SYSID', 5, ({ system }) => system),
      text('status', 'STATUS', 12, ({ status }) => status),
      text('exception', 'EXCP', 5, ({ exception }) => exception),
    ],
  });
}

const submits = ({ jobCards }: { jobCards: string[] }): string => (jobCards.length > 0 ? 'Y' : 'N');

function activeBundles(database: Database): Table {
  return table(database.all('ACTIVE BUNDLE'), {
    gap: 2,
    columns: [
      text('bundle', 'BUNDLE ID', LONGEST_ID, ({ id }) => id),
      text('system', 'SYSID', 5, ({ queued }) => queued?.system),
      text('submit', 'SUBMIT', 6, ({ id }) => submits(database.get('BUNDLE', id))),
      text('status', 'STATUS', 8, (bundle) => bundleStatus(bundle).status),
      text('exception', 'EXCP', 6, (bundle) => bundleStatus(bundle).exception),
      column('held', 'REPORTS HELD', 12, COUNT, ({ held }) => held.length),
    ],
  });
}

function bundles(database: Database): Table {
  return table(database.all('BUNDLE'), {
    columns: [
      list('bundle', 'BUNDLE ID|  SENT TO', 34, ({ id, addressee }) => (addressee ? `${id}\n  ${addressee}` : id)),
      list('banners', 'BANNERS', 10, (each) =>
        [each.bundleBanner, each.distributionBanner, each.reportBanner]
          .flatMap((name, at) => (name ? `${at + 1} ${name}` : []))
          .join('\n'),
      ),
      text('late', 'LATE', 5, ({ lateMinute }) => formatMinute(lateMinute)),
      text('interval', 'INTVL', 5, ({ intervalMinutes }) => formatMinute(intervalMinutes)),
      text('submit', 'SUBMIT', 6, submits),
      list('reports', 'REPORT IDS', LONGEST_ID, ({ reports }) => reports.join('\n')),
      list('distributions', 'DISTRIBUTION IDS', LONGEST_ID, (each) => each.distributions.join('\n')),
    ],
  });
}

const members = (kind: MemberKind) => (database: Database) =>
  table(database.all(kind), {
    gap: 3,
    columns: [
      text('member', 'MEMBER', 8, ({ id }) => id),
      column('storedAt', 'DATE', 8, DATE, ({ changed }) => changed?.at),
      column('', 'TIME', 8, TIME, ({ changed }) => changed?.at),
      column('records', 'RECORDS', 7, COUNT, ({ lines }) => lines.length),
    ],
  });

function history(database: Database): Table {
  const { stations } = database.parameters;
  const rows = HISTORY_KINDS.flatMap((kind) =>
    database.all(kind).flatMap(({ id, generations }) => generations.map((each) => ({ kind, id, ...each }))),
  );
  return table(rows, {
    columns: [
      key('kind', 'KIND', ({ kind }) => kind.split(' ')[0], 6),
      key('id', 'REPORT OR BUNDLE ID', ({ id }) => id),
      column('at', 'PRODUCED', 17, DATE_TIME, ({ at }) => at),
      text('job', 'JOB', 8, ({ jobName }) => jobName),
      text('jobId', 'JOB ID', 8, ({ jobId }) => jobId),
      column('pages', 'PAGES', 8, COUNT, ({ pages }) => pages),
      column('lines', 'LINES', 10, COUNT, ({ lines }) => lines),
      text('exception', 'EXCP', 5, ({ exception }) => exception),
    ],
    lines: ({ details }, own) => [
      ...own(),
      ...details.flatMap(({ number, distribution, copies, bundle, postings }) => [
        `${' '.repeat(9)}${formatDetailNumber(number)} COPIES=${copies} ${distribution}${bundle ? ` IN ${bundle}` : ''}`,
        ...Object.entries(postings).map(
          ([n, { at, data }]) => `${' '.repeat(20)}${stations[n] ?? n} ${DATE_TIME.print(at)} ${data}`,
        ),
      ]),
    ],
  });
}

/** In the order of RMORPT's numbers. */
export const LISTINGS: Listing[] = Object.entries<Listing['table']>({
  'REPORT LISTING BY JOB': byJob,
  'REPORT LISTING BY REPORT IDENTIFIER': byReport,
  'DISTRIBUTION DETAIL': distributions,
  'DISTRIBUTION AND REPORT CROSS-REFERENCE': crossReference,
  'ACTIVE REPORT LIST': activeReports,
  'ACTIVE BUNDLE LIST': activeBundles,
  'BUNDLE LISTING BY BUNDLE IDENTIFIER': bundles,
  'BANNER PAGE MEMBER LIST': members('BANNER'),
  'PRINTER SETUP MEMBER LIST': members('PRINTER SETUP'),
  'ONLINE PANEL MEMBER LIST': members('PANEL'),
  'REPORT AND BUNDLE HISTORY': history,
}).map(([title, table], at) => ({ name: `RMORPT${zeroPadded(at + 1, 2)}`, title, table }));
