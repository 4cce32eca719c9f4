/** Our own JSON API. Its schemas check the requests, type the answers, and make the OpenAPI document. */
import { z } from 'zod';
import { pick } from '../../base/collections.js';
import { Refusal, type Message } from '../../base/message.js';
import { readLines } from '../../base/text-file.js';
import { isMessages, type Reply } from '../../ca7/commands/command.js';
import { MESSAGES } from '../../ca7/domain/messages.js';
import { isLate, outstanding, type QueuedJob } from '../../ca7/domain/queues/queued-job.js';
import { describeRequirement, statusOf } from '../../ca7/domain/queues/status.js';
import { runDeck } from '../../ca7/terminal/batch.js';
import { standInsOf } from '../../jes/execution/run.js';
import type { Job, Jobs } from '../../jes/jobs.js';
import type { AccessRequest } from '../../security/needs.js';
import { formatIso, type Instant } from '../../sim/time.js';
import { isWork, type Work } from '../../sim/work.js';
import { splitVerb, upperCase } from '../../syntax/statement.js';
import { asCommand, onlyALogon } from './needs.js';
import { jsonOf, queryOf, type Answer, type Call, type Route } from './route.js';

export interface ApiRoute extends Route {
  readonly name: string;
  readonly summary: string;
  /** The query of a GET, and otherwise the body. */
  readonly input: z.ZodObject;
  readonly output: z.ZodObject;
}

interface Declaration<I extends z.ZodObject, O extends z.ZodObject> extends Omit<ApiRoute, 'needs' | 'answer'> {
  readonly input: I;
  readonly output: O;
  needs(input: z.output<I>, call: Call): AccessRequest;
  run(input: z.output<I>, call: Call): z.output<O> | Work<z.output<O>>;
}

function apiRoute<I extends z.ZodObject, O extends z.ZodObject>(declaration: Declaration<I, O>): ApiRoute {
  const inputOf = (call: Call): z.output<I> =>
    (declaration.method === 'GET' ? queryOf : jsonOf)(call, declaration.input) as z.output<I>;
  return {
    ...declaration,
    needs: (call) => declaration.needs(inputOf(call), call),
    answer(call) {
      const result = declaration.run(inputOf(call), call);
      return isWork(result) ? answerOnceDone(result) : { body: result };
    },
  };
}

function* answerOnceDone(work: Work<object>): Work<Answer> {
  return { body: yield* work };
}

const LONGEST_COMMAND = 1000;

const time = z.string().describe('Simulated local time, as 2027-03-01T06:00:00');
const queue = z.enum(['REQ', 'RDY', 'ACT']);

const command = apiRoute({
  name: 'runCommand',
  method: 'POST',
  url: '/api/command',
  summary: 'Run one top-line command',
  input: z.strictObject({
    command: z
      .string()
      .regex(/^\s*\S[^\r\n\x85]*$/, 'give one command, on one line')
      .meta({ examples: ['DEMAND,JOB=PAYDLY01'] }),
  }),
  output: z.object({
    refused: z.boolean().describe('If so, the last message says why'),
    messages: z.array(z.object({ id: z.string(), text: z.string() })),
    lines: z.array(z.string()).describe("An inquiry's headings and rows, without page breaks"),
  }),
  // The command is decided as it is at a terminal, and a refusal is part of the answer.
  needs: onlyALogon,
  *run({ command }, { parts: { interpreter }, session }) {
    const [text = ''] = readLines(command.trim(), LONGEST_COMMAND);
    const [verb] = splitVerb(upperCase(text));
    const isPanel = !interpreter.command(verb) && interpreter.panel(verb);
    const reply = isPanel ? MESSAGES.onlineOnly({ verb }) : yield* interpreter.execute(text, session);
    const messages = messagesOf(reply) ?? [MESSAGES.onlineOnly({ verb })];
    const parts = 'listing' in reply ? [...(reply.listing.earlierParts ?? []), reply.listing] : [];
    return {
      refused: messages.some((message) => message instanceof Refusal),
      messages: messages.map(({ id, text }) => ({ id, text })),
      lines: parts.flatMap(({ heading, lines }) => [...heading, ...lines]).map((line) => line.trimEnd()),
    };
  },
});

