/** What TRAIN shows: the list, a briefing and a debrief. */
import type { Message } from '../base/message.js';
import type { Listing } from '../ca7/commands/command.js';
import { LISTING_COLUMNS } from '../ca7/commands/listing.js';
import { linesOf } from '../ca7/terminal/pages.js';
import { dateOf, formatClock, formatIso, WEEKDAYS, type Instant } from '../sim/time.js';
import { atColumns, wrap } from '../syntax/columns.js';
import type { Desk } from './desk.js';
import { TRAINING } from './messages.js';
import type { Attempt, Debrief, Mark } from './register.js';
import type { Exercise, Progress } from './scenario/exercise.js';
import { timesOf } from './scenario/scenario.js';
import type { Step } from './scenario/schema.js';

const fullTime = (at: Instant): string =>
  `${WEEKDAYS[dateOf(at).weekday]!.slice(0, 3)} ${formatIso(at).slice(0, 10)} ${formatClock(at)}`;
const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Lines after the first stand under the text, and not under its mark. */
function item(mark: string, text: string): string[] {
  return text
    .trimEnd()
    .split('\n')
    .flatMap((line, index) =>
      wrap((index === 0 ? mark : ' '.repeat(mark.length)) + line, LISTING_COLUMNS, mark.length),
    );
}

const part = (title: string, lines: string[]): string[] => (lines.length === 0 ? [] : ['', title, ...lines]);

function goalLines({ goals, breaches }: Progress): string[] {
  return [
    ...goals.flatMap(({ text, isMet }) => item(isMet ? '  [X] ' : '  [ ] ', text)),
    ...breaches.flatMap((text) => item('  NOT ALLOWED: ', text)),
  ];
}

export function catalogue({ school, attempt }: Desk, user: string): Listing {
  const marks = school.register.marksOf(user);
  const lines = school.scenarios.flatMap(({ id, title, track }, index, all) => {
    const own = marks.filter(({ scenario }) => scenario === id);
    const result = own.some(({ passed }) => passed) ? 'PASSED' : own.length > 0 ? 'TRIED' : '';
    const state = attempt?.scenario === id ? 'UNDER WAY' : result;
    const row = atColumns([1, String(index + 1).padStart(3)], [6, id.slice(0, 18)], [25, title], [71, state]);
    return all[index - 1]?.track === track ? [row] : [...(index > 0 ? [''] : []), track.toUpperCase(), row];
  });
  // The closing line is a page away, and this is the first screen that a trainee sees.
  return { selection: 'SCENARIOS: TRAIN,n STARTS ONE', heading: [], lines, closing: TRAINING.listed() };
}

export function briefing(exercise: Exercise, attempt: Attempt, hintsFirst = false): Listing {
  const { scenario, system, story } = exercise;
  const hints = scenario.hints.slice(0, attempt.hints).flatMap((text, index) => item(`  ${index + 1}. `, text));
  const hintPart = part(
    `HINTS (${attempt.hints} OF ${scenario.hints.length})`,
    hintsFirst && hints.length === 0 ? ['  This scenario has none.'] : hints,
  );
  const lines = [
    `It is ${fullTime(system.parts.clock.now)}. Your work is judged at ${fullTime(scenario.endsAt)}.`,
    ...(exercise.isTimeUp ? linesOf(TRAINING.shiftOver()) : []),
    ...(hintsFirst ? hintPart : ['', ...item('', scenario.briefing)]),
    ...part(
      'NEWS',
      story.get().news.flatMap(({ at, text }) => item(`  ${formatClock(at)} `, text)),
    ),
    ...part('GOALS', goalLines(exercise.progress())),
    ...(hintsFirst ? [] : hintPart),
  ];
  return {
    selection: scenario.title.toUpperCase(),
    heading: [],
    lines,
    closing: TRAINING.briefed(),
    isOnce: hintsFirst,
  };
}

function stepLines({ note, deck, console, mend }: Step, at: Instant): string[] {
  const commands = [
    mend && `QJCL,${mend.job}: change ${mend.replace.trim()} to ${mend.with.trim()}, then SR`,
    console && `On the console: ${console}`,
    deck,
  ];
  const texts = [note, ...commands].filter((text) => text !== undefined);
  return texts.flatMap((text, index) =>
    item(`  ${index === 0 ? formatClock(at) : '     '} ${text === note ? '' : '  '}`, text),
  );
}

export function debriefOf({ scenario, story, model }: Exercise, progress: Progress, mark: Mark): Debrief {
  const { passed, goalsMet, goals, lateJobs, hints, rewinds, restarts, people } = mark;
  const inputs = story
    .get()
    .inputs.flatMap(({ at, text, times }) => item(`  ${formatClock(at)} `, times ? `${text} (${times} times)` : text));
  const times = timesOf(scenario.solution, scenario.startsAt);
  const late = [...new Set(progress.lateJobs)].join(' ');
  const help = `${plural(hints, 'hint')}, ${plural(rewinds, 'rewind')} and ${plural(restarts, 'restart')}`;
  const cost = `${plural(lateJobs, 'late job')}, where the model solution has ${model.get()!.lateJobs}`;
  return {
    title: scenario.title,
    lines: [
      `${passed ? 'PASSED' : 'NOT PASSED'}: ${goalsMet} of ${plural(goals, 'goal')} met, with ${help}.`,
      ...(people.length > 1 ? item('', `The mark goes to ${people.toSorted().join(' ')}.`) : []),
      ...goalLines(progress),
      ...part('WHAT IT COST', item('  ', late ? `${cost}: ${late}` : `${cost}.`)),
      ...part('WHAT YOU DID', inputs.length > 0 ? inputs : ['  Nothing.']),
      ...part(
        'THE MODEL SOLUTION',
        scenario.solution.flatMap((step, index) => stepLines(step, times[index]!)),
      ),
    ],
  };
}

/** The messages say how the person has come to it. */
export function debriefListing({ title, lines }: Debrief, messages: readonly Message[] = []): Listing {
  return {
    selection: `DEBRIEF: ${title.toUpperCase()}`,
    heading: [],
    lines: [...messages.flatMap(linesOf), ...(messages.length > 0 ? [''] : []), ...lines],
    closing: TRAINING.debriefed(),
    isOnce: true,
  };
}
