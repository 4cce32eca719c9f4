/** RMODBASE creates, copies, loads and deletes databases. It stops at the first fault, since each statement builds on the last. */
import type { NonVsam } from '../../datasets/entries.js';
import { CARDS, recordToText } from '../../datasets/format.js';
import { volumeSerial } from '../../datasets/names.js';
import { TRACKS_PER_CYLINDER } from '../../datasets/space.js';
import { user } from '../../security/subjects.js';
import { integer, name, oneOf } from '../../syntax/values.js';
import { keywordsOf, operandOf, unquoted, valueOf, wordsOf, type Statement } from '../control.js';
import { CHECKPOINT_KINDS, dataSetOf, DEFINITION_KINDS, HISTORY_KINDS } from '../database.js';
import type { Database, MemberKind } from '../database.js';
import { databaseName } from '../definitions.js';
import { deleteDetails } from '../history.js';
import { CONTROL, DATABASE } from '../messages.js';
import { contentsOf, fill, fromCards, toCards, type Contents } from '../unloading.js';
import { FAILED, type Session, type Utility, type Verbs } from './utility.js';

const PLACEMENT = ['UNIT', 'VOLSER', 'CYLINDER', 'DATACLAS', 'MGMTCLAS', 'STORCLAS'];
const LOAD_OPTIONS = ['BUFFER', 'NOBUFFER', 'RESERVE', 'NORESERVE', 'HISTDEL', 'HISTDELALL'];
const RELEASES = oneOf('11.0', '11.5', '11.6', '11.7', '12.0', '12.1');
/** Of a banner page or the like, which is printed with every copy of a report. */
const MOST_MEMBER_LINES = 1000;

export const rmodbase: Utility = {
  name: 'RMODBASE',
  title: 'DATABASE MAINTENANCE',
  differences: ['STATUS counts records and not blocks, and UNLOAD writes a format of our own.'],
  run(session, deliver) {
    const verbs: Verbs = {
      NAME: session.name,
      ADDDS: (statement) => addDataSet(session, statement),
      MAKECKPT: (statement) => makeCheckpoint(session, statement),
      BLOAD: (statement) => loadMembers(session, statement, 'BANNER', 'RMOBLIB'),
      PLOAD: (statement) => loadMembers(session, statement, 'PRINTER SETUP', 'RMOPLIB'),
      OLOAD: (statement) => loadMembers(session, statement, 'PANEL', 'RMOOLIB'),
      DELBAN: (statement) => deleteMember(session, statement, 'BANNER'),
      DELPRSET: (statement) => deleteMember(session, statement, 'PRINTER SETUP'),
      DELPAN: (statement) => deleteMember(session, statement, 'PANEL'),
      COPY(statement) {
        const [from = '', ...rest] = wordsOf(statement.operands);
        const source = deliver.databases.open(valueOf('THE DATABASE TO COPY', databaseName, unquoted(from)));
        load(session, { ...statement, operands: rest.join() }, contentsOf(source));
      },
      LOAD: (statement) => load(session, statement, fromCards(session.file('RMOLOAD').readText(), 'RMOLOAD')),
      CONVERT: (statement) => load(session, statement, fromCards(session.file('RMOCONV').readText(), 'RMOCONV')),
      UNLOAD: (statement) => unload(session, statement),
      HDELETE: (statement) => deleteHistory(idle(session), keywordsOf(statement, ['DETAIL', 'ALL']).has('ALL')),
      RENAME: (statement) => rename(session, operandOf(statement, databaseName)),
      DELETE: (statement) => deleteDatabase(session, statement),
      STATUS: (statement) => status(session, statement),
      VERSION(statement) {
        const { database } = session;
        database.save('CONTROL', { ...database.control, release: operandOf(statement, RELEASES) });
      },
    };
    session.obey(verbs, FAILED);
  },
};

