import type { Volumes } from '../../../datasets/volumes.js';
import { Setting } from '../../../sim/setting.js';
import type { Store } from '../../../sim/store.js';
import { UTILITY } from './messages.js';

const firstQualifier = (name: string): string => name.split('.')[0]!;

/** The disks that the utilities may use, and the high-level indexes that are connected to them. */
export class VolumeAccess {
  /** CA-7 starts with every disk, as if its JCL had a U7volser statement for each. */
  private readonly released = new Setting<string[]>(this.store, 'ca7.releasedVolumes', []);
  private readonly connections = new Setting<Record<string, string>>(this.store, 'ca7.connectedIndexes', {});

  constructor(
    private readonly store: Store,
    private readonly volumes: Volumes,
  ) {}

  get available(): string[] {
    return this.volumes.disks.get().filter((disk) => !this.released.get().includes(disk));
  }

  /** The disk of each index that is connected. */
  get connected(): Readonly<Record<string, string>> {
    return this.connections.get();
  }

  require(volume: string): string {
    if (!this.volumes.isDisk(volume)) throw UTILITY.noDisk({ volume });
    if (!this.available.includes(volume)) throw UTILITY.unavailable({ volume });
    return volume;
  }

  /** The volumes of a VOL operand, which may be ALL. */
  chosen(volumes: readonly string[]): string[] {
    return volumes.join() === 'ALL' ? this.available : [...new Set(volumes)].map((volume) => this.require(volume));
  }

  allocate(volume: string): void {
    if (!this.volumes.isDisk(volume)) throw UTILITY.noDisk({ volume });
    if (this.available.includes(volume)) throw UTILITY.exists({ name: `VOLUME ${volume}`, place: 'AVAILABLE TO CA-7' });
    this.released.set(this.released.get().filter((each) => each !== volume));
  }

  release(volume: string): void {
    if (this.released.get().includes(volume)) throw UTILITY.exists({ name: `VOLUME ${volume}`, place: 'DEALLOCATED' });
    this.released.set([...this.released.get(), this.require(volume)]);
  }

  connectionOf(index: string): string {
    const volume = this.connections.get()[index];
    if (!volume) throw UTILITY.notFound({ name: `INDEX ${index}`, place: 'AMONG THOSE THAT ARE CONNECTED' });
    return volume;
  }

  connect(index: string, volume: string): void {
    const old = this.connections.get()[index];
    if (old) throw UTILITY.exists({ name: `INDEX ${index}`, place: `CONNECTED TO ${old}` });
    this.connections.set({ ...this.connections.get(), [index]: this.require(volume) });
  }

  disconnect(index: string): void {
    this.connectionOf(index);
    this.connections.set(Object.fromEntries(Object.entries(this.connections.get()).filter(([each]) => each !== index)));
  }

  /** A search from the residence volume, which is the first disk, reaches every name. One from another disk reaches only those connected to it. */
  requireCatalog(name: string, volume: string | undefined): void {
    if (volume === undefined || volume === 'SYSRES' || volume === this.volumes.disks.get()[0]) return;
    const index = firstQualifier(name);
    if (this.connections.get()[index] !== this.require(volume))
      throw UTILITY.notFound({ name: `INDEX ${index}`, place: `IN THE CATALOG ON ${volume}` });
  }
}
