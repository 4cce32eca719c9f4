import type { SubjectDifferences } from '../../base/documented.js';

export const differences: SubjectDifferences = {
  subject: 'Sort',
  differences: [
    'Outputs are written last, so a step that fails a check leaves them as they were.',
    'Of two statements of the same kind, the first is used and ICE002I is written. OPTION and OUTFIL statements add up instead.',
    'SUM has no effect in a copy. SKIPREC and STOPAFT have no effect in a merge. ICE054I counts skipped records as read.',
    'An input with no DCB takes that of SORTOUT, or else is FB 80.',
    'A VSAM output is emptied first if it was defined with REUSE.',
    'A sort or merge holds its records in memory, and uses no work files. If they, or all its outputs together, pass 1 GiB, the step fails with ICE046A.',
  ],
};
