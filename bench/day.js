/** A large shop's day: simulated, replayed, and asked about. */
import { cpSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { replayDumps } from '../dist/history/replay/summary.js';
import { System } from '../dist/index.js';
import { apart, secondsFor } from './apart.js';
import { bareJobs } from './bare-sqlite.js';
import { DAY_MS, LARGE, largeSite, nameOf, RUNS_A_JOB, START } from './large-site.js';

export function create(data, jobs) {
  System.open({ data, site: largeSite(jobs), at: START }).close();
}

/** The folder of a new copy of the site's system, before its day. */
export function freshSystem(folder, jobs = LARGE, name = 'copy') {
  const original = join(folder, `site-${jobs}`);
  const copy = join(folder, name);
  if (!existsSync(original)) apart(import.meta.url, create, original, jobs);
  rmSync(copy, { recursive: true, force: true });
  cpSync(original, copy, { recursive: true });
  return copy;
}

function checkAndClose(system, jobs) {
  let ended = 0;
  for (const { event, failure } of system.parts.ca7.runLog.each(0, Infinity)) if (event === 'end' && !failure) ended++;
  system.close();
  if (ended !== jobs * RUNS_A_JOB) throw new Error(`${ended} jobs ended well, and not ${jobs * RUNS_A_JOB}`);
}

const dumpIn = (folder) => join(folder, 'day.smf');

/** The machine's speed drifts, so the day and its baseline take turns. */
const TURNS = 12;

export function simulate(folder, data, jobs) {
  const system = System.open({ data });
  const runs = jobs * RUNS_A_JOB;
  let seconds = 0;
  let bareSeconds = 0;
  rmSync(join(folder, 'bare.db'), { force: true });
  for (let turn = 0; turn < TURNS; turn++) {
    seconds += secondsFor(() => system.advance(DAY_MS / TURNS));
    bareSeconds += apart(import.meta.resolve('./bare-sqlite.js'), bareJobs, folder, runs / TURNS).seconds;
  }
  system.exportSmf(dumpIn(folder));
  checkAndClose(system, jobs);
  return { rate: runs / seconds, baseline: runs / bareSeconds };
}

const dayOf = (folder, jobs) => apart(import.meta.url, simulate, folder, freshSystem(folder, jobs, 'day'), jobs);

export function systemAfterDay(folder) {
  if (!existsSync(dumpIn(folder))) dayOf(folder, LARGE);
  return join(folder, 'day');
}

export function day(print, folder) {
  const tenth = dayOf(folder, LARGE / 10);
  const { rate, baseline, megabytes } = dayOf(folder, LARGE);
  print('Bare SQLite, jobs a second', baseline);
  print('The large day, jobs a second', rate);
  print('  as a share of the baseline', rate / baseline, { atLeast: 0.3 });
  print('  peak memory in MB', megabytes, { atMost: 500 });
  print('A tenth of it, jobs a second', tenth.rate);
  print('  the slower time per job over the faster', Math.max(rate / tenth.rate, tenth.rate / rate), { atMost: 1.5 });
}

/** Whichever of the two is behind in simulated time does its next batch. */
export function replayBesideDay(folder) {
  const live = System.open({ data: freshSystem(folder, LARGE, 'live') });
  const played = System.open({ data: freshSystem(folder, LARGE, 'played') });
  const runners = [
    { system: played, work: replayDumps(played.parts, [dumpIn(folder)], {}), seconds: 0 },
    { system: live, work: live.parts.clock.advanceTo(live.parts.clock.now + DAY_MS), seconds: 0 },
  ];
  for (const running = [...runners]; running.length > 0;) {
    const [behind] = running.sort((a, b) => a.system.parts.clock.now - b.system.parts.clock.now);
    behind.seconds += secondsFor(() => behind.work.next().done && running.shift());
  }
  for (const { system } of runners) checkAndClose(system, LARGE);
  const [rate, baseline] = runners.map(({ seconds }) => (LARGE * RUNS_A_JOB) / seconds);
  return { rate, baseline };
}

export function replay(print, folder) {
  systemAfterDay(folder);
  const { rate, baseline } = apart(import.meta.url, replayBesideDay, folder);
  print('The large day replayed, jobs a second', rate);
  print('  times as fast as simulating it', rate / baseline, { atLeast: 3 });
}

const ROUNDS = 9;
const INQUIRIES_A_ROUND = 500;

export function inquiries(print, folder) {
  const sites = [
    { system: System.open({ data: join(folder, 'sample'), at: START }), job: 'PAYDLY02' },
    { system: System.open({ data: freshSystem(folder) }), job: nameOf(LARGE / 2 + 1) },
  ];
  for (const { system, job } of sites) system.runDeck(`/SIM,ADVANCE=0020\nDEMANDH,JOB=${job}`);
  for (const verb of ['LQ', 'LJOB']) {
    const [sample, large] = sites.map(({ system, job }) => {
      const deck = `${verb},JOB=${job}\n`.repeat(INQUIRIES_A_ROUND);
      if (!system.runDeck(deck).listing.some((line) => line.startsWith(` ${job} `))) throw new Error(`No ${job}`);
      const rounds = Array.from({ length: ROUNDS }, () => secondsFor(() => system.runDeck(deck)));
      return (rounds.sort((a, b) => a - b)[ROUNDS >> 1] / INQUIRIES_A_ROUND) * 1000;
    });
    print(`${verb} for one job on the sample site, ms`, sample);
    print('  on the large site, times as long', large / sample, { atMost: 2 });
  }
  for (const { system } of sites) system.close();
}
