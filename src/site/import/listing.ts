/** Takes the pages of an LJOB listing apart, into jobs and the lines of their sections. */
import { remembered } from '../../sim/remembered.js';
import { upperCase } from '../../syntax/statement.js';

export interface Line {
  /** From 1. */
  number: number;
  text: string;
}

/** Tells the user why a line, or a part of it, was not used. */
export type Complain = (line: Line, reason: string) => void;

/** By the words with which their titles begin. */
const SECTIONS = [
  ...(['JOB INFORMATION', 'SCHEDULES', 'TRIGGERED BY', 'TRIGGERED JOBS', 'STEP AND DD', 'REQUIREMENTS'] as const),
  ...(['VIRTUAL RESOURCES', 'SUCCESSOR JOBS', 'REPORT IDS', 'PROSE'] as const),
];
export type SectionName = (typeof SECTIONS)[number];

export interface JobRow extends Line {
  fields: Record<'library' | 'member' | 'system' | 'userId' | 'mainId' | 'steps', string | undefined>;
}

/** A job as it is listed once. One that is named only by the command above its sections has no row. */
export interface Entry {
  name: string;
  row: JobRow | undefined;
  sections: Partial<Record<SectionName, Line[]>>;
}

const ROW =
  /^(?<name>\S+) +(?<library>\d{1,3}) +(?<member>\S+) +(?:(?<system>\S+) +)?(?<userId>\d{1,3}) +(?<mainId>ALL|\/?SY\d) +\S+ +\S+ +(?<steps>\d+) +\d+ +\d+ +\d+\/\d+$/;
const RULE = /^-{3,} ?([A-Z][A-Z /]*?) ?-{3,}$/;
const COMMAND = /^1? ?LJOB(,|$)/;
const PAGE_HEADING = /DATE=\S+ +PAGE +\d+$|^JOB +-+JCL-+ /;
const LAST_HEADING = /^NAME +ID +MEMBER /;
/** What the batch terminal prints around a listing. */
const SURROUNDINGS = /^(\*|1?\/LOGO(N|FF)\b|SLIA-00 |CA-7\.02[34] )/;
/** No word of a listing is further from its neighbour, and no line is longer. */
const WIDEST = 133;

export function readEntries(texts: readonly string[], complain: Complain): Entry[] {
  const reader = new Reader(complain);
  const hasControl = texts.some((text) => /^1 ?LJOB/i.test(text));
  const control = hasControl ? /^([01+]|-(?!-))/ : /^[01+-](?= |$)/;
  // Most lines are the same from one job to the next.
  const formFor = remembered((text) => {
    const plain = text.replaceAll('\f', '').replaceAll('\xa0', ' ').replace(control, ' ');
    return formOf(withoutTabs(plain).trimEnd());
  });
  texts.forEach((text, index) => reader.read(index + 1, formFor(text)));
  return reader.entries;
}

/** What can be told of a line without knowing where it stands. */
interface LineForm {
  printed: string;
  /** In capitals, with no blanks at its ends. */
  text: string;
  indent: number;
  kind: 'too long' | 'command' | 'page heading' | 'last heading' | 'row' | 'rule' | 'other';
  /** The one whose rule it is. */
  section: SectionName | undefined;
}

function formOf(printed: string): LineForm {
  const text = upperCase(printed.trim());
  const kind = printed.length > WIDEST ? 'too long' : kindOf(text);
  const title = kind === 'rule' ? RULE.exec(text)![1]! : '';
  const section = SECTIONS.find((name) => title.startsWith(name));
  return { printed, text, indent: printed.search(/\S/), kind, section };
}

function kindOf(text: string): LineForm['kind'] {
  if (COMMAND.test(text)) return 'command';
  if (PAGE_HEADING.test(text)) return 'page heading';
  if (LAST_HEADING.test(text)) return 'last heading';
  if (ROW.test(text)) return 'row';
  return RULE.test(text) ? 'rule' : 'other';
}

function withoutTabs(text: string): string {
  if (!text.includes('\t')) return text;
  return text.split('\t').reduce((line, part) => line + ' '.repeat(8 - (line.length % 8)) + part);
}

class Reader {
  readonly entries: Entry[] = [];
  private entry: Entry | undefined;
  private section: SectionName | undefined;
  /** Where the rule of the section starts, which is the margin of prose. */
  private margin = 0;
  /** Blank lines among a page's headings are not prose. */
  private place: 'headings' | 'under headings' | 'body' = 'body';

  constructor(private readonly complain: Complain) {}

  read(number: number, { printed, text, indent, kind, section }: LineForm): void {
    const line = { number, text: printed };
    const { place } = this;
    if (text !== '' || place === 'under headings') this.place = 'body';
    if (text === '') return place === 'body' && this.section === 'PROSE' ? this.add(line, '') : undefined;
    if (kind === 'too long') return this.complain(line, 'it is too long to be a line of a listing');

    const isNewSection = section !== undefined && !this.entry?.sections[section];
    if (this.section === 'PROSE' && this.margin > 3 && indent >= this.margin && !isNewSection)
      return this.add(line, line.text.slice(this.margin));

    if (kind === 'command') this.command(text);
    else if (kind === 'page heading') this.place = 'headings';
    else if (kind === 'last heading') this.place = 'under headings';
    else if (kind === 'row') this.row(line, ROW.exec(text)!.groups!);
    else if (kind === 'rule' && this.entry) this.open(line, section, indent);
    else if (text.startsWith('SLIA-00 ')) this.section = undefined;
    else if (this.section === 'PROSE' && indent >= this.margin - 2) this.add(line, line.text.trim());
    else if (!SURROUNDINGS.test(text)) this.other(line, text);
  }

  /** The command is repeated on each page, so only one that names another job ends an entry. */
  private command(text: string): void {
    const name = /,JOB=([^\s,*]+)(,|\s|$)/.exec(text)?.[1];
    this.place = 'headings';
    if (name !== undefined && name !== this.entry?.name) this.begin(name, undefined);
  }

  private row({ number, text }: Line, fields: Record<string, string>): void {
    this.begin(fields.name!, { number, text, fields });
  }

  private begin(name: string, row: JobRow | undefined): void {
    this.entries.push((this.entry = { name, row, sections: {} }));
    this.section = undefined;
  }

  private open(line: Line, section: SectionName | undefined, margin: number): void {
    this.section = section;
    this.margin = margin;
    if (section) this.entry!.sections[section] ??= [];
    else this.complain(line, 'this section is not known');
  }

  /** A damaged row ends the entry above it, whose job would otherwise be given the next one's sections. */
  private other(line: Line, text: string): void {
    if (/^\S+ +\d{3} .* \d{5}\/\d{4}$/.test(text) || (this.margin > 3 && /^ {0,2}\S+ +\d{3} /.test(line.text))) {
      this.entry = undefined;
      this.section = undefined;
      this.complain(line, "it looks like a job's row, but its columns cannot be read");
    } else if (this.section && this.section !== 'PROSE') this.add(line, text);
    else this.complain(line, 'it is in no known section of a job');
  }

  private add({ number }: Line, text: string): void {
    this.entry!.sections[this.section!]!.push({ number, text });
  }
}
