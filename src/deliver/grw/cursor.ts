/** Where a program stands in the database: a record, and an occurrence of each thing that repeats within it. */
import type { Instant } from '../../sim/time.js';
import type { Database, Kind, Records } from '../database.js';
import type { BundleDefinition, Recipient } from '../definitions.js';
import type { Detail, Generation } from '../history.js';
import { reportsByDistribution } from '../listings.js';

export const SEQUENCES = { JOB: 'JOB', RID: 'REPORT', BID: 'BUNDLE', DID: 'DISTRIBUTION' } as const;
export type Sequence = keyof typeof SEQUENCES;

/** What an occurrence of each group is. */
export interface Groups {
  RID: string;
  BID: string;
  DISTID: Recipient;
  HIST: Generation;
  BHIST: Generation;
  HDN: Detail;
  BHDN: Detail;
  A: string;
  BA: string;
  INST: string;
  BINST: string;
  TEXT: Records['REPORT']['tests'][number];
  VARNAME: never;
}
export type Group = keyof Groups;

/** Outermost first. Each occurrence of one is a record of its own, unless the program steps through it with NEXT. */
export const RECORD_GROUPS: Group[] = ['RID', 'BID', 'DISTID', 'HIST', 'BHIST', 'HDN', 'BHDN'];

export interface Position {
  readonly id: string;
  readonly occurrences: Readonly<Partial<Record<Group, number>>>;
}

/** The group within which each repeats, if any. */
function parentsIn(sequence: Sequence): Record<Group, Group | false> {
  const isOwn = sequence === 'BID' || sequence === 'DID';
  // prettier-ignore
  return {
    RID: false, BID: sequence !== 'BID' && 'RID', DISTID: !isOwn && 'RID', HIST: 'RID', BHIST: 'BID', HDN: 'HIST', BHDN: 'BHIST',
    A: 'DISTID', BA: 'BID', INST: 'RID', BINST: 'BID', TEXT: 'RID', VARNAME: 'RID',
  };
}

export const GROUPS = Object.keys(parentsIn('RID')) as Group[];

/** Nearest first. */
export function ancestorsOf(group: Group, sequence: Sequence): Group[] {
  const parent = parentsIn(sequence)[group];
  return parent ? [parent, ...ancestorsOf(parent, sequence)] : [];
}

export class Cursor {
  position: Position = { id: '', occurrences: {} };
  /** Nothing changes the database while a program runs. */
  private readonly read = new Map<string, unknown>();

  constructor(
    readonly database: Database,
    private readonly sequence: Sequence,
    readonly isPrevious: boolean,
    readonly now: Instant,
  ) {}

  find<K extends Kind>(kind: K, id: string | undefined): Records[K] | undefined {
    return id === undefined ? undefined : this.once(`${kind}:${id}`, () => this.database.find(kind, id));
  }

  get job(): Records['JOB'] | undefined {
    return this.find('JOB', this.sequence === 'JOB' ? this.position.id : this.report?.job);
  }

  get report(): Records['REPORT'] | undefined {
    return this.find('REPORT', this.current('RID'));
  }

  get bundle(): BundleDefinition | undefined {
    return this.find('BUNDLE', this.current('BID'));
  }

  get distribution(): Records['DISTRIBUTION'] | undefined {
    return this.find('DISTRIBUTION', this.current('DISTID')?.id);
  }

  get beginMinute(): number {
    return this.once('BEGINDAY', () => this.database.parameters.BEGINDAY);
  }

  current<G extends Group>(group: G): Groups[G] | undefined {
    return this.all(group)[this.position.occurrences[group] ?? 0];
  }

  all<G extends Group>(group: G): readonly Groups[G][] {
    return this.lists[group]() ?? [];
  }

  /** What repeats within it starts again. */
  next(group: Group): void {
    const { id, occurrences } = this.position;
    const others = Object.entries(occurrences).filter(
      ([other]) => !ancestorsOf(other as Group, this.sequence).includes(group),
    );
    this.position = { id, occurrences: { ...Object.fromEntries(others), [group]: (occurrences[group] ?? 0) + 1 } };
  }

  /** A group that has no occurrences still gives one record, in which its fields are blank. */
  *positions(start: Position, groups: readonly Group[]): Generator<Position> {
    const [group, ...inner] = groups;
    if (!group) {
      yield start;
      return;
    }
    this.position = start;
    const count = Math.max(1, this.all(group).length);
    for (let at = 0; at < count; at++)
      yield* this.positions({ id: start.id, occurrences: { ...start.occurrences, [group]: at } }, inner);
  }

  private readonly lists: { [G in Group]: () => readonly Groups[G][] | undefined } = {
    RID: () => {
      const { id } = this.position;
      if (this.sequence === 'DID') return this.once('XREF', () => reportsByDistribution(this.database)).get(id);
      return this.sequence === 'RID' ? [id] : this.find(SEQUENCES[this.sequence], id)?.reports;
    },
    BID: () => {
      if (this.sequence === 'BID') return [this.position.id];
      const report = this.current('RID') ?? '';
      return this.once(`BUNDLES:${report}`, () => this.database.bundlesOf(report).map(({ id }) => id));
    },
    DISTID: () => {
      const { id } = this.position;
      if (this.sequence !== 'BID') return this.sequence === 'DID' ? [{ id }] : this.report?.recipients;
      return this.once(`MASKS:${id}`, () => this.bundle?.distributions.map((mask) => ({ id: mask })));
    },
    HIST: () => this.find('REPORT HISTORY', this.current('RID'))?.generations,
    BHIST: () => this.find('BUNDLE HISTORY', this.current('BID'))?.generations,
    HDN: () => this.current('HIST')?.details,
    BHDN: () => this.current('BHIST')?.details,
    A: () => this.distribution?.address,
    BA: () => this.find('DISTRIBUTION', this.bundle?.addressee)?.address,
    INST: () => this.report?.instructions,
    BINST: () => this.bundle?.instructions,
    TEXT: () => this.report?.tests,
    VARNAME: () => [],
  };

  private once<T>(key: string, read: () => T): T {
    if (!this.read.has(key)) this.read.set(key, read());
    return this.read.get(key) as T;
  }
}
