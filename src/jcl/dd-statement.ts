/** What one DD statement asks for. */
import {
  CARDS,
  LONGEST_RECORD,
  LONGEST_SPANNED_RECORD,
  mergeFormats,
  recordFormat,
  type PartialFormat,
} from '../datasets/format.js';
import { LONGEST_NAME, splitReference, type Reference } from '../datasets/names.js';
import { blocksPerTrack, TRACK_BYTES, TRACKS_PER_CYLINDER, type Amount, type Space } from '../datasets/space.js';
import { isTapeUnit } from '../datasets/volumes.js';
import { readLabel } from './dd-label.js';
import type { DdDraft } from './drafts.js';
import { inField, JCL, NOTE, onStatement } from './messages.js';
import { withOutputOptions } from './output-statement.js';
import { checkedName, choice, outputClass, positionals, subparameters, unquote, wholeNumber } from './parameters.js';
import type { ClusterRequest, DataSetRequest, InstreamRequest, OutputRequest, Request, SysoutRequest } from './plan.js';
import type { SymbolValues } from './symbols.js';

export interface DdContext {
  readonly messages: OutputRequest;
  /** The symbols that are exported to the step. */
  readonly exported: SymbolValues;
  systemSymbols(): SymbolValues;
  /** What an earlier DD statement of the step asked for, if that was a data set. */
  dataSetOf(ddName: string): DataSetRequest | undefined;
  /** What an earlier DD statement asked for, given a reference such as `*.STEP1.SYSUT2`. */
  referback(reference: string, field: string): Request;
  /** The keywords of the OUTPUT statement referred to, or else of the default one. */
  outputStatement(reference: string | undefined): ReadonlyMap<string, string> | undefined;
  /** Gives its index among the job's in-stream data sets. */
  addInstreamFile(amount: Amount): number;
  /** A name for a data set that was given none. */
  anonymousName(): string;
  note(text: string): void;
}

type Keywords = ReadonlyMap<string, string>;