/** The database, which no task may have open. */
function idle({ database, deliver }: Session): Database {
  const task = deliver.tasks.find(database.name);
  if (task) throw DATABASE.inUse({ name: database.name, user: task.name });
  return database;
}

function allocate(
  session: Session,
  dataSet: string,
  volser: string | undefined,
  cylinders: number,
  blksize: number,
): void {
  const { catalog, volumes } = session.step.dataSets;
  const volume = volumes.diskFor(dataSet, volser === undefined ? undefined : valueOf('VOLSER', volumeSerial, volser));
  if (!volume || volumes.isFull(volume) || catalog.find(dataSet))
    throw DATABASE.noRoom({ name: dataSet, volume: volume ?? volser ?? 'ANY DISK' });
  const space = { primaryTracks: cylinders * TRACKS_PER_CYLINDER, secondaryTracks: 0 };
  catalog.define<NonVsam>(dataSet, volume, { kind: 'PS', format: { recfm: 'U', lrecl: 0, blksize }, space });
  session.say(DATABASE.done({ kind: 'DATA SET', id: dataSet, done: `ADDED ON ${volume}` }));
}

function addDataSet(session: Session, statement: Statement): void {
  const { databases } = session.deliver;
  const given = keywordsOf(statement, [...PLACEMENT, 'BLKSIZE', 'ABOVE']);
  const base = valueOf('THE NAME OF THE DATABASE', databaseName, session.databaseName);
  const cylinders = valueOf('CYLINDER', integer(1, 4369), given.get('CYLINDER'));
  const blksize = valueOf('BLKSIZE', integer(3768, 16383), given.get('BLKSIZE') ?? '3768');
  session.deliver.sweep();
  const extents = databases.exists(base) ? databases.dataSetsOf(session.database, 'D').length : 0;
  allocate(session, dataSetOf(base, 'D', extents + 1), given.get('VOLSER'), cylinders, blksize);
}

function makeCheckpoint(session: Session, statement: Statement): void {
  const database = idle(session);
  const given = keywordsOf(statement, [...PLACEMENT, 'EMPTY']);
  const cylinders = valueOf('CYLINDER', integer(2, 65534), given.get('CYLINDER'));
  for (const old of session.deliver.databases.dataSetsOf(database, 'C')) session.step.dataSets.catalog.delete(old);
  allocate(session, dataSetOf(database.name, 'C'), given.get('VOLSER'), cylinders + (cylinders % 2), 4096);
  if (given.has('EMPTY')) database.clear(...CHECKPOINT_KINDS);
}

function loadMembers(session: Session, statement: Statement, kind: MemberKind, dd: string): void {
  keywordsOf(statement, []);
  const { database, stamp: changed } = session;
  const { contents } = session.step.dataSets;
  const libraries = session.file(dd).dataSets;
  if (libraries.length === 0 || libraries.some((each) => each.kind !== 'PO')) throw CONTROL.notLibrary({ dd });
  const loaded = new Set<string>();
  for (const library of libraries) {
    for (const id of contents.members(library).filter((member) => !loaded.has(member))) {
      const lines = contents.read(library, id)!.map(recordToText);
      if (lines.length > MOST_MEMBER_LINES) throw CONTROL.tooMany({ most: MOST_MEMBER_LINES, what: `LINES IN ${id}` });
      database.save(kind, { id, changed, lines });
      loaded.add(id);
    }
  }
  session.say(DATABASE.counted({ count: loaded.size, what: `${kind} MEMBER(S) LOADED` }));
}

function deleteMember(session: Session, statement: Statement, kind: MemberKind): void {
  const { id } = session.database.get(kind, operandOf(statement, name()));
  session.database.remove(kind, id);
  session.say(DATABASE.done({ kind, id, done: 'DELETED' }));
}

function deleteHistory(database: Database, isAll: boolean): void {
  if (isAll) database.clear(...HISTORY_KINDS);
  else for (const kind of HISTORY_KINDS) deleteDetails(database, kind);
}