/** Undefined for a reply that needs a screen. */
function messagesOf(reply: Reply | Refusal): readonly Message[] | undefined {
  if (reply instanceof Refusal) return [reply];
  if (isMessages(reply)) return reply;
  return 'listing' in reply ? [reply.listing.closing] : undefined;
}

const deck = apiRoute({
  name: 'runDeck',
  method: 'POST',
  url: '/api/deck',
  summary: 'Run a batch terminal deck, which goes on after a refusal',
  input: z.strictObject({
    deck: z.string().meta({ description: 'Cards of up to 80 columns', examples: ['JOB\nADD,NEWJOB\nDBM\nLJOB'] }),
  }),
  output: z.object({
    listing: z.array(z.string()).describe('Column 1 is carriage control: 1 starts a page'),
    refusals: z.array(z.object({ line: z.int().describe("The statement's first card"), message: z.string() })),
  }),
  // So is each statement of the deck.
  needs: onlyALogon,
  run: ({ deck }, { parts, session }) => runDeck(parts.interpreter, readLines(deck), session),
});

const queuedJob = z.object({
  name: z.string(),
  number: z.int().describe("CA-7's job number"),
  queue,
  system: z.string().describe('The application'),
  scheduleId: z.int(),
  entryMode: z.string().describe('As DEMD, SSCN or AUTO'),
  status: z.string().describe('As LQ shows it, such as A-S00C7 or LATE. Empty if there is nothing to say'),
  late: z.boolean(),
  deadline: time,
  dueOut: time,
  started: time.nullable(),
  jesJobId: z.string().nullable().describe('Of its latest submission'),
  standIns: z
    .array(z.object({ stepName: z.string(), program: z.string() }))
    .describe('The steps of that submission whose programs have no model, and so did no work'),
  outstanding: z.array(z.string()).describe('The requirements that it still waits for'),
});

const queues = apiRoute({
  name: 'readQueues',
  method: 'GET',
  url: '/api/queues',
  summary: 'List the request, ready and active queues, in order of arrival',
  input: z.strictObject({
    job: z
      .string()
      .regex(/^([a-zA-Z0-9$#@]{1,8}|[a-zA-Z0-9$#@]{0,7}\*)$/, 'give a job name, or its start and *')
      .optional()
      .describe('A name, or a generic name such as PAY*'),
    queue: queue.optional(),
  }),
  output: z.object({ time, jobs: z.array(queuedJob) }),
  needs: ({ job = '*' }, call) => asCommand(call, 'LQ', { JOB: upperCase(job) }),
  run({ job = '*', queue }, { parts: { ca7, clock, jes }, session }) {
    ca7.lifecycle.requireService(session);
    const jobs = ca7.queues.matching(upperCase(job));
    return {
      time: formatIso(clock.now),
      jobs: jobs
        .filter((each) => each.queue === (queue ?? each.queue))
        .map((each) => documentOf(each, jes.machine.jobs, clock.now)),
    };
  },
});

/** A recorded job was never in this JES, though another may have its number. */
function submissionOf({ attempt }: QueuedJob, jobs: Jobs): Job | undefined {
  const job = attempt && jobs.byNumber(Number(attempt.jobId.replace(/^\D+/, '')));
  return job?.readAt === attempt?.readAt ? job : undefined;
}

function documentOf(job: QueuedJob, jobs: Jobs, now: Instant): z.output<typeof queuedJob> {
  const { attempt } = job;
  return {
    ...pick(job, 'name', 'number', 'queue', 'system', 'scheduleId', 'entryMode'),
    status: statusOf(job, now),
    late: isLate(job, now),
    deadline: formatIso(job.deadlineAt),
    dueOut: formatIso(job.dueOutAt),
    started: attempt?.startedAt === undefined ? null : formatIso(attempt.startedAt),
    jesJobId: attempt?.jobId ?? null,
    standIns: standInsOf(submissionOf(job, jobs)?.run),
    outstanding: outstanding(job).map((requirement) => describeRequirement(requirement).trim()),
  };
}

export const API_ROUTES = [command, deck, queues];
