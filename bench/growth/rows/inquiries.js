import { times } from '../bench.js';
import { batchOf, expectAtLeast, jobName, withFullQueues } from '../history.js';

const JOB = String.raw`\b[PGSBKM][0-9A-Z]{1,4}\b`;

/** The listing must have at least `share` matches of the pattern for each job. */
function deck(name, cardsFor, pattern = JOB, share = 0.5) {
  return {
    name,
    size: 1000,
    async run(bench, count) {
      await withFullQueues(bench, count);
      expectAtLeast(bench.measure(batchOf(bench, cardsFor(count))), pattern, Math.max(1, share * count));
    },
  };
}

/** Commands that are about the whole shop. */
const whole = (cards, pattern, share) =>
  deck(cards.map((card) => card.split(',')[0]).join(' '), () => cards, pattern, share);

/** A command for one job in five, so that the number of commands grows with the shop. */
const eachJob = (command, pattern) =>
  deck(
    `${command.replace('%', 'job')}, for many jobs`,
    (count) => times(count / 5, (index) => command.replace('%', jobName(3 * index))),
    pattern,
    0.2,
  );

const DONE = 'REQUEST COMPLETED';

export const rows = [
  whole(['LJOB,LIST=ALL']),
  whole(['LJOBR', 'LSYS,SYS=*', 'LSCHD', 'LDTM', 'LLOCK,JOB=*']),
  whole(['LDSN,DSN=*', 'LCTLG,DSN=SHOP*', 'LNTWK'], String.raw`\bN\d+\b`, 0.1),
  whole(['LPRRN', 'LRLOG', 'LRLOG,SEQ=JOB']),
  whole(['LISTDIR,DSN=CA7.JCLLIB']),
  whole(['LQ', 'LQP', 'LQR', 'LREQ,SEQ=JOB', 'LQ,LIST=ALL', 'LIST']),
  whole(['LPRE', 'LPOST', 'LRES,Q=REQ', 'LJES', 'LWLB', 'LARFQ'], String.raw`\bN\d+\b`, 0.1),
  whole(['RESANL,JOB=*', 'XREF', 'RQMT', 'TRIG'], DONE, 0),
  whole(['GRAPHJ,ID=(0010,0100,0400)', 'GRAPHS,ID=0130'], 'TOTAL', 0),
  whole(['FJOB,SPAN=24', 'FALL,SPAN=24']),
  whole(['FQJOB,SPAN=24', 'FQALL,SPAN=24']),
  whole(['FRES,SPAN=24,INT=0010', 'FQRES,SPAN=24,INT=0010', 'FTAPE,SPAN=24'], DONE, 0),
  whole(['FSTRUC,JOB=*']),
  whole(['FQSTN,SPAN=24', 'FQPRE,SPAN=24'], String.raw`\bN\d+\b`, 0.1),
  whole(['FWLP,SPAN=24,DDNAME=TONIGHT'], DONE, 0),
  eachJob('LJOB,JOB=%,LIST=ALL', DONE),
  eachJob('LJCK,JOB=%', DONE),
  eachJob('LQ,JOB=%', DONE),
  eachJob('LPRRN,JOB=%', DONE),
  eachJob('LRLOG,JOB=%', DONE),
  eachJob('FSTRUC,JOB=%', DONE),
  eachJob('FRJOB,JOB=%', DONE),
  eachJob('FRQJOB,JOB=%', DONE),
  eachJob('FJOB,JOB=%,SPAN=24', DONE),
  eachJob('FQJOB,JOB=%,SPAN=24', DONE),
  eachJob('/SIM,WHY=%', 'WHY='),
];
