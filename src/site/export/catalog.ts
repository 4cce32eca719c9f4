/** The catalog's data sets as a site's files, with the statements of MACHINE that describe them. */
import { orUndefined } from '../../base/attempts.js';
import { InputError } from '../../base/input-error.js';
import { TextFile } from '../../base/text-file.js';
import type { DataSets } from '../../datasets/data-sets.js';
import { isNonVsam, type Entry, type NonVsam } from '../../datasets/entries.js';
import { recordsOfText, textOfPiece } from '../../datasets/file-records.js';
import { CARDS, completeFormat, type PartialFormat } from '../../datasets/format.js';
import { Records, type Piece } from '../../datasets/records.js';
import { formatOf, openFile } from '../../datasets/transfer.js';
import { formatLongJulian } from '../../sim/time.js';
import { statement } from '../../syntax/cards.js';
import type { SiteBuilder } from '../builder.js';
import { clusterStatement } from '../members/clusters.js';

/** Gives the statements. A data set that is named in `except`, and its members, are passed over. */
export function exportCatalog(
  dataSets: DataSets,
  site: SiteBuilder,
  except: readonly string[],
  warn: (text: string) => void,
): string[] {
  return dataSets.catalog.list().flatMap((entry) => {
    if (except.includes(entry.name)) return [];
    if (isNonVsam(entry)) return exportOne(dataSets, site, entry, warn);
    if (entry.kind === 'CLUSTER') return [...exportCluster(dataSets, site, entry), ...expiryStatement(entry)];
    if (entry.kind === 'AIX')
      warn(`the alternate index ${entry.name} and its paths were left out: build them with IDCAMS`);
    if (entry.kind !== 'GDG') return [];
    const { name, limit, scratch, empty } = entry;
    const group = statement('GDG', { NAME: name, LIMIT: limit, SCRATCH: !scratch && 'NO', EMPTY: empty && 'YES' });
    return [...group, ...expiryStatement(entry)];
  });
}

function expiryStatement({ name, expiresAt }: Entry): string[] {
  return expiresAt === undefined ? [] : statement('EXPIRY', { NAME: name, DATE: formatLongJulian(expiresAt) });
}

function exportOne(
  dataSets: DataSets,
  site: SiteBuilder,
  entry: Entry<NonVsam>,
  warn: (text: string) => void,
): string[] {
  const { name, kind } = entry;
  const { recfm, lrecl } = completeFormat(entry.format);
  const members = kind === 'PO' ? dataSets.contents.members(entry) : [''];
  const isBinary = !members.every((member) =>
    survivesAsText(dataSets.contents.open(entry, member) ?? Records.NONE, entry.format),
  );
  if (isBinary && recfm.startsWith('U')) {
    warn(`${name} is not text, and has no record format, so it was left out`);
    return [];
  }
  if (kind === 'PO') site.library(name);
  for (const target of members.map((member) => (member ? `${name}(${member})` : name)))
    site.file(target, openFile(dataSets, target, isBinary));
  if (!isBinary && recfm === CARDS.recfm && lrecl === CARDS.lrecl) return expiryStatement(entry);
  const format = { RECFM: recfm, LRECL: lrecl || CARDS.lrecl, BINARY: isBinary && 'YES' };
  return [...statement('DATASET', { NAME: name, ...format }), ...expiryStatement(entry)];
}

function exportCluster(dataSets: DataSets, site: SiteBuilder, entry: Entry): string[] {
  const isBinary = !survivesAsText(dataSets.vsam.open(entry), formatOf(dataSets, entry));
  site.file(entry.name, openFile(dataSets, entry.name, isBinary));
  return clusterStatement(dataSets, entry.name, isBinary);
}

function survivesAsText(records: Records, format: PartialFormat): boolean {
  for (const piece of records.pieces()) {
    const again = orUndefined(InputError, () => recordsOfText(new TextFile(textOfPiece(piece)), format, false).records);
    if (!again || !areSame(piece, again)) return false;
  }
  return true;
}

function areSame(piece: Piece, records: Records): boolean {
  let index = 0;
  for (const cursor = records.cursor(); cursor.next(); index++) {
    const { data, start, end } = cursor;
    if (index === piece.count || data.compare(piece.data, piece.startOf(index), piece.endOf(index), start, end) !== 0)
      return false;
  }
  return index === piece.count;
}
