/** RMODBB builds definitions from a file of records. Each statement says where its fields are, and reads the whole file. */
import { keywordsOf, valueOf, type Statement } from '../../control.js';
import { databaseName } from '../../definitions.js';
import { deleteDefinition, renameDefinition } from '../../maintenance.js';
import { DATABASE } from '../../messages.js';
import type { Session, Utility, Verbs } from '../utility.js';
import { layoutOf, needed } from './fields.js';
import { DEFINITION_STATEMENTS, type DefinitionStatement } from './statements.js';

export const rmodbb: Utility = {
  name: 'RMODBB',
  title: 'DATABASE CONSTRUCTION',
  differences: ["Some of RPTDEF's keywords are ours. There are no dynamic reports, and there is no NDISTID."],
  run(session, deliver) {
    const isTest = session.hasOption('TEST');
    const records = session.file('DATA').readText();
    const verbs: Verbs = {
      '/DBASE'(statement) {
        session.databaseName = '';
        session.databaseName = valueOf('NAME', databaseName, keywordsOf(statement, ['NAME']).get('NAME'));
      },
    };
    for (const [verb, declared] of Object.entries(DEFINITION_STATEMENTS))
      verbs[verb] = (statement) => define(session, declared, statement, records);
    if (!isTest) return session.obey(verbs);
    deliver.jes.machine.store.rehearse(() => session.obey(verbs));
    session.say(DATABASE.test());
  },
};

/** A record whose identifier is blank is for another statement. One that is refused is listed, with the cause. */
function define(
  session: Session,
  declared: DefinitionStatement,
  statement: Statement,
  records: readonly string[],
): void {
  const { kind, key, fields } = declared;
  const { database, stamp: changed } = session;
  const layout = layoutOf(statement, fields, key);
  let read = 0;
  let done = 0;
  for (const [index, record] of records.entries()) {
    if (!layout.has(record)) continue;
    read++;
    const isDone = session.attempt(() => {
      const row = layout.read(record);
      const { FUNCTION: action = '', [key]: id = '', [`O${key}`]: original } = row as Partial<Record<string, string>>;
      if (action === 'D') deleteDefinition(database, kind, id);
      else if (action === 'R') renameDefinition(database, kind, needed(original, `O${key}`), id);
      else declared.change(row, { database, id, action, changed });
    });
    if (isDone) done++;
    else session.print(`         IN RECORD ${index + 1}, WHICH IS SKIPPED: ${record}`);
  }
  session.say(DATABASE.counted({ count: done, what: `RECORD(S) PROCESSED, ${read - done} REFUSED` }));
  const task = session.deliver.tasks.find(database.name);
  if (task) session.deliver.bundler.wake(task);
}
