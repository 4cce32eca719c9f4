/** A member of a library, or a sequential data set, as DB.7 and the JCL inquiries reach it. */
import { CARD_COLUMNS } from '../../../base/encodings.js';
import { isNonVsam, type Entry, type NonVsam } from '../../../datasets/entries.js';
import { capacityOf, completeFormat, firstUnprintable, recordToText, textToRecord } from '../../../datasets/format.js';
import type { Ca7 } from '../ca7.js';
import { checkLineCount } from '../editor/active-area.js';
import { OVERRIDE_LIBRARY, type JclLibrary } from './job-definition.js';
import { TEXT } from './text-messages.js';

/** With neither a data set nor a library, it is in the library of the job that is named as the member, or else in 0. */
export interface TextAddress {
  readonly member?: string | undefined;
  readonly dataSet?: string | undefined;
  readonly volume?: string | undefined;
  readonly library?: JclLibrary | undefined;
}

/** CA-Panvalet's form, and CA-Librarian's. */
const INCLUSION = /^(?: {7}\+\+INCLUDE|-INC) +(\S+)/;

export class TextFile {
  private readonly entry: Entry<NonVsam>;
  private readonly member: string;

  constructor(
    private readonly ca7: Ca7,
    private readonly address: TextAddress,
  ) {
    const { catalog, volumes } = ca7.host.dataSets;
    const dataSet = dataSetAt(ca7, address);
    const { volume, member = '' } = address;
    const entry = volume ? catalog.everywhere(dataSet).find((each) => each.volume === volume) : catalog.find(dataSet);
    if (!entry) throw TEXT.noDataSet({ dataSet, place: volume ? `ON VOLUME ${volume}` : 'IN THE CATALOG' });
    const unsuitable = (cause: string): Error => TEXT.unsuitable({ dataSet, cause });
    if (!isNonVsam(entry)) throw unsuitable('IS NEITHER PARTITIONED NOR SEQUENTIAL');
    if (!volumes.isDisk(entry.volume)) throw unsuitable('IS NOT ON A DISK');
    if (entry.kind === 'PO' && !member) throw unsuitable('IS PARTITIONED, SO A MEMBER IS REQUIRED');
    if (entry.kind === 'PS' && member) throw unsuitable('IS SEQUENTIAL, AND HAS NO MEMBERS');
    this.entry = entry;
    this.member = member;
  }

  get name(): string {
    return this.member ? `${this.entry.name}(${this.member})` : this.entry.name;
  }

  get isMember(): boolean {
    return this.member !== '';
  }

  read(): string[] {
    this.checkExists();
    return this.ca7.host.dataSets.contents.read(this.entry, this.member)?.map(recordToText) ?? [];
  }

  /** The number of the first line in which `read` puts a period for a byte that has no glyph. */
  get firstBinaryLine(): number | undefined {
    return firstUnprintable(this.ca7.host.dataSets.contents.open(this.entry, this.member));
  }

  /** For the active area, which holds nothing wider. */
  readCards(): string[] {
    this.cardWidth();
    return this.read();
  }

  /** With each include statement replaced by that member of the same library. */
  readExpanded(outer: readonly string[] = []): string[] {
    if (outer.includes(this.member)) throw TEXT.badInclusion({ member: this.member });
    let count = 0;
    return this.read().flatMap((line) => {
      const member = INCLUSION.exec(line)?.[1];
      const included = member && new TextFile(this.ca7, { ...this.address, member });
      const lines = included ? included.readExpanded([...outer, this.member]) : [line];
      checkLineCount((count += lines.length));
      return lines;
    });
  }

  /** Either way replaces a sequential data set. */
  store(how: 'add' | 'replace', lines: readonly string[]): void {
    const { entry, member, ca7 } = this;
    if (how === 'add') this.checkFree(member);
    else this.checkExists();
    const width = this.cardWidth();
    const long = lines.findIndex(({ length }) => length > width);
    if (long >= 0)
      throw TEXT.unsuitable({ dataSet: entry.name, cause: `HAS ${width} COLUMNS, TOO FEW FOR LINE ${long + 1}` });
    const unprintable = this.firstBinaryLine;
    if (unprintable && lines.some((line) => line.includes('.'))) throw TEXT.unprintable({ line: unprintable });

    const format = completeFormat(entry.format);
    const records = lines.map((line) => textToRecord(line, format));
    ca7.host.dataSets.catalog.saveFormat(entry, format);
    ca7.host.dataSets.contents.write(entry, member, records);
    if (member && entry.catalogued) ca7.libraries.noteStored(entry.name, member);
    ca7.eventLog.add('JCL stored', { isOverride: entry.name === ca7.libraries.nameOf(OVERRIDE_LIBRARY) });
  }

  delete(): void {
    this.checkIsMember();
    this.ca7.host.dataSets.contents.deleteMember(this.entry, this.member);
  }

  rename(name: string): void {
    this.checkIsMember();
    this.checkFree(name);
    this.ca7.host.dataSets.contents.renameMember(this.entry, this.member, name);
  }

  private cardWidth(): number {
    const width = capacityOf(completeFormat(this.entry.format));
    if (width <= CARD_COLUMNS) return width;
    throw TEXT.unsuitable({ dataSet: this.entry.name, cause: `HAS RECORDS OF ${width} BYTES, WHICH ARE NOT CARDS` });
  }

  private checkIsMember(): void {
    if (!this.member)
      throw TEXT.unsuitable({ dataSet: this.entry.name, cause: 'IS SEQUENTIAL, AND THIS IS FOR MEMBERS' });
    this.checkExists();
  }

  private checkExists(): void {
    const { entry, member } = this;
    if (member && !this.ca7.host.dataSets.contents.has(entry, member))
      throw TEXT.noMember({ dataSet: entry.name, member });
  }

  private checkFree(member: string): void {
    const { entry } = this;
    if (member && this.ca7.host.dataSets.contents.has(entry, member))
      throw TEXT.memberExists({ dataSet: entry.name, member });
  }
}

function dataSetAt({ database, libraries }: Ca7, { member = '', dataSet, library: given }: TextAddress): string {
  if (dataSet !== undefined && given === undefined) return dataSet;
  const library = given ?? database.jobs.find(member)?.jclLibrary ?? 0;
  const name = libraries.nameOf(library);
  if (name === undefined) throw TEXT.noLibrary({ library });
  if ((dataSet ?? name) !== name) throw TEXT.otherDataSet({ library, dataSet: dataSet! });
  return name;
}
