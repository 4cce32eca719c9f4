import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { withScratchFiles } from '../../src/base/scratch-file.js';
import { sortedOnDisk } from '../../src/base/sorting.js';

describe('a sort that outgrows memory', () => {
  // About 15 MB, so several parts go to the disk.
  const rows = Array.from({ length: 30_000 }, (_, place) => ({
    place,
    shop: place % 11 === 0 ? undefined : `S${(place * 7919) % 13}`,
    sold: (place * 104_729) % 50,
    remark: 'é'.repeat(place % 900),
  }));

  function inTemporaryFolder(folder, work) {
    const before = process.env.TMPDIR;
    process.env.TMPDIR = folder;
    try {
      withScratchFiles(work);
    } finally {
      if (before === undefined) delete process.env.TMPDIR;
      else process.env.TMPDIR = before;
    }
  }

  it('keeps equal rows in their order, can be read twice, and leaves no file with a name', () => {
    const textOf = ({ shop = '', sold, place }) => [shop.padEnd(3), sold + 100, place + 100_000].join(' ');
    const expected = rows.map(textOf).sort().join();
    const folder = mkdtempSync(join(tmpdir(), 'sorting-'));
    inTemporaryFolder(folder, () => {
      const result = sortedOnDisk(rows, 'shop', 'sold');
      expect(readdirSync(folder)).to.deep.equal([]);
      expect(result.count()).to.equal(rows.length);
      expect(result.map(textOf).toArray().join() === expected).to.equal(true);
      expect(result.filter(({ place, remark }) => remark === rows[place].remark).count()).to.equal(rows.length);
    });
    rmSync(folder, { recursive: true });
  });

  it('names the temporary folder if it cannot write there, and needs none for a few rows', () => {
    inTemporaryFolder('/no/such/folder', () => {
      expect(sortedOnDisk([3, 1, 2], (each) => each).toArray()).to.deep.equal([1, 2, 3]);
      expect(() => sortedOnDisk(rows, 'sold')).to.throw('a temporary file in /no/such/folder: no such file or folder');
    });
  });
});
