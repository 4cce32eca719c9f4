import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expectIn, times } from '../bench.js';
import { expectAtLeast, jobName } from '../history.js';

const SCENARIO = [
  'title: A long shift',
  'track: operator',
  'level: 1',
  'start: 2027-03-01T09:00',
  "end: '17:00'",
  'briefing: Run OPSOPEN.',
  'goals:',
  '  - text: OPSOPEN ends well',
  '    completed: { job: OPSOPEN }',
  'forbidden:',
  '  - text: Changing definitions',
  '    changed: {}',
  'solution:',
  '  - deck: DEMAND,JOB=OPSOPEN,SET=NTR',
];

export const rows = [
  {
    name: 'scenario try: a long deck',
    size: 100,
    run(bench, count) {
      const cards = times(count, (index) => ['DEMANDH,JOB=OPSCICS,SET=NTR', `LQ,JOB=${index + 1}`]).flat();
      const deck = bench.file('deck', [...cards, 'DEMAND,JOB=OPSOPEN,SET=NTR', '/SIM,ADVANCE=0100']);
      expectIn(bench.measure(['scenario', 'try', bench.file('shift.yaml', SCENARIO), deck]), 'OPSOPEN ends well');
    },
  },
  {
    name: 'scenario list',
    size: 50,
    run(bench, count) {
      const files = times(count, (index) => bench.file(`scenarios/shift-${index}.yaml`, SCENARIO));
      expectAtLeast(bench.measure(['scenario', 'list', ...files]), 'A long shift', count);
    },
  },
  {
    name: 'classroom marks',
    size: 200,
    async run(bench, count) {
      const { Register, REGISTER_FILE } = await import('../../../dist/training/register.js');
      const folder = join(bench.data, 'classroom');
      mkdirSync(folder, { recursive: true });
      const register = new Register(join(folder, REGISTER_FILE));
      const ids = times(count, (index) => jobName(index + 1));
      register.enrol(ids.map((id) => ({ id, name: `Trainee ${id}`, team: '', isInstructor: false, hash: 'unused' })));
      for (const [index, id] of ids.entries()) {
        const counts = {
          goalsMet: index % 4,
          goals: 3,
          forbiddenMoves: 0,
          lateJobs: 0,
          hints: 0,
          rewinds: 0,
          restarts: 0,
        };
        const mark = { ...counts, scenario: `shift-${index % 9}`, passed: index % 4 === 3, people: [id] };
        register.addMark(id, mark, { title: 'A shift', lines: [] });
      }
      register.close();
      expectAtLeast(bench.measure(['classroom', 'marks']), ',shift-', count);
    },
  },
  {
    name: 'classroom roster',
    size: 1000,
    run(bench, count) {
      const people = times(count, (index) => `${jobName(index + 1)},Trainee ${index},T${index % (count / 4)}`);
      const roster = bench.file('roster.csv', ['userid,name,team', ...people]);
      expectAtLeast(bench.measure(['classroom', 'roster', roster]), String.raw`Trainee \d+`, count);
    },
  },
];
