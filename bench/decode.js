/** Decoding every record of a large dump, beside only finding where each starts. */
import { appendFileSync, createReadStream, rmSync } from 'node:fs';
import { join } from 'node:path';
import { decodeSmfRecord, readSmfDump, System } from '../dist/index.js';
import { apart, secondsFor } from './apart.js';
import { DAY_MS, largeSite, START } from './large-site.js';

const DUMP_BYTES = 1e9;

/** The records of a thousand jobs, again and again. */
export function writeDump(path) {
  const system = System.open({ site: largeSite(200), at: START });
  system.advance(DAY_MS);
  const records = Buffer.concat([...system.smfRecords()]);
  for (let bytes = 0; bytes < DUMP_BYTES; bytes += records.length) appendFileSync(path, records);
}

export async function stepOver(path) {
  const start = performance.now();
  let records = 0;
  let rest = Buffer.alloc(0);
  for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
    const bytes = Buffer.concat([rest, chunk]);
    let at = 0;
    for (; at + 2 <= bytes.length && at + bytes.readUInt16BE(at) <= bytes.length; records++)
      at += bytes.readUInt16BE(at);
    rest = bytes.subarray(at);
  }
  return { records, seconds: (performance.now() - start) / 1000 };
}

export function decodeAll(path) {
  let records = 0;
  const seconds = secondsFor(() => {
    for (const record of readSmfDump(path)) if (decodeSmfRecord(record).jobName) records++;
  });
  return { records, seconds };
}

export function decode(print, folder) {
  const path = join(folder, 'large.smf');
  apart(import.meta.url, writeDump, path);
  const baseline = apart(import.meta.url, stepOver, path);
  const ours = apart(import.meta.url, decodeAll, path);
  rmSync(path);
  if (ours.records !== baseline.records) throw new Error(`${ours.records} of ${baseline.records} were decoded`);
  print('Stepping over the RDWs, records a second', baseline.records / baseline.seconds);
  print('Decoding, records a second', ours.records / ours.seconds);
  print('  as a share of the baseline', baseline.seconds / ours.seconds, { atLeast: 0.1 });
  print('  peak memory in MB', ours.megabytes, { atMost: 200 });
}
