import { expect } from 'chai';
import fc from 'fast-check';
import { Derived } from '../../src/sim/derived.js';
import { Store } from '../../src/sim/store.js';
import { Table } from '../../src/sim/table.js';
import { afterTest } from '../support/cleanup.js';
import { holds } from '../support/properties.js';

function open(options = {}) {
  const store = Store.open(':memory:', [
    { owner: 'test', migrations: ['CREATE TABLE jobs (id INTEGER PRIMARY KEY, name TEXT, job TEXT)'] },
  ]);
  afterTest(() => store.close());
  const columns = { name: (job) => job.name };
  const table = new Table(store, { name: 'jobs', key: 'id', document: 'job', columns, indexes: ['name'], ...options });
  return { store, table };
}

const id = fc.nat(3);
const name = fc.constantFrom('A', 'B');
const { steps } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({ verb: fc.constantFrom('put', 'put', 'add', 'delete', 'get', 'where', 'upTo'), id, name }),
    fc.record({ verb: fc.constantFrom('put', 'get', 'where', 'select', 'deleteBySql'), id, name }),
    fc.record({
      verb: fc.constant('nest'),
      within: fc.constantFrom('transaction', 'inquiry', 'rehearse'),
      throws: fc.boolean(),
      steps: tie('steps'),
    }),
  ),
  steps: fc.array(tie('step'), { maxLength: 10, size: 'max' }),
}));

class Refused extends Error {}

describe('a table', () => {
  for (const changesInPlace of [false, true])
    it(`gives what a Map would, through savepoints and rollbacks, if rows ${changesInPlace ? 'change' : 'are frozen'}`, () => {
      holds(
        fc.property(steps, fc.constantFrom(2, 100), (program, mostHeld) => {
          const { store, table } = open({ changesInPlace, mostHeld });
          let model = new Map();
          let serial = 100;
          const rows = (isWanted) => [...model.values()].filter(isWanted).sort((a, b) => a.id - b.id);
          const verbs = {
            put({ id, name }) {
              const job = { id, name, serial: ++serial };
              model.set(id, { ...job });
              table.put(id, changesInPlace ? Object.assign(table.get(id) ?? {}, job) : job);
            },
            add({ id, name }) {
              if (model.has(id)) return;
              model.set(id, { id, name });
              table.add(id, { id, name });
            },
            delete({ id }) {
              model.delete(id);
              table.delete(id);
            },
            deleteBySql({ name }) {
              for (const job of rows((each) => each.name === name)) model.delete(job.id);
              table.sql.run('DELETE FROM jobs WHERE name = ?', name);
            },
            get: ({ id }) => expect(table.get(id)).to.deep.equal(model.get(id)),
            where: ({ name }) => expect(table.where('name', name)).to.deep.equal(rows((job) => job.name === name)),
            upTo: ({ id }) => expect(table.upTo(id)).to.deep.equal(rows((job) => job.id <= id)),
            select: () => expect(table.select('ORDER BY id')).to.deep.equal(rows(Boolean)),
            nest({ within, throws, steps }) {
              const before = new Map(model);
              const work = () => {
                steps.forEach(perform);
                if (throws) throw new Refused();
              };
              if (throws) expect(() => store[within](work)).to.throw(Refused);
              else store[within](work);
              if (throws || within === 'rehearse') model = before;
            },
          };
          const perform = (step) => verbs[step.verb](step);
          program.forEach(perform);
          expect(store.all('SELECT * FROM jobs ORDER BY id')).to.deep.equal(
            rows(Boolean).map((job) => ({ id: job.id, name: job.name, job: JSON.stringify(job) })),
          );
        }),
      );
    });

  it('has a derived value worked out again only if the undone work asked for it', () => {
    const { store, table } = open();
    let derivations = 0;
    const names = new Derived(store, () => (derivations++, table.select('').map(({ name }) => name)));
    const add = (id, name) => {
      names.get().push(name);
      table.put(id, { name });
    };
    store.transaction(() => {
      add(1, 'A');
      store.rehearse(() => table.get(1));
      expect([names.get(), derivations]).to.deep.equal([['A'], 1]);
      store.rehearse(() => store.transaction(() => add(2, 'B')));
      expect([names.get(), derivations]).to.deep.equal([['A'], 2]);
    });
  });

  it('gives one object for a key, however it is asked', () => {
    const { store, table } = open({ changesInPlace: true });
    store.run(`INSERT INTO jobs VALUES (1, 'A', '{"name": "A"}')`);
    store.transaction(() => {
      const [job] = table.select('');
      expect(table.get(1)).to.equal(job);
      expect(table.where('name', 'A')[0]).to.equal(job);
    });
  });

  it('leaves alone a row that a caller has kept from an earlier transaction', () => {
    const { store, table } = open({ changesInPlace: true });
    table.put(1, { name: 'A' });
    const shown = store.inquiry(() => table.get(1));
    store.transaction(() => table.put(1, Object.assign(table.get(1), { name: 'B' })));
    expect(shown.name).to.equal('A');
  });

  it('refuses to commit a change that was not put, and forgets the change', () => {
    const { store, table } = open({ changesInPlace: true });
    table.put(1, { name: 'A' });
    expect(() => store.transaction(() => (table.get(1).name = 'B'))).to.throw('changed and not put');
    expect(store.transaction(() => table.get(1))).to.deep.equal({ name: 'A' });
  });

  it('forgets a change that was made before an inquiry was refused', () => {
    const { store, table } = open({ changesInPlace: true });
    table.put(1, { name: 'A' });
    const work = () => {
      table.get(1).name = 'B';
      throw new Refused();
    };
    expect(() => store.inquiry(work)).to.throw(Refused);
    expect(store.transaction(() => table.get(1))).to.deep.equal({ name: 'A' });
  });

  it('freezes rows that do not change in place', () => {
    const { table } = open();
    table.put(1, { name: 'A' });
    expect(Object.isFrozen(table.get(1))).to.equal(true);
  });
});
