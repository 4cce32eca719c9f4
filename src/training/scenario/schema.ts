/** The form of a scenario file. `npm run docs` publishes it as scenarios/scenario.schema.json. */
import { z } from 'zod';
import { errorFrom } from '../../base/attempts.js';
import { cp037 } from '../../ebcdic/code-page.js';
import { dateOf, FIRST_YEAR, parseIso } from '../../sim/time.js';
import { HIGHEST_CODE, parseAbend } from '../../smf/completion.js';

const text = z
  .string()
  .min(1)
  .refine(
    (value) => [...value].every((character) => character === '\n' || cp037.prints(character)),
    'has a character that a 3270 cannot show',
  );
const name = z.string().regex(/^[A-Z0-9$#@]{1,8}$/, 'must be 1 to 8 capitals, digits or $#@');
const mask = z.string().regex(/^([A-Z0-9$#@]{1,8}|[A-Z0-9$#@]{0,7}\*)$/, 'must be a job name, or its start and *');
const step = z.string().regex(/^[A-Z0-9$#@]{1,8}(\.[A-Z0-9$#@]{1,8})?$/, 'must be step or caller.step');
const count = z.int().min(0);
const isNameable = (year: number): boolean => year >= FIRST_YEAR && year < FIRST_YEAR + 100;
const DATE_AND_TIME = 'must be a time such as 2027-03-01T06:00';
const TIME = 'must be a time such as 06:00 or 2027-03-01T06:00';
const dateAndTime = z
  .string(DATE_AND_TIME)
  .refine((value) => parseIso(value) !== undefined, { error: DATE_AND_TIME, abort: true })
  .refine(
    (value) => isNameable(dateOf(parseIso(value)!).year),
    `must be in the years ${FIRST_YEAR} to ${FIRST_YEAR + 99}`,
  );
const time = z
  .string(TIME)
  .refine((value) => /^([01]\d|2[0-3]):[0-5]\d$/.test(value) || parseIso(value) !== undefined, TIME)
  .describe('hh:mm is the first such time from the start on, or in setup the last up to the start');
const pattern = z
  .string()
  .refine((value) => !errorFrom(SyntaxError, () => new RegExp(value)), 'is not a regular expression')
  .describe('A regular expression, in which ^ and $ match at each line');

const TRAINEE_ACTIONS = {
  at: time.optional().describe('When. By default, straight after the step before'),
  note: text.optional().describe('Why, for the debrief'),
  deck: text.optional().describe('Commands, as in a batch terminal deck'),
  console: text.optional().describe('Console commands, one a line'),
  mend: z
    .strictObject({ job: name, replace: text, with: z.string() })
    .optional()
    .describe("Changes a queued job's JCL, as REPL on QM.5 does"),
};

const traineeStep = z.strictObject(TRAINEE_ACTIONS);

const worldStep = z.strictObject({
  ...TRAINEE_ACTIONS,
  say: text.optional().describe('News for the trainee, under the briefing'),
  submit: text.optional().describe('JCL that someone submits outside CA-7'),
  put: z
    .strictObject({ dataset: text, text: z.string() })
    .optional()
    .describe('Replaces or creates a data set or member. CA-7 is not told'),
  edit: z
    .strictObject({ dataset: text, replace: text, with: z.string() })
    .optional()
    .describe('Changes some text in one'),
  fill: z
    .strictObject({ volume: name, dataset: text })
    .optional()
    .describe('Makes a data set that fills a volume until it is deleted'),
  delay: z
    .strictObject({ event: name, minutes: count.max(1440).optional() })
    .optional()
    .describe("Puts off the next time of one of the site's events, or without minutes leaves it out"),
  fail: z
    .strictObject({
      job: name,
      step: step.optional(),
      abend: z
        .string()
        .refine((value) => parseAbend(value) !== undefined, 'must be a code such as S0C7 or U0042')
        .optional(),
      rc: count.max(HIGHEST_CODE).optional(),
      minutes: count.optional(),
    })
    .optional()
    .describe("Decides how a step, by default the first, goes in the job's next run"),
});

const howOften = {
  atLeast: count.optional().describe('By default 1, or 0 if atMost is given'),
  atMost: count.optional(),
};

const TESTS = {
  completed: z
    .strictObject({
      job: name,
      by: time.optional(),
      scheduleId: count.optional(),
      broughtInBy: z.enum(['schedule', 'trigger', 'demand']).optional(),
      ...howOften,
    })
    .optional()
    .describe('It ended well, and did the work that it does in the solution. It was not forced, nor brought in by RUN'),
  worked: z
    .strictObject({ job: name, step, by: time.optional(), ...howOften })
    .optional()
    .describe(
      'That step of a job or started task did its work and ended with code 4 or less, however it was brought in',
    ),
  logged: z
    .strictObject({ job: mask, event: z.enum(['failure', 'force', 'restart', 'cancel', 'requeue']), ...howOften })
    .optional()
    .describe('The run log has this'),
  ran: z
    .strictObject({ job: name, step: step.optional(), before: time.optional(), ...howOften })
    .optional()
    .describe('The job, or that step of it, started in JES'),
  overtook: z
    .strictObject({ job: name, other: name })
    .optional()
    .describe('The job started before the other had ended well'),
  queued: z
    .strictObject({
      job: mask,
      queue: z.enum(['REQ', 'RDY', 'ACT']).optional(),
      status: pattern.optional(),
      ...howOften,
    })
    .optional()
    .describe('LQ has it now'),
  running: name.optional().describe('A job or started task of that name is running now'),
  dataset: z
    .strictObject({ name: text, matches: pattern.optional(), records: count.optional(), generations: count.optional() })
    .optional()
    .describe('It exists now, and is so'),
  printed: z
    .strictObject({ job: name, matches: pattern })
    .optional()
    .describe('Output of the job that is on the spool'),
  shows: z.strictObject({ command: text, matches: pattern }).optional().describe("An inquiry's answer now"),
  changed: z
    .strictObject({ besides: z.array(name).default([]) })
    .optional()
    .describe('The definition or JCL of a job, or a calendar, has been changed, and the solution does not change it'),
  entered: pattern
    .optional()
    .describe('The trainee has entered a command that starts so, or used a panel such as QM.4'),
};

export type Condition = z.infer<z.ZodObject<typeof TESTS>> & {
  not?: Condition | undefined;
  any?: Condition[] | undefined;
  all?: Condition[] | undefined;
};

const inner = z.lazy((): z.ZodType<Condition> => condition);
const CONDITION = {
  ...TESTS,
  not: inner.optional(),
  any: z.array(inner).min(1).optional(),
  all: z.array(inner).min(1).optional(),
};
const NO_TEST = `needs one of ${Object.keys(CONDITION).join(', ')}`;
const hasTest = (value: object): boolean => Object.keys(value).some((key) => key in CONDITION);
const condition: z.ZodType<Condition> = z.strictObject(CONDITION).refine(hasTest, NO_TEST);
const goal = z
  .strictObject({ text, ...CONDITION })
  .refine(hasTest, NO_TEST)
  .describe('Every test in it must hold');

export const TRACKS = ['operator', 'scheduler', 'production control'] as const;

export const scenarioSchema = z
  .strictObject({
    title: text.max(44),
    track: z.enum(TRACKS),
    level: z.int().min(1).max(99).default(1).describe('Its place in the track'),
    site: z.string().default('sample').describe('sample, empty, or a folder, from that of this file'),
    seed: count.default(1),
    start: dateAndTime.describe('When the trainee takes over'),
    end: time.describe('When the work is judged'),
    speed: count.max(100_000).default(1).describe('Times real time'),
    setup: z.array(worldStep).default([]).describe('What has happened before the start'),
    events: z.array(worldStep).default([]).describe('What happens afterwards, whatever the trainee does'),
    briefing: text,
    goals: z.array(goal).min(1),
    forbidden: z
      .array(goal)
      .default([])
      .describe('Any that holds at any time fails the exercise, unless it is rewound'),
    hints: z.array(text).default([]),
    solution: z.array(traineeStep).min(1),
    mistakes: z
      .array(z.strictObject({ text, steps: z.array(traineeStep).min(1) }))
      .default([])
      .describe('Tempting wrong moves, each of which must fail'),
  })
  .meta({ title: 'A ca7sim scenario' });

export type ScenarioFile = z.infer<typeof scenarioSchema>;
export type Step = z.infer<typeof worldStep>;