function load(session: Session, statement: Statement, contents: Contents): void {
  const options = keywordsOf(statement, LOAD_OPTIONS);
  const database = idle(session);
  fill(database, contents);
  // A bundle's job cards run with the authority of whoever defined them, and an unloaded file could name anyone.
  for (const bundle of database.all('BUNDLE').filter(({ jobCards }) => jobCards.some(Boolean))) {
    if (!bundle.changed || !session.step.reaches(user(bundle.changed.by)))
      database.save('BUNDLE', { ...bundle, changed: session.stamp });
  }
  if (options.has('HISTDEL') || options.has('HISTDELALL')) deleteHistory(database, options.has('HISTDELALL'));
  session.say(DATABASE.counted({ count: contentsOf(database).length, what: 'RECORD(S) LOADED' }));
}

function unload(session: Session, statement: Statement): void {
  const hasHistory = !keywordsOf(statement, ['RESERVE', 'HISTDELALL']).has('HISTDELALL');
  const contents = contentsOf(session.database).filter(([kind]) => hasHistory || !kind.endsWith('HISTORY'));
  const file = session.file('RMOUNLD');
  const { lrecl = CARDS.lrecl, recfm = '' } = file.format;
  if (lrecl < CARDS.lrecl || recfm.endsWith('A'))
    throw CONTROL.invalid({
      what: 'RMOUNLD',
      value: `${recfm} ${lrecl}`,
      form: '80 BYTES OR MORE, WITH NO CARRIAGE CONTROL',
    });
  const writer = file.openOutput(CARDS);
  for (const card of toCards(contents)) writer.print(card);
  writer.close();
  session.say(DATABASE.counted({ count: contents.length, what: 'RECORD(S) UNLOADED' }));
}

function rename(session: Session, newName: string): void {
  const { databases, tasks } = session.deliver;
  const { catalog } = session.step.dataSets;
  const database = idle(session);
  session.deliver.sweep();
  for (const entry of databases.dataSetsOf(database)) {
    const renamed = newName + entry.name.slice(database.name.length);
    if (catalog.everywhere(renamed).length > 0 || tasks.find(newName))
      throw DATABASE.exists({ kind: 'DATA SET', id: renamed });
    catalog.rename(entry, renamed);
  }
  databases.rename(database, newName);
  session.databaseName = newName;
  session.say(DATABASE.done({ kind: 'DATABASE', id: database.name, done: `RENAMED TO ${newName}` }));
}

function deleteDatabase(session: Session, statement: Statement): void {
  keywordsOf(statement, []);
  const { databases } = session.deliver;
  const database = idle(session);
  for (const entry of databases.dataSetsOf(database)) session.step.dataSets.catalog.delete(entry);
  session.deliver.sweep();
  session.say(DATABASE.done({ kind: 'DATABASE', id: database.name, done: 'DELETED' }));
}

function status(session: Session, statement: Statement): void {
  const options = keywordsOf(statement, ['FULL', 'INDEX', 'RESERVE', 'NORESERVE']);
  const { database, deliver } = session;
  const isDetailed = options.has('FULL') || options.has('INDEX');
  session.print(`DATABASE ${database.name}, RELEASE ${database.control.release}. BLOCKS IN USE ARE NOT SIMULATED`);
  for (const entry of options.has('INDEX') ? [] : deliver.databases.dataSetsOf(database)) {
    const cylinders = entry.kind === 'PS' ? (entry.space?.primaryTracks ?? 0) / TRACKS_PER_CYLINDER : 0;
    session.print(`${String(cylinders).padStart(9)} CYLINDER(S) IN ${entry.name} ON ${entry.volume}`);
  }
  for (const kind of [...DEFINITION_KINDS, ...(isDetailed ? [...HISTORY_KINDS, ...CHECKPOINT_KINDS] : [])])
    session.print(`${String(database.count(kind)).padStart(9)} ${kind} RECORD(S)`);
}
