/** What a replay came to. */
import { sumOf } from '../../base/collections.js';
import type { Ca7 } from '../../ca7/domain/ca7.js';
import type { RunLogEntry } from '../../ca7/domain/logs/run-log.js';
import { failureText } from '../../ca7/domain/queues/status.js';
import { EXACT_ELAPSED } from '../../print/columns.js';
import { formatIso } from '../../sim/time.js';
import type { Work } from '../../sim/work.js';
import { isDecoded } from '../../smf/records.js';
import { wrap } from '../../syntax/columns.js';
import { NOTHING_AMISS, type Loaded, type Replay, type ReplayOptions, type ReplayState } from './replay.js';

interface Replaying {
  readonly replay: Replay;
  readonly ca7: Ca7;
}

export interface RecordedRun {
  name: string;
  jobId: string;
  endedAt: string;
  elapsedMs: number;
  /** As LQ would show it, or the highest condition code as `RC=4`. */
  ending: string;
}

export interface ReplaySummary extends Loaded, Pick<ReplayState, 'disagreements' | 'disagreementCount' | 'untracked'> {
  from: string;
  to: string;
  records: number;
  /** By type, the records that we do not decode. */
  skipped: Record<number, number>;
  /** The runs that ended; of those, the failures, and the others that had a code above 0. */
  counts: { jobs: number; failed: number; withCode: number };
  /** The first few of each. */
  failures: RecordedRun[];
  withCode: RecordedRun[];
  longest: RecordedRun[];
  stillRunning: string[];
  /** Queued runs that were due within the recording, and are not in it. */
  neverStarted: string[];
}

const LISTED = 20;
const LONGEST = 5;

/** Replays the dumps to their end. One that was interrupted goes on from where it was. */
export function* replayDumps(
  { replay, ca7 }: Replaying,
  paths: readonly string[],
  options: ReplayOptions,
): Work<ReplaySummary> {
  const { clock } = ca7;
  const loaded = yield* replay.load(paths, options);
  const wasOn = replay.isOn;
  if (wasOn) yield* clock.advanceOrFail((replay.showing.get() as ReplayState).to);
  const nothing = { from: clock.now, to: clock.now, countsByType: {}, ...NOTHING_AMISS };
  const { from, to, countsByType, disagreements, disagreementCount, untracked } =
    (wasOn && replay.showing.get()) || nothing;
  const counts = Object.entries<number>(countsByType);
  const queued = wasOn ? ca7.queues.matching() : [];
  return {
    ...loaded,
    isAnythingNew: wasOn,
    from: formatIso(from),
    to: formatIso(to),
    disagreements,
    disagreementCount,
    untracked,
    ...tally(wasOn ? ca7.runLog.each(from, to) : []),
    records: counts.reduce((sum, [, count]) => sum + count, 0),
    skipped: Object.fromEntries(counts.filter(([type]) => !isDecoded(Number(type)))),
    stillRunning: queued.filter(({ queue }) => queue === 'ACT').map(({ name }) => name),
    neverStarted: queued.filter(({ attempt, dueOutAt }) => !attempt && dueOutAt <= to).map(({ name }) => name),
  };
}

function tally(entries: Iterable<RunLogEntry>): Pick<ReplaySummary, 'counts' | 'failures' | 'withCode' | 'longest'> {
  const counts = { jobs: 0, failed: 0, withCode: 0 };
  const failures: RecordedRun[] = [];
  const withCode: RecordedRun[] = [];
  const longest: RecordedRun[] = [];
  for (const { event, name, jobId, at, endedAt = at, startedAt = endedAt, failure, highestCode } of entries) {
    if (event !== 'end' || jobId === undefined) continue;
    const run = (): RecordedRun => {
      const ending = failure ? failureText(failure) : `RC=${highestCode}`;
      return { name, jobId, endedAt: formatIso(endedAt), elapsedMs: endedAt - startedAt, ending };
    };
    counts.jobs++;
    if (failure && ++counts.failed <= LISTED) failures.push(run());
    if (!failure && highestCode > 0 && ++counts.withCode <= LISTED) withCode.push(run());
    if (endedAt - startedAt <= (longest[LONGEST - 1]?.elapsedMs ?? 0)) continue;
    longest.push(run());
    longest.sort((a, b) => b.elapsedMs - a.elapsedMs).splice(LONGEST);
  }
  return { counts, failures, withCode, longest };
}

export function summaryLines(summary: ReplaySummary): string[] {
  const { counts, skipped } = summary;
  const repeated = summary.repeated.map((path) => `${path} has been replayed before, and was passed over.`);
  if (!summary.isAnythingNew) return [...repeated, 'There was nothing new to replay.'];
  const part = (title: string, lines: string[], total = lines.length): string[] => {
    const shown = lines.slice(0, LISTED);
    const more = total > shown.length ? [`and ${total - shown.length} more`] : [];
    return total === 0 ? [] : ['', `${title}:`, ...[...shown, ...more].map((line) => `  ${line}`)];
  };
  const types = Object.entries(skipped)
    .map(([type, count]) => `${type} (${count})`)
    .join(', ');
  return [
    ...repeated,
    `Replayed ${summary.records} records, from ${summary.from} to ${summary.to}.`,
    `Jobs: ${counts.jobs} ended, of which ${counts.failed} failed and ${counts.withCode} more had a condition code above 0.`,
    ...wrap(`Records skipped: ${sumOf(Object.values(skipped))}${types && `, of types ${types}`}.`, 100, 2),
    ...(summary.untracked > 0
      ? [`${summary.untracked} jobs were not followed, since all 9,999 job numbers were in use.`]
      : []),
    ...part('Failures', summary.failures.map(runLine), counts.failed),
    ...part(
      "Condition codes above 0 (each job's highest step, whatever its JOBRC)",
      summary.withCode.map(runLine),
      counts.withCode,
    ),
    ...part('Longest runs', summary.longest.map(runLine)),
    ...part('Still running at the end', summary.stillRunning),
    ...part('Where the recording disagrees with the definitions', summary.disagreements, summary.disagreementCount),
    ...part('Queued and due, but not in the recording', summary.neverStarted),
  ];
}

function runLine({ name, jobId, endedAt, elapsedMs, ending }: RecordedRun): string {
  return `${name.padEnd(8)} ${jobId.padEnd(8)} ended ${endedAt} after ${EXACT_ELAPSED.print(elapsedMs)}  ${ending}`;
}
