/** Reads scenario files. */
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import type { z } from 'zod';
import { orError } from '../../base/attempts.js';
import { onFile } from '../../base/host-files.js';
import { InputError, reading } from '../../base/input-error.js';
import { inPackage } from '../../base/package.js';
import { decodeLines } from '../../base/text-file.js';
import { DAY, MINUTE, parseIso, startOfDay, type Instant } from '../../sim/time.js';
import { SAMPLE_SITE } from '../../site/site.js';
import { scenarioSchema, TRACKS, type ScenarioFile, type Step } from './schema.js';
import { everyCondition } from './walk.js';

export const BUNDLED_SCENARIOS = inPackage('scenarios');

export const TRAIN_WORDS = ['HINT', 'RESTART', 'END', 'LEAVE', 'RESUME', 'DEBRIEF', 'LIST'];
export const LONGEST_NAME = 64;
const LONGEST_SPAN_MS = 400 * DAY;

export interface Scenario extends ScenarioFile {
  /** Its file's name, in capitals. */
  id: string;
  path: string;
  startsAt: Instant;
  endsAt: Instant;
  /** As `file: line 12`, for the value at a path such as `['setup', 0]`. */
  placeOf: (path: readonly PropertyKey[]) => string;
}

/** A time as a scenario writes it. */
export function instantOf(text: string, startsAt: Instant, direction: 'from' | 'until' = 'from'): Instant {
  const [, hours, minutes] = /^(\d\d):(\d\d)$/.exec(text) ?? [];
  if (hours === undefined) return parseIso(text)!;
  const today = startOfDay(startsAt) + (Number(hours) * 60 + Number(minutes)) * MINUTE;
  return direction === 'from' ? today + (today < startsAt ? DAY : 0) : today - (today > startsAt ? DAY : 0);
}

/** Each step's time. The first is by default the start. */
export function timesOf(steps: readonly Step[], startsAt: Instant, direction: 'from' | 'until' = 'from'): Instant[] {
  let last = startsAt;
  return steps.map(({ at }) => (last = at === undefined ? last : instantOf(at, startsAt, direction)));
}

/** A fault is an InputError that names the file and the line. */
export function readScenario(path: string): Scenario {
  const bytes = reading(path, () => onFile('it cannot be read', () => readFileSync(path)));
  const source = reading(path, () => `${decodeLines(bytes, Infinity).join('\n')}\n`);
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { lineCounter, prettyErrors: false });
  const lineAt = (offset: number): string => `${path}: line ${lineCounter.linePos(offset).line}`;
  const placeOf = (keys: readonly PropertyKey[]): string => lineAt(offsetOf(document, keys));
  const [error] = document.errors;
  if (error) throw new InputError(`${lineAt(error.pos[0])}: ${error.message}`);

  const value = orError(Error, (): unknown => document.toJS());
  if (value instanceof Error) throw new InputError(`${path}: ${value.message}`);
  const parsed = scenarioSchema.safeParse(value, { reportInput: true });
  if (!parsed.success) {
    const complaints = parsed.error.issues.slice(0, 10).map((issue) => complaint(issue, placeOf));
    throw new InputError(complaints.join('\n'));
  }
  const file = parsed.data;
  const startsAt = parseIso(file.start)!;
  const site =
    file.site === 'sample' ? SAMPLE_SITE : file.site === 'empty' ? file.site : resolve(dirname(path), file.site);
  const id = idOf(path);
  const scenario = { ...file, id, path, site, startsAt, endsAt: instantOf(file.end, startsAt), placeOf };
  checkTimes(scenario);
  checkLimits(scenario);
  return scenario;
}

/** TRAIN must be able to take it, and not for a number or one of its own words. */
function idOf(path: string): string {
  const id = basename(path)
    .replace(/\.ya?ml$/i, '')
    .toUpperCase()
    .replace(/[^A-Z0-9]+/g, '-');
  const refuse = (cause: string): InputError => new InputError(`${path}: rename the file, since ${cause}`);
  if (!/[A-Z]/.test(id)) throw refuse("a scenario's name needs a letter from A to Z, or TRAIN takes it for a number");
  if (TRAIN_WORDS.includes(id)) throw refuse(`TRAIN,${id} means something else`);
  if (id.length > LONGEST_NAME) throw refuse(`a scenario's name has at most ${LONGEST_NAME} characters`);
  return id;
}

