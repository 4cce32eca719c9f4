import { keyOf } from '../../../datasets/vsam.js';
import { command, type Options } from '../command.js';
import { characters, dump, hex, pieces } from '../dump.js';
import { ddName, one } from '../language/constants.js';
import { choice, keyword } from '../language/parameters.js';
import { LINE_WIDTH } from '../listing.js';
import { access, CODE } from '../messages.js';
import { select, SELECTION, type Addressing, type Placed } from '../selection.js';

interface Layout {
  key(bytes: Buffer, options: Options): string;
  record(bytes: Buffer, options: Options): string[];
}

const LAYOUTS: Record<'CHARACTER' | 'HEX' | 'DUMP', Layout> = {
  CHARACTER: { key: characters, record: (bytes, options) => pieces(characters(bytes, options), LINE_WIDTH) },
  HEX: { key: hex, record: (bytes) => pieces(hex(bytes), LINE_WIDTH) },
  DUMP: { key: hex, record: dump },
};

export const print = command({
  verb: 'PRINT',
  parameters: { ...SELECTION, layout: choice('CHARACTER', 'HEX', 'DUMP'), output: keyword('OUTFILE', one(ddName)) },
  ignored: 'RLSSOURCE()',
  unsupported: 'DBCS INSERTSHIFT SKIPDBCSCHECK',
  run(values, context) {
    const { files, options } = context;
    const { name, addressing, chosen } = select(values, context);
    const layout = LAYOUTS[values.layout ?? 'DUMP'];
    let printed = 0;
    files.report(values.output, (report) => {
      report.newPage(`LISTING OF DATA SET -${name}`);
      for (const each of chosen) {
        if (++printed % 100 === 0) context.step.allowInterruption();
        const heading = pieces(
          identify(each, addressing, (key) => layout.key(key, options)),
          LINE_WIDTH,
        );
        [...heading, ...layout.record(each.record, options)].forEach((line, at) => report.line(line, at ? ' ' : '0'));
      }
    });
    context.listing.say(access.processed(printed));
    return printed === 0 ? CODE.warning : CODE.ok;
  },
});

function identify({ record, number, address }: Placed, addressing: Addressing, show: (key: Buffer) => string): string {
  switch (addressing.by) {
    case 'KEY':
      return `KEY OF RECORD - ${show(keyOf(record, addressing.key))}`;
    case 'ADDRESS':
      return `RBA OF RECORD - ${address}`;
    case 'NUMBER':
      return `RELATIVE RECORD NUMBER - ${number}`;
    case 'SEQUENCE':
      return `RECORD SEQUENCE NUMBER - ${number}`;
  }
}
