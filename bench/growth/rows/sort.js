import { expectCount, made, old, step, submitting, withRecords } from '../records.js';

function sorting(name, size, cards, { dds = [old('SORTIN', 'T.IN')], countOf = (count) => count, recfm } = {}) {
  return {
    name: `SORT: ${name}`,
    size,
    async run(bench, count) {
      await withRecords(bench, count, { recfm });
      bench.measure(submitting(bench, step('SORT', [...dds, made('SORTOUT', 'T.OUT')], cards)));
      expectCount(bench, 'T.OUT', countOf(count));
    },
  };
}

export const rows = [
  sorting('80-byte records', 100_000, ['SORT FIELDS=(11,10,CH,A)']),
  sorting('variable records, by a word and a number', 50_000, ['SORT FIELDS=(25,8,CH,D,15,10,ZD,A)'], { recfm: 'VB' }),
  sorting('a merge', 30_000, ['MERGE FIELDS=(1,10,CH,A)'], {
    dds: [old('SORTIN01', 'T.IN'), old('SORTIN02', 'T.IN')],
    countOf: (count) => 2 * count,
  }),
  sorting(
    'INCLUDE, INREC and SUM',
    50_000,
    [
      "INCLUDE COND=(29,7,ZD,GT,20,OR,21,1,CH,LT,C'M')",
      'INREC BUILD=(36,2,29,7)',
      'SORT FIELDS=(1,2,CH,A)',
      'SUM FIELDS=(3,7,ZD)',
    ],
    { countOf: () => 40 },
  ),
  sorting(
    'a copy with edited numbers, to two OUTFILs',
    20_000,
    [
      'OPTION COPY',
      'OUTREC BUILD=(21,8,X,29,7,ZD,M4,11,10,ZD,TO=PD,SEQNUM,8,ZD)',
      "OUTFIL FNAMES=LOW,INCLUDE=(1,1,CH,LT,C'M')",
      'OUTFIL FNAMES=HIGH,SAVE',
    ],
    { dds: [old('SORTIN', 'T.IN'), made('LOW', 'T.LOW'), made('HIGH', 'T.HIGH')] },
  ),
];
