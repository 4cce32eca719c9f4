/** RMOBPR posts bundles, which then print with whatever reports they have. */
import { TEXT_COLUMNS, unquoted, wordsOf } from '../control.js';
import { DATABASE, OUTPUT } from '../messages.js';
import { WARNING, type Utility } from './utility.js';

export const rmobpr: Utility = {
  name: 'RMOBPR',
  title: 'BUNDLE POSTING',
  differences: ['The form of SYSIN is ours.'],
  run(session, deliver) {
    const { database } = session;
    const task = deliver.tasks.get(database.name);
    const cards = session
      .file('SYSIN')
      .readText()
      .filter((card) => !card.startsWith('*'));
    for (const id of cards.flatMap((card) => wordsOf(card.slice(0, TEXT_COLUMNS))).map(unquoted)) {
      session.attempt(() => {
        const active = database.find('ACTIVE BUNDLE', database.get('BUNDLE', id).id);
        if (!active?.held.length) return session.say(OUTPUT.nothingHeld({ id }), WARNING);
        if (!active.queued) database.save('ACTIVE BUNDLE', { ...active, state: 'POSTED' });
        session.say(DATABASE.done({ kind: 'BUNDLE', id, done: active.queued ? 'IS QUEUED ALREADY' : 'POSTED' }));
      });
    }
    deliver.bundler.wake(task, { atOnce: true });
  },
};
