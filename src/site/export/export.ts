/** A running system as a site, from which another can be created. */
import { isDeepStrictEqual } from 'node:util';
import { DECK_LIBRARY } from '../../ca7/domain/security/member.js';
import { LOCKED, OPEN_POLICY } from '../../ca7/domain/security/policy.js';
import { unloadAll } from '../../deliver/unloading.js';
import type { Intent } from '../../security/subjects.js';
import { formatIso } from '../../sim/time.js';
import { RECORDING_DATA_SET } from '../../smf/log.js';
import { statement } from '../../syntax/cards.js';
import type { Parts } from '../../system/parts.js';
import { SiteBuilder, type Chunks } from '../builder.js';
import type { SiteContents } from '../folder.js';
import { SECURITY_MEMBER } from '../security.js';
import { MEMBERS } from '../site.js';
import { exportCatalog } from './catalog.js';
import { DatabaseExport } from './database.js';
import { leftOut } from './left-out.js';
import { exportMembers } from './members.js';

export interface ExportSummary {
  /** The time at which a system made from the site takes up where this one is. */
  at: string;
  /** With which it draws as this one does. */
  seed: number;
  jobs: number;
  files: number;
  /** What was left out or changed. */
  warnings: string[];
}

/** The data sets are read as their files are written, which must be before the system changes. */
export function siteOfSystem(parts: Parts): { site: SiteContents<Chunks>; summary: ExportSummary } {
  const { dataSets, ca7, clock } = parts;
  const site = new SiteBuilder();
  const warnings = [] as string[];
  const warn = (text: string): void => void warnings.push(text);
  const described = exportCatalog(dataSets, site, [RECORDING_DATA_SET, DECK_LIBRARY], warn);
  for (const [name, cards] of unloadAll(parts.deliver.databases)) site.text(name, cards);
  site.remove(MEMBERS.define);
  exportMembers(parts, site, described, warn);
  site.text(SECURITY_MEMBER, securityMember(parts, warn));
  site.decks(new DatabaseExport(ca7, warn).write());
  leftOut(parts).forEach(warn);

  const { contents } = site;
  const counts = { jobs: ca7.database.jobs.matching('*').length, files: contents.files.length };
  return { site: contents, summary: { at: formatIso(clock.now), seed: parts.chance.seed.get(), ...counts, warnings } };
}

/** No password and no hash is written. An operator who has one is locked out until given another. */
function securityMember({ ca7: { security } }: Parts, warn: (text: string) => void): string[] {
  const { levels, resources, trustsJobUser, defaultOperator } = security.policy.get();
  const { dataSetRules = [], surrogates = [], outputReaders = [] } = security.policy.get();
  const list = (values: readonly unknown[] = []): string | false => values.length > 0 && `(${values.join()})`;
  const locked = security.operators.all.filter(({ hash }) => hash !== undefined).map(({ name }) => name);
  if (locked.length > 0) warn(`passwords are not exported, so set new ones with ca7sim operator: ${locked.join(', ')}`);
  return [
    ...security.operators.all.flatMap((operator) =>
      statement('SECURITY', {
        OPID: operator.name,
        PASSWORD: operator.hash !== undefined && LOCKED,
        USRID: operator.uid,
        APLID: list(Object.entries(operator.levels).map((pair) => `(${pair.join()})`)) || '(SCO0,0)',
        COIDS: list(operator.coids),
        RESOURCE: list(operator.resources),
      }),
    ),
    ...Object.entries(levels).flatMap(([need, LEVEL]) => {
      const [first, second] = need.split(' ');
      return second
        ? statement('FUNCTION', { PANEL: first, NAME: second, LEVEL })
        : statement('COMMAND', { NAME: first, LEVEL });
    }),
    ...Object.entries(isDeepStrictEqual(resources, OPEN_POLICY.resources) ? {} : resources).flatMap(([NAME, UID]) =>
      statement('RESOURCE', { NAME, UID }),
    ),
    ...dataSetRules.flatMap(({ mask, universal, users }) => {
      const having = (intent: Intent): string | false =>
        list(Object.keys(users).filter((user) => users[user] === intent));
      return statement('DATASET', {
        NAME: mask,
        UACC: universal,
        READ: having('READ'),
        UPDATE: having('UPDATE'),
        ALTER: having('ALTER'),
      });
    }),
    ...surrogates.flatMap(({ users, grantees }) => statement('SURROGAT', { USER: users, FOR: list(grantees) })),
    ...outputReaders.flatMap(({ users, grantees }) => statement('SPOOL', { USER: users, FOR: list(grantees) })),
    ...statement('JOBS', { USER: trustsJobUser ? 'YES' : 'NO', OPID: security.operators.find(defaultOperator)?.name }),
  ];
}
