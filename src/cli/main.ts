import { Command, CommanderError } from 'commander';
import { asComplaint } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import { DESCRIPTION, VERSION } from '../base/package.js';
import { publishFault } from '../sim/faults.js';
import { StorageError } from '../sim/store-errors.js';
import { addBatch } from './batch.js';
import { addClassroom } from './classroom.js';
import { addConsole } from './console.js';
import { addDataSet } from './dataset.js';
import { addExport } from './export.js';
import { addImport } from './import.js';
import { Exit } from './io.js';
import { addOperator } from './operator.js';
import { addReplay } from './replay.js';
import { addReport } from './report.js';
import { addScenario } from './scenario.js';
import { addServe } from './serve.js';
import { addSmf } from './smf.js';
import { addSubmit } from './submit.js';
import { addSystemOptions } from './system-options.js';

const program = new Command('ca7sim')
  .description(DESCRIPTION)
  .version(VERSION)
  .configureHelp({ showGlobalOptions: true })
  .exitOverride();
for (const add of [
  addSystemOptions,
  addServe,
  addBatch,
  addSubmit,
  addConsole,
  addDataSet,
  addSmf,
  addReplay,
  addReport,
  addScenario,
  addClassroom,
  addOperator,
  addImport,
  addExport,
])
  add(program);

// A reader that has seen enough, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') return;
  console.error('ca7sim:', (asComplaint('the output cannot be written', error) as Error).message);
  process.exit(Exit.UNUSABLE);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : Exit.UNUSABLE;
  } else {
    const isExplained = error instanceof InputError || error instanceof StorageError;
    if (!isExplained) publishFault(error);
    console.error('ca7sim:', isExplained ? error.message : error);
    process.exitCode = isExplained ? Exit.UNUSABLE : Exit.FAULT;
  }
});
