/** The baseline for a day's jobs: 56 indexed statements and 12 KB for each, and no other work. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { secondsFor } from './apart.js';

const JOBS_A_COMMIT = 50;
const IN_FLIGHT = 400;
const EVENTS_A_JOB = 7;
const WARM_UP_JOBS = 500;

/** Each of a job's seven events takes these eight statements. A later call goes on where this one stops. */
export function bareJobs(folder, count) {
  const file = join(folder, 'bare.db');
  const isNew = !existsSync(file);
  const database = new Database(file);
  database.pragma('journal_mode = WAL');
  if (isNew)
    database.exec(`
    CREATE TABLE events (id INTEGER PRIMARY KEY, at INTEGER, job INTEGER); CREATE INDEX events_at ON events (at, id);
    CREATE TABLE jobs (id INTEGER PRIMARY KEY, name TEXT, phase INTEGER, state TEXT); CREATE INDEX jobs_name ON jobs (name);
    CREATE TABLE spool (id INTEGER PRIMARY KEY, job INTEGER, text TEXT); CREATE INDEX spool_job ON spool (job);
    CREATE TABLE smf (id INTEGER PRIMARY KEY, job INTEGER, bytes BLOB); CREATE INDEX smf_job ON smf (job)`);
  const next = database.prepare('SELECT id, at, job FROM events ORDER BY at, id LIMIT 1');
  const take = database.prepare('DELETE FROM events WHERE id = ?');
  const read = database.prepare('SELECT phase FROM jobs WHERE id = ?');
  const write = database.prepare('INSERT OR REPLACE INTO jobs VALUES (?, ?, ?, ?)');
  const print = database.prepare('INSERT INTO spool (job, text) VALUES (?, ?)');
  const record = database.prepare('INSERT INTO smf (job, bytes) VALUES (?, ?)');
  const find = database.prepare('SELECT id FROM jobs WHERE name = ? LIMIT 1');
  const plan = database.prepare('INSERT INTO events (at, job) VALUES (?, ?)');
  const state = 'S'.repeat(600);
  const text = 'T'.repeat(900);
  const bytes = Buffer.alloc(700);
  const batch = database.transaction(() => {
    for (let done = 0; done < JOBS_A_COMMIT * EVENTS_A_JOB; done++) {
      const { id, at, job } = next.get();
      const name = `J${(job * 7919) % 30_000}`;
      take.run(id);
      const phase = (read.get(job)?.phase ?? 0) + 1;
      write.run(job, name, phase, state);
      print.run(job, text);
      record.run(job, bytes);
      find.get(name);
      plan.run(at + IN_FLIGHT, phase === EVENTS_A_JOB ? job + IN_FLIGHT : job);
    }
  });
  const run = (jobs) => {
    for (let done = 0; done < jobs; done += JOBS_A_COMMIT) batch();
  };
  if (isNew) for (let job = 0; job < IN_FLIGHT; job++) plan.run(job, job);
  run(WARM_UP_JOBS);
  const seconds = secondsFor(() => run(count));
  database.close();
  return { seconds };
}
