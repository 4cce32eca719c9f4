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

describe('an inquiry that is refused', () => {
  function refusedAfter(work) {
    const store = openStore();
    const writes = store.writeBehind('notes', (text) => store.run('INSERT INTO notes VALUES (?)', text));
    const cache = new Cache(store);
    cache.set('key', 'kept');
    const refuse = () => {
      work(store, writes);
      throw new Error('refused');
    };
    expect(() => store.inquiry(refuse)).to.throw('refused');
    store.transaction(() => store.run(`INSERT INTO notes VALUES ('AFTER')`));
    return [cache.get('key'), ...store.column('SELECT text FROM notes')];
  }

  it('leaves the caches full, if it only read', () => {
    expect(refusedAfter((store) => store.all('SELECT * FROM notes'))).to.deep.equal(['kept', 'AFTER']);
  });

  it('is undone if it wrote, in whichever way', () => {
    const write = (store) => store.run(`INSERT INTO notes VALUES ('LOST')`);
    const ways = [write, (store) => store.transaction(() => write(store)), (_, writes) => writes.set(1, 'LOST')];
    for (const way of ways) expect(refusedAfter(way)).to.deep.equal([undefined, 'AFTER']);
  });
});
