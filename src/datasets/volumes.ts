import { Sequence, Setting } from '../sim/setting.js';
import type { Store } from '../sim/store.js';
import { hexPadded, zeroPadded } from '../syntax/columns.js';
import type { Catalog } from './catalog.js';
import { fileSequenceOf, type Entry, type NonVsam, type Place } from './entries.js';

export const DEFAULT_DISKS = ['WORK01', 'WORK02', 'WORK03', 'WORK04'];
const FIRST_DISK_ADDRESS = 0xa80;
const TAPE_ADDRESS = '0560';

export function isTapeUnit(unit: string | undefined): boolean {
  return unit !== undefined && /^(V?TAPE|CART|VTS|34\d\d|359\d)/.test(unit);
}

/** The disks that are online, and the pool of scratch tapes. */
export class Volumes {
  readonly disks = new Setting<string[]>(this.store, 'volumes.disks', DEFAULT_DISKS);
  /** By volume, the id of a data set that takes up all its room for as long as it exists. */
  private readonly fillers = new Setting<Record<string, number>>(this.store, 'volumes.fillers', {});
  private readonly tapes = new Sequence(this.store, 'volumes.lastTape');

  constructor(
    private readonly store: Store,
    private readonly catalog: Catalog,
  ) {}

  /** The disk asked for if it exists, or else the first that has room for the name. Undefined for a duplicate. */
  diskFor(name: string, wanted?: string): string | undefined {
    const disks = this.disks.get();
    const taken = this.catalog.everywhere(name).map(({ volume }) => volume);
    const free = (wanted !== undefined && disks.includes(wanted) ? [wanted] : disks).filter(
      (disk) => !taken.includes(disk),
    );
    return free.find((disk) => !this.isFull(disk)) ?? free[0];
  }

  fill({ id, volume }: Place): void {
    this.fillers.set({ ...this.fillers.get(), [volume]: id });
  }

  isFull(volume: string): boolean {
    const filler = this.fillers.get()[volume];
    return filler !== undefined && this.catalog.byId(filler) !== undefined;
  }

  scratchTape(): string {
    return `T${zeroPadded(this.tapes.next() % 100_000, 5)}`;
  }

  /** The data sets that can still be read from a tape. */
  filesOn(tape: string): Entry<NonVsam>[] {
    return this.catalog.onTapes().filter(({ volume, isOverwritten }) => volume === tape && !isOverwritten);
  }

  /** Writing a file of a tape destroys the one that stood there, and all after it. */
  overwriteFrom(written: Entry<NonVsam>): void {
    for (const file of this.filesOn(written.volume)) {
      if (file.id !== written.id && fileSequenceOf(file) >= fileSequenceOf(written))
        this.catalog.save({ ...file, isOverwritten: true });
    }
  }

  isDisk(volume: string): boolean {
    return this.disks.get().includes(volume);
  }

  /** The number of the device on which it is mounted. */
  addressOf(volume: string): string {
    const index = this.disks.get().indexOf(volume);
    return index < 0 ? TAPE_ADDRESS : hexPadded(FIRST_DISK_ADDRESS + index, 4);
  }
}