export function readDd(dd: DdDraft, context: DdContext): Request {
  const keywords = withoutNullified(dd.keywords);
  const [positional = ''] = dd.positional;
  if (!['', '*', 'DATA', 'DUMMY', 'DYNAM'].includes(positional)) throw JCL.unknownPositional(onStatement('DD'));
  if (keywords.has('SYSOUT') && keywords.has('DISP')) throw JCL.mutuallyExclusive('DISP', 'SYSOUT', 'DD');
  if (dd.data) {
    const other = ['DISP', 'SYSOUT'].find((keyword) => keywords.has(keyword));
    if (other) throw JCL.mutuallyExclusive(other, positional, 'DD');
    return readInstream(dd.data, keywords, context);
  }

  const format = readFormat(keywords, context);
  const path = keywords.get('PATH');
  const subsystem = keywords.get('SUBSYS');
  const isDummy = positional !== '' || keywords.get('DSNAME') === 'NULLFILE' || path === "'/dev/null'";
  if (isDummy) return { kind: 'dummy', format };
  if (path) return { kind: 'dummy', format, unsupported: 'PATH' };
  if (subsystem) {
    const aliasOf = /^\(BLSR,.*\bDDNAME=([A-Z0-9$#@]+)/.exec(subsystem)?.[1];
    return { kind: 'dummy', format, aliasOf, unsupported: 'SUBSYS' };
  }
  return keywords.has('SYSOUT') ? readSysout(keywords, format, context) : readDataSet(keywords, format, context);
}

function withoutNullified(keywords: Keywords): Keywords {
  for (const text of keywords.values())
    if (text === '') return new Map([...keywords].filter(([, each]) => each !== ''));
  return keywords;
}

function readInstream(lines: string[], keywords: Keywords, context: DdContext): InstreamRequest {
  const [coded, logDd] = positionals(keywords.get('SYMBOLS'), 'SYMBOLS', 2);
  const mode = choice(coded, 'SYMBOLS', ['JCLONLY', 'EXECSYS', 'CNVTSYS']);
  const lrecl = Math.max(CARDS.lrecl, (mode && readFormat(keywords, context).lrecl) || 0);
  const index = context.addInstreamFile({ records: lines.length, bytes: lines.length * lrecl });
  const request: InstreamRequest = { kind: 'instream', lines, index };
  if (!mode) return request;
  const all = context.systemSymbols();
  const system = mode === 'JCLONLY' ? { SYSUID: all.SYSUID! } : all;
  return {
    ...request,
    symbols: { exported: context.exported, system, followsExecution: mode === 'EXECSYS' },
    logDd: logDd || undefined,
    recordLength: lrecl > CARDS.lrecl ? lrecl : undefined,
  };
}

/** A referback copies what the other statement says, and not what its data set's label does. */
function readFormat(keywords: Keywords, context: DdContext): PartialFormat {
  const recfm = keywords.get('RECFM');
  if (recfm !== undefined && !recordFormat.parse(recfm)) throw JCL.unknownPositional(inField('RECFM'));
  const size = (keyword: string, highest: number): number | undefined => {
    const text = keywords.get(keyword)?.replace(/^X$/, String(highest));
    const scale = text?.endsWith('K') ? 1024 : 1;
    return text === undefined ? undefined : scale * wholeNumber(text.replace(/K$/, ''), keyword, highest / scale);
  };
  const copied = ['DCB', 'REFDD'].map((field) => {
    const reference = keywords.get(field);
    const other = reference?.startsWith('*') ? context.referback(reference, field) : undefined;
    return other && 'format' in other ? other.format : undefined;
  });
  const largestBlock = isTapeUnit(keywords.get('UNIT')?.replace(/^\(/, '')) ? 256 * 1024 : LONGEST_RECORD;
  const longestRecord = recfm === undefined || /^VB?S/.test(recfm) ? LONGEST_SPANNED_RECORD : LONGEST_RECORD;
  return mergeFormats(
    { recfm, lrecl: size('LRECL', longestRecord), blksize: size('BLKSIZE', largestBlock) },
    ...copied,
  );
}

function readSysout(keywords: Keywords, format: PartialFormat, context: DdContext): SysoutRequest {
  const [coded, writer, form] = positionals(keywords.get('SYSOUT'), 'SYSOUT', 3);
  const statement = context.outputStatement(positionals(keywords.get('OUTPUT'), 'OUTPUT', 128)[0]);
  const { outputClass: messageClass, destination } = context.messages;
  const base = { outputClass: messageClass, destination, held: false, discard: false, copies: 1 };
  const options = withOutputOptions(withOutputOptions(base, statement ?? new Map()), keywords);
  const limit = keywords.get('OUTLIM');
  const passed = positionals(keywords.get('SYMLIST'), 'SYMLIST', 128);
  const symbols = Object.entries(context.exported).filter(([name]) => passed.includes(name) || passed.includes('*'));
  return Object.assign(options, {
    kind: 'sysout' as const,
    outputClass: !coded ? options.outputClass : coded === '*' ? messageClass : outputClass(coded, 'SYSOUT'),
    writer: writer || options.writer,
    form: form || options.form,
    format,
    symbols: symbols.length > 0 ? Object.fromEntries(symbols) : undefined,
    lineLimit: limit === undefined ? undefined : wholeNumber(limit, 'OUTLIM', 16_777_215) || undefined,
  });
}

function readDataSet(keywords: Keywords, format: PartialFormat, context: DdContext): Request {
  const text = keywords.get('DSNAME');
  const earlier = text?.startsWith('*') ? context.referback(text, 'DSNAME') : undefined;
  if (earlier?.kind === 'dummy') return { kind: 'dummy', format };
  if (earlier && earlier.kind !== 'dataset') throw JCL.referback('DSNAME');
  const { name, member, generation } = earlier ?? (text ? readName(text) : { name: context.anonymousName() });

  const temporary = name.startsWith('&&');
  const [space, releaseSpace] = readSpace(keywords);
  const [device] = subparameters(keywords.get('UNIT') ?? '', 'UNIT');
  const unit = device?.keyword === 'AFF' ? context.dataSetOf(device.text)?.unit : device?.text;
  const model = keywords.get('LIKE') ?? keywords.get('DCB');
  const isLibrary = keywords.get('DSORG')?.startsWith('PO') || /^\(?(LIBRARY|PDS)/.test(keywords.get('DSNTYPE') ?? '');
  if (space && /^\(?LIBRARY/.test(keywords.get('DSNTYPE') ?? '')) space.directoryBlocks = undefined;
  const { status, normal, abnormal } = readDisposition(keywords.get('DISP'), temporary, context);
  const { fileSequence, isUnlabelled, bypassesLabels, retention } = readLabel(keywords);
  // prettier-ignore
  return {
    kind: 'dataset', name, member, generation, temporary, format, space, releaseSpace, status, normal, abnormal,
    unit,
    onTape: isTapeUnit(unit),
    volume: readVolume(keywords.get('VOLUME'), context),
    partitioned: isLibrary || member !== undefined || space?.directoryBlocks !== undefined,
    like: model === undefined || model.startsWith('*') ? undefined : unquote(model),
    needsModel: keywords.has('LIKE') || undefined,
    cluster: readCluster(keywords),
    isManaged: keywords.has('STORCLAS') || undefined,
    oldestFirst: choice(keywords.get('GDGORDER'), 'GDGORDER', ['USECATLG', 'LIFO', 'FIFO']) === 'FIFO' || undefined,
    isFreedAtClose: choice(keywords.get('FREE'), 'FREE', ['END', 'CLOSE']) === 'CLOSE' || undefined,
    fileSequence, isUnlabelled, bypassesLabels, retention,
  };
}

const ORGANIZATIONS = { KS: 'INDEXED', ES: 'NONINDEXED', RR: 'NUMBERED', LS: 'LINEAR' } as const;

function readCluster(keywords: Keywords): ClusterRequest | undefined {
  const coded = choice(keywords.get('RECORG'), 'RECORG', ['KS', 'ES', 'RR', 'LS']);
  if (!coded && !keywords.has('LIKE')) return undefined;
  const number = (keyword: string, highest: number): number | undefined =>
    keywords.has(keyword) ? wholeNumber(keywords.get(keyword)!, keyword, highest) : undefined;
  return {
    organization: coded && ORGANIZATIONS[coded],
    key: { length: number('KEYLEN', 255), offset: number('KEYOFF', LONGEST_RECORD) },
  };
}

/** A name that starts with one ampersand is temporary too, if no symbol replaced it. */
function readName(text: string): Reference {
  if (text.startsWith("'")) {
    if (unquote(text).length > LONGEST_NAME) throw JCL.tooLong('DSNAME');
    return splitReference(unquote(text));
  }
  const { name, member, generation } = splitReference(text);
  if (member !== undefined) checkedName(member, 'DSNAME');
  if (name.startsWith('&')) {
    if (name.includes('.')) throw JCL.ampersand('DSNAME');
    return { name: `&&${checkedName(name.replace(/^&&?/, ''), 'DSNAME', true)}`, member };
  }
  for (const qualifier of name.split('.')) {
    if (qualifier === '') throw JCL.period('DSNAME');
    checkedName(qualifier, 'DSNAME', true);
  }
  if (name.length > (generation === undefined ? LONGEST_NAME : LONGEST_NAME - '.G0000V00'.length)) {
    throw JCL.tooLong('DSNAME');
  }
  return { name, member, generation };
}

function readDisposition(
  text: string | undefined,
  temporary: boolean,
  context: DdContext,
): Pick<DataSetRequest, 'status' | 'normal' | 'abnormal'> {
  const [first, second, third] = positionals(text, 'DISP', 3);
  const status = choice(first === 'SHARE' ? 'SHR' : first, 'DISP', ['NEW', 'OLD', 'SHR', 'MOD']) ?? 'NEW';
  const normal = choice(second, 'DISP', ['DELETE', 'KEEP', 'PASS', 'CATLG', 'UNCATLG']);
  const abnormal = choice(third, 'DISP', ['DELETE', 'KEEP', 'CATLG', 'UNCATLG']);
  if (!temporary) return { status, normal, abnormal };
  if (normal === undefined || normal === 'DELETE' || normal === 'PASS') return { status, normal };
  context.note(NOTE.passSubstituted());
  return { status, normal: 'PASS' };
}

const RECORDS_PER_UNIT = { U: 1, K: 1024, M: 1024 * 1024 };

function readSpace(keywords: Keywords): [Space | undefined, release: boolean] {
  const [unit, quantities, release] = positionals(keywords.get('SPACE'), 'SPACE', 5);
  choice(release, 'SPACE', ['RLSE']);
  if (!unit || unit === 'ABSTR') return [undefined, release === 'RLSE'];
  if (!quantities) throw JCL.missingPositional(inField('SPACE'));
  const [primary = 0, secondary = 0, directory] = positionals(quantities, 'SPACE', 3).map((text) =>
    wholeNumber(text || '0', 'SPACE', 16_777_215),
  );

  const perUnit = choice(keywords.get('AVGREC'), 'AVGREC', ['U', 'K', 'M']);
  const tracks = (count: number): number => {
    if (unit === 'TRK' || unit === 'CYL') return unit === 'CYL' ? count * TRACKS_PER_CYLINDER : count;
    if (!/^\d+$/.test(unit)) throw JCL.unknownPositional(inField('SPACE'));
    const length = wholeNumber(unit, 'SPACE', 65_535) || 4096;
    return Math.ceil(
      perUnit ? (count * RECORDS_PER_UNIT[perUnit] * length) / TRACK_BYTES : count / blocksPerTrack(length),
    );
  };
  const space = {
    primaryTracks: tracks(primary),
    secondaryTracks: tracks(secondary),
    directoryBlocks: directory || undefined,
  };
  return [space, release === 'RLSE'];
}

function readVolume(text: string | undefined, context: DdContext): string | undefined {
  for (const { keyword, text: value } of subparameters(text ?? '', 'VOLUME')) {
    if (keyword === 'SER') {
      const serial = unquote(positionals(value, 'VOLUME', 255)[0] ?? '');
      if (serial.length > 6) throw JCL.tooLong('VOLUME');
      return serial || undefined;
    }
    if (keyword !== undefined && keyword !== 'REF') throw JCL.unknownKeyword(`${keyword} ${inField('VOLUME')}`);
    const other = keyword && value.startsWith('*') ? context.referback(value, 'VOLUME') : undefined;
    if (other?.kind === 'dataset') return other.volume;
  }
  return undefined;
}
