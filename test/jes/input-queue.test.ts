import { expect } from 'chai';
import { InputQueue } from '../../src/jes/input-queue.js';

const USUAL = { jobClass: 'A', priority: 9, readAt: 0, systems: [], phase: 'input' };
const job = (id, fields = {}) => ({ ...USUAL, id, name: `J${id}`, ...fields });

function startOrder(jobs, opening = {}) {
  const queue = new InputQueue([], []);
  for (const each of jobs) queue.add(each);
  const started = [];
  for (let id; (id = queue.next({ jobClass: '*', system: 'SY1', heldClasses: [], now: 0, ...opening }));) {
    const chosen = jobs.find((each) => each.id === id);
    queue.remove(chosen);
    queue.add({ ...chosen, phase: 'active' });
    started.push(id);
  }
  return started;
}

describe('the input queue', () => {
  it('goes by priority and then by age, in whatever order jobs were released', () => {
    const jobs = [job(4), job(5, { priority: 15 }), job(1, { priority: 0 }), job(2), job(3, { priority: 15 })];
    expect(startOrder(jobs)).to.deep.equal([3, 5, 2, 4, 1]);
  });

  it('passes over what the initiator cannot take', () => {
    const unfit = [{ held: true }, { jobClass: 'H' }, { systems: ['SY2'] }, { readAt: 10 }, { isStartedTask: true }];
    const jobs = [...unfit, { systems: ['SY2', 'SY1'] }, { name: 'J6' }, { jobClass: 'B' }].map((fields, index) =>
      job(index + 1, fields),
    );
    expect(startOrder(jobs, { heldClasses: ['H'] })).to.deep.equal([6, 8]);
    expect(startOrder(jobs, { jobClass: 'H' })).to.deep.equal([2]);
  });

  it('has a name running until the last task of that name ends', () => {
    const tasks = [job(1, { name: 'TASK' }), job(2, { name: 'TASK' })];
    const queue = new InputQueue([], tasks);
    expect(tasks.map((task) => (queue.remove(task), queue.isRunning('TASK')))).to.deep.equal([true, false]);
  });
});
