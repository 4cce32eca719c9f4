import { expectIn, times } from '../bench.js';

export const rows = [
  {
    name: 'REST: listing the members of a library',
    size: 2000,
    async run(bench, count) {
      await bench.create(Object.fromEntries(times(count, (index) => [`USER.LIB(M${index})`, 'TEXT'])));
      await bench.measureServed(async ({ request }) => {
        const path = '/zosmf/restfiles/ds/USER.LIB/member';
        for (let round = 0; round < 10; round++)
          expectIn(await request(path, { headers: { 'x-ibm-max-items': '0' } }), `"M${count - 1}"`);
      });
    },
  },
];
