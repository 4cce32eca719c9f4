import type { SubjectDifferences } from '../base/documented.js';

export const differences: SubjectDifferences = {
  subject: 'JES',
  differences: [
    "A program does its work as its step starts, and then the step's time passes. A step that /SIM abends has written nothing.",
    'If a program model, SORT or IEBGENER is cancelled or runs out of time, its SYSOUT and sequential data sets are cut in proportion to the time that it ran. Its console messages, members and VSAM records stay whole. Any other built-in program has done all its work. SIM010I or SIM011I in the job log says which.',
    "The type 26 SMF record is written one second after a job ends, although the job's output stays on the spool.",
    'A printer takes no time, and what it prints leaves the spool.',
    "JESMSGLG has step summary lines of our own, such as a site's exit would write. IEF032I has no storage figures.",
    'Messages whose ids start with SIM are ours.',
  ],
};
