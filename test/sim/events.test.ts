import { expect } from 'chai';
import fc from 'fast-check';
import { EventQueue, eventsSchema } from '../../src/sim/events.js';
import { Store } from '../../src/sim/store.js';
import { holds } from '../support/properties.js';

const { steps } = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({ add: fc.nat(4) }),
    fc.record({ takeBy: fc.nat(4) }),
    fc.record({ within: fc.constantFrom('transaction', 'transaction', 'rehearse'), steps: tie('steps') }),
  ),
  steps: fc.array(tie('step'), { maxLength: 12, size: 'max' }),
}));

describe('the queue of events', () => {
  it('gives what a sorted list would, whichever events have been written or undone', () => {
    holds(
      fc.property(steps, (program) => {
        const store = Store.open(':memory:', [eventsSchema]);
        const queue = new EventQueue(store);
        let [list, count] = [[], 0];
        const perform = (step) => {
          if ('add' in step) {
            const event = { at: step.add, kind: 'any', payload: { number: ++count } };
            queue.add(event);
            list = [...list, event].sort((a, b) => a.at - b.at);
          } else if ('takeBy' in step) {
            const due = list[0]?.at <= step.takeBy ? list.shift() : undefined;
            expect(queue.takeBy(step.takeBy)?.payload).to.deep.equal(due?.payload);
          } else {
            const before = [...list];
            store[step.within](() => step.steps.forEach(perform));
            if (step.within === 'rehearse') list = before;
          }
        };
        program.forEach(perform);
        expect(store.all('SELECT at, kind, payload FROM events ORDER BY at, id')).to.deep.equal(
          list.map((event) => ({ ...event, payload: JSON.stringify(event.payload) })),
        );
        store.close();
      }),
    );
  });
});
