import * as about from '../../../security/subjects.js';
import { atColumns, counter, wrap } from '../../../syntax/columns.js';
import { defaulted, optional, StatementError } from '../../../syntax/statement.js';
import { either, keyOf, mask } from '../../../syntax/values.js';
import type { Database } from '../../domain/database/database.js';
import { connectionsTo } from '../../domain/networks/connections.js';
import { scheduleOf } from '../../domain/networks/defining.js';
import { indexName, type NetworkDefinition } from '../../domain/networks/definition.js';
import { NETWORKS } from '../../domain/networks/messages.js';
import { command } from '../command.js';
import { maintenanceLine, proseSection } from '../inquiries/job-entry.js';
import { visibleTriggeredJobs } from '../inquiries/link-sections.js';
import { scheduleSection } from '../inquiries/schedule-section.js';
import { isGeneric, memberNumber, memberNumbers, missing } from '../inquiries/selection.js';
import { dateAndTime, entry, inquiryReply, NONE, section } from '../listing.js';
import { GENERAL_INQUIRY } from '../needs.js';
import { networkEntry } from '../types.js';

type Section = (network: NetworkDefinition, database: Database) => string[];

const HEADING = [
  '------- NETWORK -------  SCHED    PROSE    NUMBER  LAST MAINTENANCE NETWORK',
  'NAME     DSNBR    TYPE   DSNBR    DSNBR    ST JOB  -DATE/TIME TYPE- SUBID',
];

const usersOf = (database: Database, name: string): string[] =>
  database.visibility.about(connectionsTo(database, name), ({ owner }) => owner).map(({ owner }) => owner);

function row(network: NetworkDefinition, database: Database): string {
  const { name, type, stations, maintained, subId } = network;
  const schedule = scheduleOf(database, network);
  const document = database.documents.find('NWK', name);
  return atColumns(
    [1, name],
    [10, memberNumber('NW', network)],
    [19, type === 'INPUT' ? type : 'OUTPT'],
    [26, schedule ? memberNumber(`S${type[0]}`, schedule) : NONE],
    [35, document ? memberNumber('PP', document) : NONE],
    [44, `${counter(stations.length, 2)} ${counter(new Set(usersOf(database, name)).size, 3)}`],
    [52, `${dateAndTime(maintained.at)} ${maintained.via}`],
    [69, subId],
  );
}

const maintenance: Section = ({ maintained }) => [`       . ${maintenanceLine(maintained)}`];
const stations: Section = (network) =>
  section('STATION NAMES', wrap(network.stations.map((each) => each.padEnd(8)).join(' '), 72));
const schedules: Section = (network, database) => [
  ...scheduleSection(scheduleOf(database, network)),
  ...visibleTriggeredJobs(database.visibility, database.networkTriggers.from(indexName(network.name))),
];
const prose: Section = ({ name }, { documents }) => proseSection(documents.find('NWK', name));

const users: Section = ({ name }, database) => {
  const all = usersOf(database, name);
  const timesUsed = (job: string): string => counter(all.filter((each) => each === job).length, 3);
  const lines = [...new Set(all)].map((job) => `JOB=${job.padEnd(8)}  NUMBER OF TIMES USED=${timesUsed(job)}`);
  return section('NETWORK/JOB CROSS REFERENCE', lines);
};

const LISTS = {
  DSN: [],
  ALL: [maintenance, stations, schedules, users, prose],
  PROS: [prose],
  SCHD: [schedules],
  STN: [stations],
  USERS: [users],
} satisfies Record<string, Section[]>;

const lntwk = command({
  name: 'LNTWK',
  help: 'List workstation networks from the database.',
  guide: '2.105',
  examples: ['LNTWK,NW=LATECARD,LIST=ALL'],
  needs: { ...GENERAL_INQUIRY, about: about.nothing },
  keywords: {
    NW: optional(either(networkEntry, mask()), 'Which networks. By default, all'),
    DSN: optional(networkEntry, 'Or by their entries in the index'),
    DSNBR: optional(memberNumbers('NW'), 'Or by number'),
    LIST: defaulted(keyOf(LISTS), 'DSN', 'Add documentation, schedules and triggers, stations, connected jobs, or all'),
  },
  atMostOneOf: [['NW', 'DSN', 'DSNBR']],
  run({ NW, DSN, DSNBR, LIST }, { ca7: { database, clock } }) {
    const subject = DSNBR?.text ?? NW ?? DSN ?? '*';
    if (isGeneric(subject) && ['ALL', 'PROS', 'SCHD'].includes(LIST))
      throw new StatementError('conflict', `LIST=${LIST} needs the name or number of one network`);
    const found = DSNBR ? database.networks.numbered(DSNBR.first, DSNBR.last) : database.networks.matching(subject);
    const sections: Section[] = LISTS[LIST];
    const entries = found.flatMap((network) => {
      const more = sections.flatMap((linesOf) => linesOf(network, database));
      return entry(row(network, database), more);
    });
    const lines = [...missing('NETWORK', subject, found), ...entries];
    return inquiryReply(NETWORKS.listed, clock.now, { LIST, [DSNBR ? 'DSNBR' : 'NW']: subject }, HEADING, lines);
  },
});

export const commands = [lntwk];
