/** Carries out one copy step. */
import type { Entry, NonVsam } from '../../datasets/entries.js';
import { completeFormat, isFixed, mergeFormats, type RecordFormat } from '../../datasets/format.js';
import type { File, Step } from '../../jes/programs/program.js';
import { Failure, notSupported, type Listing } from '../listing.js';
import { invalidParameter, type CopyStep, type Parm, type Selection } from './control.js';

const WARNING = 4;

interface Library {
  file: File;
  entry: Entry<NonVsam>;
}

export class Copy {
  private readonly output: Library = this.library(this.request.outputDd);

  constructor(
    private readonly step: Step,
    private readonly listing: Listing,
    private readonly request: CopyStep,
    private readonly parm: Parm,
  ) {}

  perform(): number {
    const inputs = this.request.sources.map(({ ddName, replace }) => ({ ...this.library(ddName), replace }));
    const selected = this.selections(inputs[0]!);
    let sought = selected;

    for (const input of inputs) {
      if (input.entry.id === this.output.entry.id) {
        this.compress(selected);
        continue;
      }
      const { contents } = this.step.dataSets;
      this.step.dataSets.access.require(input.entry.name, undefined, 'READ');
      const isThere = ({ name }: Selection): boolean => contents.has(input.entry, name);
      const chosen = selected.length > 0 ? sought.filter(isThere) : this.allBut(contents.members(input.entry));
      this.copyFrom(input, chosen, input.replace);
      sought = sought.filter((selection) => !isThere(selection));
    }
    for (const { name } of sought) {
      this.listing.print(`IEB177I ${name.padEnd(8)} WAS SELECTED BUT NOT FOUND IN ANY INPUT DATA SET`);
    }
    return sought.length > 0 ? WARNING : 0;
  }

  /** A member on the input's DD statement is as good as a SELECT. */
  private selections({ file: { member } }: Library): Selection[] {
    const { selected, excluded } = this.request;
    if (member === undefined || selected.size + excluded.length > 0) return [...selected.values()];
    return [{ name: member, newName: this.output.file.member ?? member, replace: false }];
  }

  private allBut(members: readonly string[]): Selection[] {
    const excluded = new Set(this.request.excluded);
    const kept = members.filter((name) => !excluded.has(name));
    return kept.map((name) => ({ name, newName: name, replace: false }));
  }

  /** Libraries here never hold dead space. */
  private compress(selected: readonly Selection[]): void {
    if (selected.length > 0) throw invalidParameter('MEMBERS CANNOT BE SELECTED FROM THE OUTPUT LIBRARY ITSELF');
    this.listing.print(`IEB1018I COMPRESSING  PDS  OUTDD=${describe(this.output)}`, '0');
    this.listing.print('IEB153I ALL MEMBERS COMPRESSED-ALL WERE ORIGINALLY COMPRESSED');
  }

  private copyFrom(input: Library, selections: readonly Selection[], replacesAll: boolean): void {
    const { listing, output } = this;
    const where = `FROM INPUT DATA SET REFERENCED BY ${input.file.ddName}`;
    listing.print(`IEB1013I COPYING FROM PDS   INDD=${describe(input)}`, '0');
    listing.print(`IEB1014I           TO PDS  OUTDD=${describe(output)}`);
    const format = this.outputFormat(input);
    const listsMembers = this.request.listsMembers ?? this.parm.listsMembers;
    let count = 0;

    for (const { name, newName, replace } of selections) {
      const mayReplace = replace || replacesAll || this.parm.replace;
      if (!mayReplace && this.step.dataSets.contents.has(output.entry, newName)) {
        listing.print(`IEB1067I ${newName.padEnd(8)} NOT COPIED BECAUSE IT ALREADY EXISTS IN THE OUTPUT DATA SET`);
        continue;
      }
      this.copyMember(input.file.atMember(name), newName, format);
      if (++count === 1 && listsMembers) listing.print(`IEB167I FOLLOWING MEMBER(S) COPIED ${where}`);
      const id = name === newName ? 'IEB154I' : 'IEB155I';
      const remark = name === newName ? '' : ' AND IS A NEW NAME';
      if (listsMembers) listing.print(`${id} ${newName.padEnd(8)} HAS BEEN SUCCESSFULLY COPIED${remark}`);
    }
    listing.print(
      count > 0
        ? `IEB1098I ${count} OF ${selections.length} MEMBERS COPIED ${where}`
        : `IEB159I NO MEMBERS COPIED ${where}`,
    );
  }

  private copyMember(source: File, name: string, format: RecordFormat): void {
    const records = source.open();
    const writer = this.output.file.atMember(name).openOutput(format);
    writer.writeAll(records);
    writer.close();
  }

  private outputFormat({ file }: Library): RecordFormat {
    const input = completeFormat(file.format);
    const own = this.output.file.format;
    const format = completeFormat(mergeFormats(own, own.lrecl ? { recfm: input.recfm } : input));
    if (!own.lrecl && !own.blksize)
      this.listing.print('IEB1160I OUTPUT DATASET RECFM/LRECL/BLKSIZE COPIED FROM INPUT DATASET');
    if (format.recfm[0] !== input.recfm[0]) {
      throw new Failure(`IEB127I RECFM INCOMPATIBLE - INPUT RECFM=${input.recfm} OUTPUT RECFM=${format.recfm}`);
    }
    if (isFixed(input) ? format.lrecl !== input.lrecl : format.lrecl < input.lrecl) {
      throw new Failure(`IEB124I INVALID LRECL - INPUT (${input.lrecl}) DOES NOT SUIT (${format.lrecl}).`);
    }
    return format;
  }

  private library(ddName: string): Library {
    const file = this.step.dd(ddName);
    if (!file) throw new Failure(`IEB157I DD STATEMENT ${ddName} NOT FOUND`);
    const [entry, second] = file.dataSets;
    const unusable = (detail: string): Failure => new Failure(`IEB172I ${ddName} COULD NOT BE OPENED`, detail);
    if (entry?.kind === 'PS')
      throw unusable(`${entry.name} IS SEQUENTIAL, AND ${notSupported('UNLOADING OR LOADING')}`);
    if (entry?.kind !== 'PO') throw unusable('IT IS NOT A LIBRARY');
    if (second) throw unusable('IT IS A CONCATENATION: GIVE EACH LIBRARY ITS OWN DD NAME IN INDD');
    return { file, entry };
  }
}

function describe({ file, entry }: Library): string {
  return `${file.ddName.padEnd(8)} VOL=${entry.volume} DSN=${entry.name}`;
}
