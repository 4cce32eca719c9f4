/** Commands on finished jobs' output, and on printers. */
import type { Needs } from '../../security/needs.js';
import { optional, required, type Values } from '../../syntax/statement.js';
import { matching, oneOf } from '../../syntax/values.js';
import type { Jes } from '../jes.js';
import type { Job } from '../jobs.js';
import type { Printer } from '../output.js';
import type { SpoolFile } from '../spool.js';
import { CHANGES, CHANGES_DEVICES, DISPLAYS, jes2Command, type Asked, type Message } from './command.js';
import { answerEach, atLeastOne, display, OK, Reason, ScanFault } from './jes2-messages.js';
import {
  aboutJobs,
  JOB_MASK,
  jobsToChange,
  MASK_SYNONYMS,
  someJobs,
  type Filters,
  type JobSelection,
} from './job-selection.js';
import { printerStatus } from './status.js';
import { selects, subscripted, type Subscript } from './subjects.js';

const outputClasses = matching(/^[A-Z0-9]{1,36}$/, 'output classes, a character each');
const CLASS_SYNONYMS = { QUEUE: 'Q', CLASS: 'Q', CL: 'Q' };

const OUTPUT_FILTERS = { JM: JOB_MASK, Q: optional(outputClasses, 'Only output in these classes') };
const ON_OUTPUT = { subject: someJobs, synonyms: { ...MASK_SYNONYMS, ...CLASS_SYNONYMS, '/Q': 'Q' } };

type OutputFilters = Values<typeof OUTPUT_FILTERS>;

/** Here Q is output classes, which by themselves select among all jobs. */
const jobFilters = ({ JM, Q }: OutputFilters): Filters => ({ JM: JM ?? (Q && '*') });

const CHANGES_OUTPUT: Needs<Asked<JobSelection, OutputFilters>> = {
  ...CHANGES,
  about: ({ subject, values, jes }) => aboutJobs({ subject, values: jobFilters(values), jes }),
};

interface Chosen {
  job: Job;
  files: SpoolFile[];
}

function outputOf(
  { machine }: Jes,
  selection: JobSelection,
  { JM, Q, held }: OutputFilters & { held: boolean | undefined },
): Chosen[] {
  const isWanted = (file: SpoolFile): boolean =>
    (Q?.includes(file.outputClass) ?? true) && file.held === (held ?? file.held);
  const chosen = jobsToChange(machine.jobs, selection, jobFilters({ JM, Q }))
    .filter(({ phase }) => phase === 'output')
    .map((job) => ({ job, files: machine.spool.filesOf(job.id).filter(isWanted) }));
  return atLeastOne(chosen.filter(({ files }) => files.length > 0));
}

function displayOutput({ job, files }: Chosen, fate: string): Message[] {
  const classes = [...new Set(files.map(({ outputClass }) => outputClass))].join('');
  return [{ job, text: `$HASP686 ${`OUTPUT(${job.name})`.padEnd(17)} CLASS=${classes} ${fate}` }];
}

const releaseOutput = jes2Command({
  ...ON_OUTPUT,
  verb: '$O',
  forms: ['$O jobs[,Q=classes]'],
  help: 'Let the held output of finished jobs print.',
  needs: CHANGES_OUTPUT,
  keywords: OUTPUT_FILTERS,
  *run(selection, filters, { jes }) {
    const chosen = outputOf(jes, selection, { ...filters, held: true });
    yield* answerEach(chosen, (each) => displayOutput(each, 'RELEASED'));
    for (const { job, files } of chosen) jes.output.release(job, files);
  },
});

const purgeOutput = jes2Command({
  ...ON_OUTPUT,
  verb: '$PO',
  forms: ['$PO jobs[,Q=classes][,OUTDISP=HOLD|WRITE]'],
  help: 'Throw away output of finished jobs. A job leaves the spool with the last of it.',
  needs: CHANGES_OUTPUT,
  keywords: { ...OUTPUT_FILTERS, OUTDISP: optional(oneOf('HOLD', 'WRITE'), 'Only what is held, or what is not') },
  *run(selection, { OUTDISP, ...filters }, { jes }) {
    const chosen = outputOf(jes, selection, { ...filters, held: OUTDISP && OUTDISP === 'HOLD' });
    yield* answerEach(chosen, (each) => displayOutput(each, 'CANCELLED'));
    for (const { job, files } of chosen) jes.output.discard(job, files);
  },
});

const somePrinters = subscripted('PRT', 'PRT', 'PRINTER');

function printersIn({ output }: Jes, subscripts: Subscript[]): Printer[] {
  const printers = output.printers.get().filter(({ name }) => selects(subscripts, name.slice('PRT'.length)));
  if (printers.length === 0) throw new ScanFault(Reason.NO_DEVICE, 'NO SELECTABLE DEVICE(S) FOUND');
  return printers;
}

function changePrinters(jes: Jes, subscripts: Subscript[], changes: Partial<Printer>): Printer[] {
  const { printers } = jes.output;
  const chosen = printersIn(jes, subscripts);
  printers.set(printers.get().map((printer) => (chosen.includes(printer) ? { ...printer, ...changes } : printer)));
  return printersIn(jes, subscripts);
}

function displayPrinter(printer: Printer): string[] {
  return display('$HASP603', printer.name.padEnd(9), [`STATUS=${printerStatus(printer)}`, `CLASS=${printer.classes}`]);
}

const displayPrinters = jes2Command({
  verb: '$D',
  subject: somePrinters,
  forms: ['$D PRT[n]'],
  help: 'Show printers.',
  needs: DISPLAYS,
  run: (subscripts, _, { jes }) => printersIn(jes, subscripts).flatMap(displayPrinter),
});

const startPrinters = jes2Command({
  verb: '$S',
  subject: somePrinters,
  forms: ['$S PRT[n]'],
  help: 'Start printers. What waits for them prints at once, and leaves the spool.',
  needs: CHANGES_DEVICES,
  *run(subscripts, _, { jes }) {
    const started = changePrinters(jes, subscripts, { started: true });
    yield OK;
    jes.output.printWaiting();
    yield* started.map(({ name, classes }) => `$HASP160 ${name.padEnd(8)} INACTIVE - CLASS=${classes}`);
  },
});

const drainPrinters = jes2Command({
  verb: '$P',
  subject: somePrinters,
  forms: ['$P PRT[n]'],
  help: 'Drain printers, so that their output stays on the spool.',
  needs: CHANGES_DEVICES,
  run: (subscripts, _, { jes }) => [
    OK,
    ...changePrinters(jes, subscripts, { started: false }).map(({ name }) => `$HASP097 ${name.padEnd(8)} IS DRAINED`),
  ],
});

const setPrinterClasses = jes2Command({
  verb: '$T',
  subject: somePrinters,
  forms: ['$T PRT[n],Q=classes'],
  help: 'Set the output classes that printers take.',
  needs: CHANGES_DEVICES,
  keywords: { Q: required(outputClasses, 'The classes') },
  synonyms: CLASS_SYNONYMS,
  *run(subscripts, { Q }, { jes }) {
    yield* changePrinters(jes, subscripts, { classes: Q }).flatMap(displayPrinter);
    jes.output.printWaiting();
  },
});

export const outputCommands = [
  releaseOutput,
  purgeOutput,
  displayPrinters,
  startPrinters,
  drainPrinters,
  setPrinterClasses,
];
