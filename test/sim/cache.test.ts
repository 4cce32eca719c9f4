import { expect } from 'chai';
import { Cache, emptiness } from '../../src/sim/cache.js';
import { Store } from '../../src/sim/store.js';
import { afterTest } from '../support/cleanup.js';

function openStore() {
  const store = Store.open(':memory:', [
    { owner: 'test', migrations: ['CREATE TABLE notes (text TEXT); CREATE TABLE notes_too (text TEXT)'] },
  ]);
  afterTest(() => store.close());
  return store;
}

describe('a cache that names its table', () => {
  it('is emptied by a write to that table alone, even by a statement that ran before it was made', () => {
    const store = openStore();
    store.run(`INSERT INTO notes VALUES ('A')`);
    const cache = new Cache(store, 'notes');
    cache.set('key', 'kept');
    store.all('SELECT * FROM notes');
    store.run(`INSERT INTO notes_too VALUES ('A')`);
    expect(cache.get('key')).to.equal('kept');
    store.run(`INSERT INTO notes VALUES ('A')`);
    expect(cache.get('key')).to.equal(undefined);
  });

  it('follows rows that come, and go back', () => {
    const store = openStore();
    const isEmpty = emptiness(store, 'notes');
    const before = isEmpty.get();
    const during = store.rehearse(() => (store.run(`INSERT INTO notes VALUES ('A')`), isEmpty.get()));
    expect([before, during, isEmpty.get()]).to.deep.equal([true, false, true]);
  });
});
