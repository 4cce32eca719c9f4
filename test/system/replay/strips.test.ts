import { expect } from 'chai';
import fc from 'fast-check';
import { settingsSchema } from '../../../src/sim/setting.js';
import { StorageError } from '../../../src/sim/store-errors.js';
import { Store } from '../../../src/sim/store.js';
import { MINUTE } from '../../../src/sim/time.js';
import { Strips, stripsSchema } from '../../../src/system/replay/strips.js';
import { holds } from '../../support/properties.js';

const time = fc.constantFrom(0, 10, MINUTE - 10, MINUTE, MINUTE + 10, 9 * MINUTE);

describe('strips of records', () => {
  it('give each record once, by time and then as added, even to a reader that starts afresh', () => {
    holds(
      fc.property(fc.array(fc.array(time)), (batches) => {
        const store = Store.open(':memory:', [settingsSchema, stripsSchema]);
        const added = batches.map((times, batch) =>
          times.map((at, place) => ({ at, bytes: Buffer.from(`${batch} ${place}`) })),
        );
        for (const frames of added) new Strips(store).add(frames);
        const taken = [];
        for (let at; (at = new Strips(store).nextAt) !== undefined;)
          taken.push(...new Strips(store).take(at).map((bytes) => ({ at, bytes })));
        expect(taken).to.deep.equal(added.flat().sort((a, b) => a.at - b.at));
        store.close();
      }),
    );
  });

  it('say that the file is damaged when one cannot be unpacked', () => {
    const store = Store.open(':memory:', [settingsSchema, stripsSchema]);
    new Strips(store).add([{ at: 0, bytes: Buffer.from('A RECORD') }]);
    store.run('UPDATE replay_strips SET frames = substr(frames, 1, 5)');
    expect(() => new Strips(store).take(MINUTE)).to.throw(StorageError, 'file is damaged');
    store.close();
  });
});