/** Of the key that names the value, or of the nearest thing around it that is there. */
function offsetOf(document: Document, keys: readonly PropertyKey[]): number {
  if (keys.length === 0) return 0;
  const parent = document.getIn(keys.slice(0, -1), true);
  const node = document.getIn(keys, true);
  const key = isMap(parent)
    ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === keys.at(-1))?.key
    : node;
  return isNode(key) && key.range ? key.range[0] : offsetOf(document, keys.slice(0, -1));
}

function complaint(issue: z.core.$ZodIssue, placeOf: Scenario['placeOf']): string {
  if (issue.code === 'unrecognized_keys')
    return `${placeOf([...issue.path, issue.keys[0]!])}: ${issue.keys.join(', ')} has no meaning here`;
  const subject = String(issue.path.findLast((key) => typeof key === 'string') ?? 'the file');
  // Our messages go on from their subject, and zod's start with a capital.
  const isOurs = /^[a-z]/.test(issue.message);
  const fault = issue.input === undefined ? ' is missing' : isOurs ? ` ${issue.message}` : `: ${issue.message}`;
  return `${placeOf(issue.path)}: ${subject}${fault}`;
}

function checkTimes({ startsAt, endsAt, setup, events, solution, mistakes, placeOf }: Scenario): void {
  if (endsAt <= startsAt || endsAt > startsAt + LONGEST_SPAN_MS)
    throw new InputError(`${placeOf(['end'])}: end must be after start, and within 400 days of it`);
  const check = (path: PropertyKey[], times: Instant[], from: Instant, to: Instant): void => {
    const index = times.findIndex((at, index) => at < (times[index - 1] ?? from) || at > to);
    const rule = to === startsAt ? 'no later than start' : 'between start and end';
    if (index >= 0)
      throw new InputError(`${placeOf([...path, index, 'at'])}: the steps must be in order of time, and ${rule}`);
  };
  check(['setup'], timesOf(setup, startsAt, 'until'), startsAt - LONGEST_SPAN_MS, startsAt);
  check(['events'], timesOf(events, startsAt), startsAt, endsAt);
  check(['solution'], timesOf(solution, startsAt), startsAt, endsAt);
  mistakes.forEach(({ steps }, index) =>
    check(['mistakes', index, 'steps'], timesOf(steps, startsAt), startsAt, endsAt),
  );
}

/** A time of day that is just before the start would otherwise mean tomorrow, and be no limit at all. */
function checkLimits(scenario: Scenario): void {
  const { startsAt, endsAt, placeOf } = scenario;
  for (const [path, { completed, worked, ran }] of everyCondition(scenario)) {
    const limits = [
      ['completed', 'by', completed?.by],
      ['worked', 'by', worked?.by],
      ['ran', 'before', ran?.before],
    ] as const;
    for (const [test, key, time] of limits) {
      const at = time === undefined ? endsAt : instantOf(time, startsAt);
      if (at < startsAt || at > endsAt)
        throw new InputError(`${placeOf([...path, test, key])}: ${key} must be between start and end`);
    }
  }
}

/** The files named, and those under the folders named, by track and level. No two may have one name. */
export function readScenarios(paths: readonly string[]): Scenario[] {
  const files = paths.flatMap((path) => {
    if (!onFile(path, () => statSync(path).isDirectory())) return path;
    const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
    return names
      .filter((name) => /\.ya?ml$/i.test(name) && !basename(name).startsWith('.'))
      .sort()
      .map((name) => join(path, name));
  });
  const scenarios = [...new Map(files.map((file) => [onFile(file, () => realpathSync(file)), file])).values()].map(
    readScenario,
  );
  requireOwnNames(scenarios);
  return scenarios.sort((a, b) => TRACKS.indexOf(a.track) - TRACKS.indexOf(b.track) || a.level - b.level);
}

/** The bundled ones come first, so that each keeps its number whatever is added. */
export function scenariosOnOffer(addedPaths: readonly string[]): Scenario[] {
  const bundled = readScenarios([BUNDLED_SCENARIOS]);
  const bundledFiles = bundled.map(({ path }) => realpathSync(path));
  const added = readScenarios(addedPaths).filter(({ path }) => !bundledFiles.includes(realpathSync(path)));
  requireOwnNames([...bundled, ...added]);
  return [...bundled, ...added];
}

/** Marks go by the name, so one scenario's would pass for another's. */
function requireOwnNames(scenarios: readonly Scenario[]): void {
  const paths = new Map<string, string>();
  for (const { id, path } of scenarios) {
    if (paths.has(id)) throw new InputError(`${path}: rename the file, since ${paths.get(id)} is the scenario ${id}`);
    paths.set(id, path);
  }
}
