/** The worker threads, which all the systems in a process share. */
import { deserialize } from 'node:v8';
import type { Piscina } from 'piscina';
import { inPackage } from '../base/package.js';

/** Further tasks wait. */
const MOST_THREADS = 2;

let opening: Promise<Piscina> | undefined;

/** An idle thread ends at once, which gives back the memory that a large report takes. */
async function openPool(): Promise<Piscina> {
  const { Piscina } = await import('piscina');
  const filename = inPackage('dist/bin/worker.mjs');
  return new Piscina({ filename, minThreads: 0, maxThreads: MOST_THREADS, idleTimeout: 0, execArgv: [] });
}

/** If the signal stops the task, this is settled only once its thread has let go of the store. */
export async function inThread<Result>(task: object, signal: AbortSignal): Promise<Result> {
  const pool = await (opening ??= openPool());
  let threads = pool.threads;
  const noteThreads = (): void => void (threads = pool.threads);
  signal.addEventListener('abort', noteThreads);
  try {
    return deserialize((await pool.run(task, { signal })) as Uint8Array) as Result;
  } finally {
    signal.removeEventListener('abort', noteThreads);
    const stopped = threads.filter((thread) => !pool.threads.includes(thread));
    await Promise.all(stopped.map((thread) => thread.terminate()));
  }
}
