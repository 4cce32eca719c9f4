import { isVsam, type Key } from '../../../datasets/entries.js';
import * as formats from '../../../datasets/format.js';
import { DESCRIPTOR_BYTES, LONGEST_RECORD, type PartialFormat } from '../../../datasets/format.js';
import { keyOf, type Rejection } from '../../../datasets/vsam.js';
import type { OutputOptions } from '../../../jes/programs/program.js';
import { command, type Context } from '../command.js';
import { dump, hex } from '../dump.js';
import { nameOf, openFailure, type Input, type Target } from '../files.js';
import { ddName, number, one, reference } from '../language/constants.js';
import { alternatives, keyword, required, toggle } from '../language/parameters.js';
import { access, because, CODE, Failure, OPEN_CODE, Unsupported } from '../messages.js';
import { select, SELECTION } from '../selection.js';

const DEFAULT_ERROR_LIMIT = 4;
/** How much of a record IDC3309I shows. */
const BYTES_SHOWN = 5;

interface Output {
  name: string;
  key?: Key | undefined;
  write(record: Buffer): Rejection | void;
  close?(): void;
}

export const repro = command({
  verb: 'REPRO',
  parameters: {
    ...SELECTION,
    output: required(alternatives({ OUTFILE: one(ddName), OUTDATASET: one(reference) })),
    replace: toggle('REPLACE'),
    reset: toggle('REUSE'),
    errorLimit: keyword('ERRORLIMIT', one(number(1))),
  },
  ignored: 'NOMERGECAT RLSSOURCE() RLSTARGET()',
  unsupported: 'DBCS DECIPHER ENCIPHER ENTRIES ENVIRONMENT FILE INSERTSHIFT LEVEL MERGECAT SKIPDBCSCHECK VOLUMEENTRIES',
  run(values, context) {
    const { listing, files } = context;
    const { replace = false, reset = false, errorLimit = DEFAULT_ERROR_LIMIT } = values;
    const input = select(values, context);
    const output = openOutput(values.output.value, input, { replace, reset }, context);
    const guarded = <T>(work: () => T): T => files.guarded(access.actionError(output.name), work);

    let copied = 0;
    let errors = 0;
    try {
      guarded(() => {
        for (const { record } of input.chosen) {
          const rejection = output.write(record);
          if (rejection) report(rejection, record, output, context);
          else copied++;
          if (rejection && ++errors === errorLimit) throw new Failure(access.errorLimit);
        }
      });
    } catch (error) {
      throw error instanceof Failure ? new Failure(...error.lines, access.processed(copied)) : error;
    } finally {
      guarded(() => output.close?.());
    }
    listing.say(access.processed(copied));
    if (errors > 0) return CODE.bypassed;
    return copied === 0 && values.to?.keyword === 'COUNT' ? CODE.warning : CODE.ok;
  },
});

function openOutput(target: Target, input: Input, options: OutputOptions, { files, listing, step }: Context): Output {
  if (target === 'SYSPRINT') return { name: target, write: (record) => listing.line(formats.recordToText(record)) };

  const file = files.locate(target);
  const { dataSet } = file;
  const name = nameOf(file);
  const cluster = dataSet && isVsam(dataSet) ? step.dataSets.vsam.holderOf(dataSet) : undefined;
  if (cluster) {
    const hasRecords = step.dataSets.contents.amount(cluster).records > 0;
    if (file.member) throw new Failure(access.openError(name), because('IT HAS NO MEMBERS'));
    if (dataSet?.kind === 'INDEX') throw new Unsupported('OUTPUT TO AN INDEX COMPONENT');
    if (hasRecords && options.reset && !cluster.reuse) throw openFailure(file, OPEN_CODE.notReusable);
    if (hasRecords && !options.reset && cluster.kind === 'CLUSTER' && cluster.organization === 'NUMBERED') {
      throw new Unsupported('MERGING INTO A NUMBERED CLUSTER');
    }
  }

  const writer = files.guarded(access.openError(name), () => file.openOutput(formatToInherit(input), options));
  const { format } = writer;
  const longest = formats.capacityOf(format);
  const shortest = formats.isFixed(format) ? longest : 0;
  const takesAny = cluster !== undefined || file.kind === 'dummy';
  const fits = ({ length }: Buffer): boolean => takesAny || (length >= shortest && length <= longest);
  return {
    name,
    key: cluster?.kind === 'AIX' ? { ...cluster.key, offset: 0 } : cluster?.key,
    write: (record) => (fits(record) ? writer.write(record) : 'length'),
    close: () => writer.close(),
  };
}

/** For an output that has no format of its own. Even a cluster of fixed records may hold some that are short. */
function formatToInherit({ file: { format, dataSet }, records }: Input): PartialFormat {
  if (!dataSet || !isVsam(dataSet)) return format;
  const { lrecl = 0 } = format;
  const isFixed = formats.isFixed(format);
  if (isFixed && lrecl <= LONGEST_RECORD && records.amount.bytes === records.amount.records * lrecl) return format;
  return { recfm: 'VB', lrecl: Math.min(lrecl + (isFixed ? DESCRIPTOR_BYTES : 0), LONGEST_RECORD - DESCRIPTOR_BYTES) };
}

function report(rejection: Rejection, record: Buffer, { name, key }: Output, { listing, options }: Context): void {
  listing.say(access.actionError(name));
  if (rejection === 'length') return listing.say(access.badLength(hex(record.subarray(0, BYTES_SHOWN))));
  listing.say(rejection === 'duplicate' ? access.duplicate : access.outOfSequence);
  for (const line of dump(key ? keyOf(record, key) : record, options)) listing.line(line);
}
