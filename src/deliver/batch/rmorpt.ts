/** RMORPT prints the numbered listings. */
import { printPages } from '../../print/pages.js';
import { integer } from '../../syntax/values.js';
import { operandOf } from '../control.js';
import { LISTINGS } from '../listings.js';
import { titleLine } from '../title.js';
import type { Utility } from './utility.js';

export const rmorpt: Utility = {
  name: 'RMORPT',
  title: 'BATCH REPORTING',
  run(session) {
    const { now } = session.step;
    const reports: string[][] = [];
    session.obey({
      NAME: session.name,
      REPORT(statement) {
        const listing = LISTINGS[operandOf(statement, integer(1, LISTINGS.length)) - 1]!;
        const { name, title } = listing;
        const tables = [{ ...listing.table(session.database, now), subtitle: `DATABASE ${session.databaseName}` }];
        reports.push(
          printPages({ name, title, madeAt: now, tables, titleLines: (page) => [titleLine(name, title, now, page)] }),
        );
      },
    });
    for (const pages of reports) session.printPages(pages);
  },
};
