/** What a panel of links is about: a job, a data set or an input network. */
import type { Message } from '../../base/message.js';
import { dataSetName } from '../../datasets/names.js';
import type { FieldValues } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { optional, required, StatementError, type Keywords, type Values } from '../../syntax/statement.js';
import { integer, name } from '../../syntax/values.js';
import { dataSetNumber, jobName } from '../commands/types.js';
import type { Ca7 } from '../domain/ca7.js';
import { keyOf, type DataSetDefinition } from '../domain/database/data-sets.js';
import { DATABASE } from '../domain/database/messages.js';
import { indexName } from '../domain/networks/definition.js';

export interface Owner<K extends Keywords = Keywords> {
  /** These are also the panel's fields. */
  readonly keywords: K;
  /** `isAdding` says that a link is about to be added to it. */
  find(ca7: Ca7, values: Values<K>, isAdding: boolean): { key: string; fields: FieldValues; warning?: Message };
}

const JOB_KEYWORDS = { JOB: required(jobName, 'The job') };

export const jobOwner: Owner<typeof JOB_KEYWORDS> = {
  keywords: JOB_KEYWORDS,
  find({ database }, { JOB }) {
    if (!database.jobs.has(JOB)) throw DATABASE.jobNotFound({ job: JOB });
    return { key: JOB, fields: { JOB } };
  },
};

export const DATA_SET_KEYWORDS = {
  DSN: optional(dataSetName, 'The data set. OPT=A defines one that is not on DB.6'),
  DSNBR: optional(dataSetNumber, 'Or its number'),
};

/** `doubt` is there if the data set had to be defined, since its name may be a slip. */
export function dataSetNamed(
  { database, host }: Ca7,
  { DSN, DSNBR }: Values<typeof DATA_SET_KEYWORDS>,
  mayDefine: boolean,
): { dataSet: DataSetDefinition; doubt?: string } {
  const { dataSets } = database;
  if (DSN === undefined && DSNBR === undefined) throw new StatementError('missing', 'DSN or DSNBR is required');
  const isNew = mayDefine && DSN !== undefined && DSNBR === undefined && !dataSets.find(DSN);
  if (!isNew) return { dataSet: dataSets.get({ name: DSN, number: DSNBR }) };
  const isGenerationGroup = host.dataSets.catalog.find(DSN)?.kind === 'GDG';
  return {
    dataSet: dataSets.add(DSN, { isGenerationGroup }, database.stamp('DBM')),
    doubt: `WARNING: ${DSN} WAS NOT DEFINED, AND HAS BEEN ADDED`,
  };
}

export const dataSetOwner: Owner<typeof DATA_SET_KEYWORDS> = {
  keywords: DATA_SET_KEYWORDS,
  find(ca7, values, isAdding) {
    const { dataSet, doubt } = dataSetNamed(ca7, values, isAdding);
    const cause = isAdding && dataSet.type === 'PERM' ? 'WARNING: A PERM DATA SET TRIGGERS NOTHING' : doubt;
    return {
      key: keyOf(dataSet),
      fields: { DSN: dataSet.name, DSNBR: zeroPadded(dataSet.number, 6) },
      ...(cause && { warning: DATABASE.triggerWarning({ cause }) }),
    };
  },
};

const NETWORK_KEYWORDS = {
  NWK: optional(name(), 'The input network'),
  DSNBR: optional(integer(1, 999_999), 'Or its number'),
};

export const networkOwner: Owner<typeof NETWORK_KEYWORDS> = {
  keywords: NETWORK_KEYWORDS,
  find({ database: { networks } }, { NWK, DSNBR }) {
    if (NWK === undefined && DSNBR === undefined) throw new StatementError('missing', 'NWK or DSNBR is required');
    const network = networks.get(NWK ?? networks.numbered(DSNBR, DSNBR)[0]?.name ?? `NUMBER ${DSNBR}`, 'INPUT');
    if (network.number !== (DSNBR ?? network.number))
      throw new StatementError('conflict', `DSNBR ${DSNBR} is not ${NWK}`);
    return { key: indexName(network.name), fields: { NWK: network.name, DSNBR: zeroPadded(network.number, 6) } };
  },
};

/** When a name or its DSNBR is typed over, the other belongs to the data set or network that was on show. */
export function withoutStaleName(values: FieldValues, shown: FieldValues, suffix = ''): FieldValues {
  const name = `${'NWK' in values ? 'NWK' : 'DSN'}${suffix}`;
  const number = `DSNBR${suffix}`;
  const isNew = (field: string): boolean => Boolean(values[field]) && values[field] !== shown[field];
  return isNew(name) === isNew(number) ? values : { ...values, [isNew(name) ? number : name]: undefined };
}
