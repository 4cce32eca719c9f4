/** RMORPT's listings, declared as reports so that the command line can run them. */
import { report, type Report } from '../ca7/reports/report.js';
import { Databases } from '../deliver/database.js';
import { databaseName } from '../deliver/definitions.js';
import { LISTINGS } from '../deliver/listings.js';
import { CONTROL } from '../deliver/messages.js';
import { titleLine } from '../deliver/title.js';
import { optional } from '../syntax/statement.js';

export const DELIVER_REPORTS: Report[] = LISTINGS.map((listing, at) =>
  report({
    name: listing.name,
    aliases: [`RMORPT${at + 1}`],
    title: listing.title,
    keywords: { NAME: optional(databaseName, 'The Deliver database, if there is more than one.') },
    titleLines: (page, { ca7 }) => [titleLine(listing.name, listing.title, ca7.clock.now, page)],
    tables({ NAME }, { ca7 }) {
      const databases = new Databases(ca7.store, ca7.host.dataSets);
      const names = NAME === undefined ? databases.names() : [NAME];
      if (names.length !== 1)
        throw CONTROL.missing({ what: names.length > 1 ? `NAME, ONE OF ${names.join(', ')},` : 'A DELIVER DATABASE' });
      return [{ ...listing.table(databases.open(names[0]!), ca7.clock.now), subtitle: `DATABASE ${names[0]}` }];
    },
  }),
);
