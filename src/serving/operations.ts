/** What can be asked of a system, in this process or over its private socket. Arguments and results are plain data. */
import { fillPassedFile } from '../base/file-bytes.js';
import { InputError, reading } from '../base/input-error.js';
import { logOff } from '../ca7/commands/session-commands.js';
import { LOCKED, type Operator } from '../ca7/domain/security/policy.js';
import { runDeck, type DeckResult } from '../ca7/terminal/batch.js';
import { isVsam } from '../datasets/entries.js';
import { CARDS, completeFormat, mergeFormats, type PartialFormat } from '../datasets/format.js';
import { dataSetName, splitReference } from '../datasets/names.js';
import { createEmpty, formatOf, openFile, putBack, type TransferOptions } from '../datasets/transfer.js';
import { replayDumps } from '../history/replay/summary.js';
import type { ConsoleResponse } from '../jes/console/console.js';
import { systemOf } from '../jes/machine.js';
import { formatLogLine } from '../jes/system-log.js';
import { awaiting, isWork, type Work } from '../sim/work.js';
import { exportSite } from '../site/export/folder.js';
import type { SiteFile } from '../site/folder.js';
import { importListing } from '../site/import/import.js';
import { writeDump } from '../smf/dump/dump.js';
import { upperCase } from '../syntax/statement.js';
import { matchesMask } from '../syntax/values.js';
import { submitToFile } from '../system/job-listings.js';
import type { Parts } from '../system/parts.js';
import { reportToFile } from '../system/reporting.js';
import { OWNER } from '../system/submit.js';

export interface DataSetSummary extends PartialFormat {
  name: string;
  kind: string;
  volume: string;
  /** For a library its members, and for a generation group its generations. */
  records: number;
}

export type OperatorSummary = Omit<Operator, 'hash'> & { password: 'set' | 'none' | 'locked' };

export const OPERATIONS = {
  batch: (parts: Parts, cards: readonly string[]): Work<DeckResult> => runDeck(parts.interpreter, cards),

  submit: submitToFile,

  replay: replayDumps,

  report: reportToFile,

  import: importListing,

  exportSite,

  /** Gives the number of records. */
  exportSmf: ({ smf, clock, jes }: Parts, path: string): number =>
    writeDump(path, smf.records(), { writtenAt: clock.now, systemId: systemOf(jes.machine) }),

  console: (parts: Parts, commands: readonly string[]): ConsoleResponse[] =>
    commands.map((command) => parts.console.enter(command, OWNER)),

  systemLog: ({ jes }: Parts): string[] => jes.machine.systemLog.lines().map(formatLogLine),

  operators: ({ ca7 }: Parts): OperatorSummary[] =>
    ca7.security.operators.all.map(({ hash, ...operator }) => ({
      ...operator,
      password: hash === undefined ? 'none' : hash === LOCKED ? 'locked' : 'set',
    })),

  addOperator: ({ ca7 }: Parts, operator: Operator): void => ca7.security.operators.add(operator),

  setPasswordHash: ({ ca7 }: Parts, name: string, hash: string | undefined): void =>
    ca7.security.operators.setHash(name, hash),

  /** Tells whether it was the stand-in. */
  removeOperator({ ca7, interpreter }: Parts, name: string): boolean {
    ca7.security.operators.remove(name);
    for (const session of interpreter.sessions) if (session.operator === name && !session.profile) logOff(ca7, session);
    return ca7.security.policy.get().defaultOperator === name;
  },

  /** All of the files or none. `library` is made even if there are no files. Gives the number of records. */
  put({ store, dataSets, progress }: Parts, files: SiteFile[], options: TransferOptions, library?: string): number {
    return store.transaction(() => {
      if (library !== undefined && !dataSets.catalog.find(library)) {
        if (!dataSetName.parse(library)) throw new InputError(`${library} is not ${dataSetName.form}`);
        createEmpty(dataSets, library, 'PO', completeFormat(mergeFormats(options.format, { recfm: CARDS.recfm })));
      }
      const counts = files.map(({ target, path, bytes }, index) => {
        const count = reading(path, () => putBack(dataSets, target, bytes, options));
        if (library !== undefined) progress.report(`storing the members of ${library}`, (index + 1) / files.length);
        return count;
      });
      return counts.reduce((sum, count) => sum + count, 0);
    });
  },

  get: ({ dataSets }: Parts, name: string, binary: boolean, path: string): void =>
    fillPassedFile(path, (write) => {
      for (const chunk of openFile(dataSets, name, binary)) write(chunk);
    }),

  /** `LIBRARY(*)` lists members. A mask that has no wildcard also matches the names under it. */
  list: ({ dataSets }: Parts, text: string): DataSetSummary[] => {
    const { catalog, contents, vsam } = dataSets;
    const { name: mask, member } = splitReference(upperCase(text));
    const entries = catalog.list(
      mask === '*' ? '**' : member !== undefined || mask.endsWith('**') ? mask : `${mask}.**`,
    );
    return entries.flatMap((entry): DataSetSummary[] => {
      const summary = { name: entry.name, kind: entry.kind, volume: entry.volume, ...formatOf(dataSets, entry) };
      if (member !== undefined) {
        const members = contents.members(entry).filter((each) => matchesMask(member, each));
        return members.map((each) => ({
          ...summary,
          name: `${entry.name}(${each})`,
          records: contents.sizeOf(entry, each).records,
        }));
      }
      if (entry.kind === 'PO') return [{ ...summary, records: contents.countMembers(entry) }];
      if (entry.kind === 'GDG') return [{ ...summary, records: catalog.ownedBy(entry).length }];
      return [
        { ...summary, records: isVsam(entry) ? vsam.open(entry).amount.records : contents.amount(entry).records },
      ];
    });
  },
};

export type OperationName = keyof typeof OPERATIONS;
export type ArgumentsOf<N extends OperationName> =
  Parameters<(typeof OPERATIONS)[N]> extends [unknown, ...infer A] ? A : never;
export type ResultOf<N extends OperationName> =
  ReturnType<(typeof OPERATIONS)[N]> extends Work<infer T> ? T : ReturnType<(typeof OPERATIONS)[N]>;

const { report, exportSmf, get, list } = OPERATIONS;
/** These change nothing and can take long, so a served system does them in another thread. */
export const READING = { report, exportSite, exportSmf, get, list };
const isReading = (name: string): name is keyof typeof READING => Object.hasOwn(READING, name);

export function* perform<N extends OperationName>(parts: Parts, name: N, args: ArgumentsOf<N>): Work<ResultOf<N>> {
  if (isReading(name) && parts.background.isAvailable) {
    const done = yield* awaiting(parts.background.run(name, args));
    if (done) return done.result as ResultOf<N>;
  }
  const operation = OPERATIONS[name] as unknown as (
    parts: Parts,
    ...args: unknown[]
  ) => ResultOf<N> | Work<ResultOf<N>>;
  const result = operation(parts, ...args);
  return isWork(result) ? yield* result : result;
}
