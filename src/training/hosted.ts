/** A trainee's system on disk, which is open, and whose clock runs, only while somebody is at it. */
import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { STORE_FILE, System } from '../api/system.js';
import { onFile } from '../base/host-files.js';
import { makePrivateFolder } from '../base/private-files.js';
import { pace } from '../serving/pacer.js';

/** The use of an open system, until it is given up or the system is taken away. */
export interface Lease<T> {
  readonly value: T;
  readonly isLost: () => boolean;
  release(): void;
}

export class Hosted<T extends { system: System }> {
  private open: { value: T; users: number; stop: AbortController } | undefined;

  constructor(
    private readonly folder: string,
    /** Adds to a system that has just been opened. */
    private readonly addTraining: (system: System) => T,
    private readonly onError: (error: unknown) => void,
  ) {}

  get exists(): boolean {
    return existsSync(join(this.folder, STORE_FILE));
  }

  /** Replaces it with a copy of the system in another folder, which is closed. */
  copyFrom(template: string): void {
    this.remove();
    onFile(this.folder, () => {
      const partial = join(this.folder, 'partial');
      makePrivateFolder(this.folder);
      copyFileSync(join(template, STORE_FILE), partial);
      renameSync(partial, join(this.folder, STORE_FILE));
    });
  }

  lease(): Lease<T> {
    const open = (this.open ??= this.start());
    const isLost = (): boolean => this.open !== open;
    let isHeld = true;
    open.users++;
    return {
      value: open.value,
      isLost,
      release: () => {
        if (isHeld && --open.users === 0 && !isLost()) this.close();
        isHeld = false;
      },
    };
  }

  use<R>(work: (value: T) => R): R {
    const lease = this.lease();
    try {
      return work(lease.value);
    } finally {
      lease.release();
    }
  }

  close(): void {
    this.open?.stop.abort();
    this.open?.value.system.close();
    this.open = undefined;
  }

  remove(): void {
    this.close();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private start(): NonNullable<typeof this.open> {
    const system = System.open({ data: this.folder });
    const stop = new AbortController();
    try {
      const value = this.addTraining(system);
      const { sessions } = system.parts.interpreter;
      const isDeserted = (): boolean => sessions.size > 0 && [...sessions].every(({ isAway }) => isAway);
      void pace(system.parts, stop.signal, this.onError, isDeserted);
      return { value, users: 0, stop };
    } catch (error) {
      system.close();
      throw error;
    }
  }
}
