import type { AlternateIndex, Cluster, Entry } from '../../../datasets/entries.js';
import type { Records } from '../../../datasets/records.js';
import { keyOf } from '../../../datasets/vsam.js';
import type { File } from '../../../jes/programs/program.js';
import { attempt, command, highest, type Context } from '../command.js';
import { hex } from '../dump.js';
import { nameOf, openFailure } from '../files.js';
import { ddName, many, one, reference } from '../language/constants.js';
import { alternatives, required } from '../language/parameters.js';
import { CODE, Failure, indexing, OPEN_CODE } from '../messages.js';
import { placer } from '../selection.js';

/** How much of a key a message shows. */
const BYTES_SHOWN = 10;

export const buildIndex = command({
  verb: 'BLDINDEX',
  parameters: {
    input: required(alternatives({ INFILE: one(ddName), INDATASET: one(reference) })),
    outputs: required(alternatives({ OUTFILE: many(ddName), OUTDATASET: many(reference) })),
  },
  ignored: `CATALOG() EXTERNALSORT INTERNALSORT NOSORTCALL SORTCALL SORTDEVICETYPE() SORTFILENUMBER() SORTMESSAGEDD()
    SORTMESSAGELEVEL() WORKFILES()`,
  run({ input, outputs }, context) {
    const { files } = context;
    const source = files.read(input.value);
    const base = behindPath(source.file, context);
    if (base?.kind !== 'CLUSTER') throw new Failure(indexing.notBase(source.name));
    const { records } = source;

    const targets = outputs.value.map((output) => files.locate(output));
    const codes = targets.map((file) =>
      attempt(context, indexing.notBuilt(nameOf(file)), () => build(buildable(file, base, context), records, context)),
    );
    return highest(codes);
  },
});

function behindPath({ dataSet }: File, { step }: Context): Entry | undefined {
  return dataSet?.kind === 'PATH' ? step.dataSets.catalog.byId(dataSet.owner!) : dataSet;
}

function buildable(file: File, base: Entry<Cluster>, context: Context): Entry<AlternateIndex> {
  const index = behindPath(file, context);
  if (index?.kind !== 'AIX' || index.owner !== base.id) throw new Failure(indexing.unrelated(nameOf(file)));
  const isBuilt = context.step.dataSets.contents.amount(index).records > 0;
  if (isBuilt && !index.reuse) throw openFailure(file, OPEN_CODE.notReusable);
  return index;
}

function build(index: Entry<AlternateIndex>, records: Records, { step, listing }: Context): number {
  const { vsam } = step.dataSets;
  const primeKey = vsam.baseOf(index).key;
  const shown = (key: Buffer): string => hex(key.subarray(0, BYTES_SHOWN));
  const omissions = vsam.build(index);
  const next = placer(records);
  for (const { position, reason } of omissions) {
    let placed = next()!;
    while (placed.number <= position) placed = next()!;
    const { record, address } = placed;
    const pointer = primeKey ? shown(keyOf(record, primeKey)) : String(address);
    if (reason === 'length') listing.say(indexing.noKey(pointer));
    else listing.say(indexing.notUnique(shown(keyOf(record, index.key)), primeKey ? 'KEY' : 'RBA', pointer));
  }
  listing.say(omissions.length > 0 ? indexing.builtWithErrors(index.name) : indexing.built(index.name));
  return omissions.length > 0 ? CODE.warning : CODE.ok;
}
