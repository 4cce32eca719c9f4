import { join } from 'node:path';
import { Bench, expectIn } from '../bench.js';
import { afterADay, expectAtLeast } from '../history.js';

function onDump(name, work) {
  return {
    name,
    size: 500,
    async run(bench, count) {
      const source = new Bench(join(bench.folder, 'source'));
      await afterADay(source, count);
      const dump = join(bench.folder, 'dump');
      source.run(['smf', 'export', dump]);
      work(bench, dump, count);
    },
  };
}

export const rows = [
  {
    name: 'smf export',
    size: 1000,
    async run(bench, count) {
      await afterADay(bench, count);
      expectAtLeast(bench.measure(['smf', 'export', join(bench.folder, 'dump')]), String.raw`\d{5} record`, 1);
    },
  },
  onDump('smf list', (bench, dump, count) => expectAtLeast(bench.measure(['smf', 'list', dump]), 'SYS1', count)),
  onDump('smf list --json', (bench, dump, count) =>
    expectAtLeast(bench.measure(['smf', 'list', '--json', dump]), '"type":30', count),
  ),
  onDump('smf learn', (bench, dump) => {
    const site = join(bench.folder, 'site');
    expectIn(bench.measure(['smf', 'learn', dump, '--out', site]), 'job');
  }),
  onDump('replay', (bench, dump, count) => {
    bench.measure(['replay', dump]);
    expectAtLeast(bench.run(['report', 'SASSHR06']), 'INITIATED', count);
  }),
];
