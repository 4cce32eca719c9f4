/** RMOUTIL copies definitions from one database to another, and deletes and renames them. */
import { name } from '../../syntax/values.js';
import { keywordsOf, valueOf, type Statement } from '../control.js';
import { databaseName, identifier } from '../definitions.js';
import { copyDefinition, deleteDefinition, renameDefinition, type DefinitionKind } from '../maintenance.js';
import { CONTROL, DATABASE } from '../messages.js';
import type { Utility } from './utility.js';

const KINDS: Record<string, DefinitionKind> = {
  BID: 'BUNDLE',
  DISTID: 'DISTRIBUTION',
  DID: 'DISTRIBUTION',
  JOB: 'JOB',
  RID: 'REPORT',
};

function subjectOf(
  statement: Statement,
  ...others: string[]
): { kind: DefinitionKind; id: string; given: Map<string, string> } {
  const given = keywordsOf(statement, [...Object.keys(KINDS), ...others]);
  const [keyword = '', second] = [...given.keys()].filter((each) => each in KINDS);
  const what = 'OF BID, DISTID, JOB AND RID';
  if (second !== undefined) throw CONTROL.tooMany({ most: 1, what });
  if (!given.get(keyword)) throw CONTROL.missing({ what: `ONE ${what}` });
  return { kind: KINDS[keyword]!, id: given.get(keyword)!, given };
}

export const rmoutil: Utility = {
  name: 'RMOUTIL',
  title: 'MIGRATION SUPPORT',
  run(session, deliver) {
    let target: string | undefined;
    const forEach = (statement: Statement, done: string, work: (kind: DefinitionKind, id: string) => void): void => {
      const { kind, id: mask } = subjectOf(statement);
      const found = session.database.all(kind, mask);
      if (found.length === 0) throw DATABASE.notFound({ kind, id: mask });
      for (const { id } of found)
        if (session.attempt(() => work(kind, id))) session.say(DATABASE.done({ kind, id, done }));
    };
    session.obey({
      '/NAME'(statement) {
        session.databaseName = '';
        target = undefined;
        const given = keywordsOf(statement, ['FROM', 'TO']);
        target = given.has('TO') ? valueOf('TO', databaseName, given.get('TO')) : undefined;
        session.databaseName = valueOf('FROM', databaseName, given.get('FROM'));
      },
      '/COPY'(statement) {
        const to = deliver.databases.open(valueOf('TO, ON /NAME,', databaseName, target));
        forEach(statement, `COPIED TO ${to.name}`, (kind, id) => copyDefinition(session.database, to, kind, id));
      },
      '/DELETE': (statement) =>
        forEach(statement, 'DELETED', (kind, id) => deleteDefinition(session.database, kind, id)),
      '/RENAME'(statement) {
        const { kind, id, given } = subjectOf(statement, 'NEWNAME');
        const newId = valueOf('NEWNAME', kind === 'JOB' ? name() : identifier, given.get('NEWNAME'));
        renameDefinition(session.database, kind, id, newId);
        session.say(DATABASE.done({ kind, id, done: `RENAMED TO ${newId}` }));
      },
    });
    for (const task of deliver.tasks.all) deliver.bundler.wake(task);
  },
};
