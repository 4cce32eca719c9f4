/** The data sets that a learned site's JCL names. Each is there from the start, so that any job can be the first. */
import { DESCRIPTOR_BYTES, LONGEST_RECORD, recordFormat } from '../../datasets/format.js';
import { generationName } from '../../datasets/names.js';
import { comment, statement } from '../../syntax/cards.js';
import type { Names } from './names.js';
import type { Use } from './runs.js';

interface Stock {
  name: string;
  isLibrary: boolean;
  isVsam: boolean;
  members: Set<string>;
  /** For a group, the furthest back and forward that JCL reaches. */
  reach: { back: number; forward: number } | undefined;
  format: Use['format'];
}

const LEAST_LIMIT = 5;

export class Inventory {
  private readonly stock = new Map<string, Stock>();

  constructor(
    private readonly names: Names,
    uses: Iterable<Use>,
  ) {
    for (const use of uses) if (use.kind !== 'temporary') this.add(use);
  }

  /** As DSN gives it. A whole library cannot be read or written as a file. */
  reference(use: Use): { text: string; isFile: boolean } {
    const { name, isLibrary, reach } = this.stock.get(keyOf(use))!;
    if (reach) return { text: `${name}(${use.generation > 0 ? '+' : ''}${use.generation})`, isFile: true };
    if (use.member) return { text: `${name}(${this.names.of('member', use.member)})`, isFile: true };
    return { text: name, isFile: !isLibrary };
  }

  /** Undefined for one that is in no JCL. */
  nameOf(recorded: string): string | undefined {
    return (this.stock.get(`group ${recorded}`) ?? this.stock.get(`single ${recorded}`))?.name;
  }

  get size(): number {
    return this.stock.size;
  }

  /** For SYS1.PARMLIB(MACHINE). */
  statements(): string[] {
    return [...this.stock.values()].flatMap(({ name: NAME, isLibrary, isVsam, reach, format }) => {
      if (reach) return statement('GDG', { NAME, LIMIT: Math.max(LEAST_LIMIT, reach.back + reach.forward + 1) });
      if (isLibrary) return [];
      const note = isVsam ? comment('Recorded as VSAM. A sequential data set stands in for it.') : [];
      return [...note, ...statement('DATASET', { NAME, RECFM: format?.recfm, LRECL: format?.lrecl ?? 80 })];
    });
  }

  /** The members and generations, whose files are empty. */
  *files(): Generator<string> {
    for (const { name, isLibrary, members, reach } of this.stock.values()) {
      if (isLibrary) for (const member of members.size > 0 ? members : ['$EMPTY']) yield `${name}(${member})`;
      for (let number = 1; reach && number <= reach.back + 1; number++) yield generationName(name, number);
    }
  }

  private add(use: Use): void {
    const isGroup = use.kind === 'group';
    const stock = this.stock.get(keyOf(use)) ?? {
      name: this.names.dataSet(use.name, isGroup),
      isLibrary: false,
      isVsam: use.kind === 'vsam',
      members: new Set(),
      reach: isGroup ? { back: 0, forward: 0 } : undefined,
      format: usable(use.format),
    };
    this.stock.set(keyOf(use), stock);
    stock.isLibrary ||= use.kind === 'library';
    if (use.member) stock.members.add(this.names.of('member', use.member));
    stock.reach &&= {
      back: Math.max(stock.reach.back, -use.generation),
      forward: Math.max(stock.reach.forward, use.generation),
    };
  }
}

const keyOf = ({ kind, name }: Use): string => `${kind === 'group' ? 'group' : 'single'} ${name}`;

function usable(format: Use['format']): Use['format'] {
  const isSound = format && recordFormat.parse(format.recfm) && /^[FV]/.test(format.recfm);
  return isSound && format.lrecl > DESCRIPTOR_BYTES && format.lrecl <= LONGEST_RECORD ? format : undefined;
}
