import type { Parts } from '../../system/parts.js';
import { writeSiteFolder } from '../builder.js';
import { siteOfSystem, type ExportSummary } from './export.js';

export function creationFlags({ at, seed }: ExportSummary): string {
  return seed === 1 ? `--at ${at}` : `--at ${at} --seed ${seed}`;
}

export function exportSite(parts: Parts, folder: string): ExportSummary {
  const { site, summary } = siteOfSystem(parts);
  writeSiteFolder(folder, site, [
    '# An exported site',
    '',
    `This is a ca7sim system as it stood at ${summary.at}, without its queues, spool and logs. To go on from there:`,
    '',
    `    ca7sim serve --site THIS-FOLDER --data NEW-FOLDER ${creationFlags(summary)}`,
    '',
    'The decks in `CA7.DEFINE` hold the definitions. The schedules are resolved for the months that they were then.',
    'For a later year, enter `RESOLV,JOB=*,TEST=NO`.',
    ...(summary.warnings.length > 0 ? ['', '## Left out or changed', ''] : []),
    ...summary.warnings.map((warning) => `- ${warning}`),
  ]);
  return summary;
}
