import { expect } from 'chai';
import fc from 'fast-check';
import { linesOf, runJob } from '../../support/jobs.js';
import { holds } from '../../support/properties.js';
import { openSystem } from '../../support/systems.js';
import { mustRun, putFixed, runIdcams } from './support.js';

const digits = (number) => String(number).padStart(5, '0');
/** A key, a unique alternate key, and one that is not. It is wide, so that few records fill several pieces. */
const record = (key, unique, shared) => `${digits(key)}${digits(unique)}${shared}`.padEnd(1000, 'X');
const uniqueIn = (line) => line.slice(5, 10);
const starts = (lines) => lines.map((line) => line.slice(0, 11));
const orderedBy = (lines, keyOf) => lines.toSorted((a, b) => keyOf(a) - keyOf(b));

function systemWithCluster(lines) {
  const system = openSystem();
  putFixed(system, 'T.FLAT', lines);
  const indexes = [
    ['U', '5 5', 'UNIQUEKEY'],
    ['S', '1 10', 'NONUNIQUEKEY'],
  ].flatMap(([name, key, kind]) => [
    `DEF AIX(NAME(T.${name}) RELATE(T.K) KEYS(${key}) ${kind})`,
    `DEF PATH(NAME(T.P${name}) PATHENTRY(T.${name}))`,
    `BLDINDEX IDS(T.K) ODS(T.${name})`,
  ]);
  const load = ['DEF CL(NAME(T.K) KEYS(5 0) RECSZ(1000 1000))', 'REPRO IDS(T.FLAT) ODS(T.K)'];
  mustRun(system, [...load, ...indexes].join('\n'));
  return system;
}

describe('a cluster of many pieces', () => {
  const loaded = Array.from({ length: 800 }, (_, at) => record(2 * at + 10, 2000 - 2 * at, at % 3));

  it('takes records in any order as a map would, and keeps its indexes in step', () => {
    const added = fc.array(fc.tuple(fc.nat(1700), fc.nat(2100), fc.nat(4)), {
      minLength: 1,
      maxLength: 400,
      size: 'max',
    });
    const rounds = fc.array(fc.record({ added, replace: fc.boolean() }), { minLength: 1, maxLength: 3 });
    const property = fc.property(rounds, (all) => {
      const system = systemWithCluster(loaded);
      const byKey = new Map(loaded.map((line) => [line.slice(0, 5), line]));
      for (const { added, replace } of all) {
        const lines = added.map((fields) => record(...fields));
        putFixed(system, 'T.FLAT', lines);
        runIdcams(system, `REPRO IDS(T.FLAT) ODS(T.K) ERRORLIMIT(9999) ${replace ? 'REPLACE' : ''}`);
        for (const line of lines) {
          const key = line.slice(0, 5);
          const isTaken = [...byKey].some(([own, other]) => own !== key && uniqueIn(other) === uniqueIn(line));
          if (!isTaken && (replace || !byKey.has(key))) byKey.set(key, line);
        }
      }
      const expected = orderedBy(starts([...byKey.values()]), (line) => line.slice(0, 5));
      expect(starts(linesOf(system, 'T.K'))).to.deep.equal(expected);
      expect(starts(linesOf(system, 'T.PU'))).to.deep.equal(orderedBy(expected, uniqueIn));
      expect(starts(linesOf(system, 'T.PS'))).to.deep.equal(orderedBy(expected, (line) => line[10]));
    });
    holds(property, 6);
  });

  it('rewrites only the piece that gets a record, in the cluster and in each index', () => {
    const system = systemWithCluster(loaded);
    putFixed(system, 'T.FLAT', [record(901, 1, 1)]);
    const pieces = () => system.parts.store.column('SELECT id FROM pieces');
    const before = pieces();
    mustRun(system, 'REPRO IDS(T.FLAT) ODS(T.K)');
    expect(before.length).to.be.at.least(6);
    expect(before.filter((id) => !pieces().includes(id))).to.have.length(3);
  });

  it('has the records of two files that a step had open on it', () => {
    const system = systemWithCluster(loaded);
    system.putDataSet('T.LOAD(TWO)', "WRITE,DD=A,TEXT='00011000017'\nWRITE,DD=B,TEXT='00013000037'");
    runJob(
      system,
      '// EXEC PGM=TWO\n//STEPLIB DD DSN=T.LOAD,DISP=SHR\n//A DD DSN=T.K,DISP=SHR\n//B DD DSN=T.K,DISP=SHR',
    );
    expect(linesOf(system, 'T.PU').slice(0, 2)).to.deep.equal(['00011000017', '00013000037']);
  });
});
