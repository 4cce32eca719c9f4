/**
 * Carries out the responses to exceptions: one to an event, and one exception of a job after another.
 * See Database Maintenance Guide 6.2.
 */
import { errorFrom } from '../../../../base/attempts.js';
import { formatMessage, Refusal } from '../../../../base/message.js';
import { ALL_UIDS, reaches } from '../../../../security/authority.js';
import { requestOf } from '../../../../security/needs.js';
import { MINUTE, SECOND } from '../../../../sim/time.js';
import { withoutPassword } from '../../../../syntax/secrets.js';
import { splitVerb } from '../../../../syntax/statement.js';
import type { Ca7 } from '../../ca7.js';
import { MESSAGES } from '../../messages.js';
import { obstacleToCancel } from '../../queues/control.js';
import { DEMANDING } from '../../queues/demand.js';
import { label, raise, waitsFor, type QueuedJob } from '../../queues/queued-job.js';
import { demandTimes } from '../../queues/times.js';
import { completeJob } from '../../tracking/completion.js';
import { parseAction, type JobAction } from './actions.js';
import { stopsJob, type Definition } from './definition.js';
import type { Exception, Exceptions, Suspension } from './exceptions.js';
import { ARF } from './messages.js';
import { consoleLine, dispositionCommands, withVariables } from './responses.js';

/** Since every response takes some time, no loop of them can stop the clock. */
const RESPONSE_MS = SECOND;

/** The codes of LARFQ. */
const CODES = {
  jobFailed: { returnCode: '00000001', responseCode: '0002' },
  unknownCommand: { returnCode: '0100000C', responseCode: '0003' },
  refused: { returnCode: '02000000', responseCode: '0002' },
  disposition: { returnCode: '02000000', responseCode: '0001' },
};

/** The commands whose refusal suspends a recovery. That of any other is only logged. */
const VITAL_COMMANDS = /^(DEMANDH?|RUNH?|RESTART)$/;

/** The number of the first response that is not blank, from that one on. */
function responseFrom({ responses }: Definition, first: number): number | undefined {
  return responses.findIndex((statement, at) => statement !== '' && at + 1 >= first) + 1 || undefined;
}

export function statementOf({ definition, response }: Exception): string | undefined {
  return response === undefined ? undefined : definition.responses[response - 1];
}

/** Ends the hold on a job, and saves it. One that had ended well completes now. */
export function releaseFromRecovery(ca7: Ca7, job: QueuedJob): void {
  if (job.hasEndedWell) {
    const requirements = job.requirements.filter(({ kind }) => kind !== 'recovery');
    completeJob(ca7, { ...job, queue: 'ACT', requirements });
  } else if (!ca7.flow.satisfy(job, ({ kind }) => kind === 'recovery')) {
    ca7.queues.save(job);
  }
}

export class Dispatcher {
  private readonly turn = this.ca7.clock.timer<number>('ca7.respond', (id) => {
    const exception = this.exceptions.byId(id);
    if (exception) this.respond({ ...exception, resumesAt: undefined }, exception.resumesAt !== undefined);
  });

  constructor(
    private readonly ca7: Ca7,
    private readonly exceptions: Exceptions,
  ) {}

  enqueue(details: Omit<Exception, 'id' | 'response' | 'failures'>): void {
    const isFirst = !this.exceptions.current(details.job.id);
    const { id } = this.exceptions.add({ ...details, response: responseFrom(details.definition, 1), failures: 0 });
    if (isFirst) this.turn.after(RESPONSE_MS, id);
  }

  /** `run` is the one on whose behalf the recovery job ran. */
  recoveryJobEnded(run: number, isGood: boolean): void {
    const current = this.exceptions.current(run);
    if (!current?.awaitedJob) return;
    const exception = { ...current, awaitedJob: undefined, failures: current.failures + Number(!isGood) };
    const { retries, delayMinutes } = parseAction(statementOf(exception)!) as JobAction;
    if (isGood) this.goOn(exception);
    else this.resume(exception, exception.failures > retries ? 0 : delayMinutes);
  }

  private resume(exception: Exception, afterMinutes: number): void {
    const at = this.ca7.clock.now + Math.max(afterMinutes * MINUTE, RESPONSE_MS);
    this.exceptions.save({ ...exception, resumesAt: afterMinutes > 0 ? at : undefined });
    this.turn.at(at, exception.id);
  }

  private goOn(exception: Exception, to = exception.response! + 1): void {
    this.resume({ ...exception, response: responseFrom(exception.definition, to), failures: 0 }, 0);
  }

  private respond(exception: Exception, hasWaited: boolean): void {
    const statement = statementOf(exception);
    if (statement === undefined) return this.finish(exception);
    const action = parseAction(statement);
    switch (action.verb) {
      case 'AC':
        return this.runCommand(exception, withVariables(action.text, exception));
      case 'AJ':
        return this.runJob(exception, action);
      case 'AM': {
        const line = consoleLine(action, exception);
        this.log(exception, line);
        this.ca7.host.console(line, exception.job.name);
        return this.goOn(exception);
      }
      case 'AW':
        if (!hasWaited) this.log(exception, statement);
        return hasWaited || action.minutes === 0 ? this.goOn(exception) : this.resume(exception, action.minutes);
    }
  }

  private runCommand(exception: Exception, command: string): void {
    const refusal = this.issue(exception, command);
    if (refusal === 'unknownCommand' || (refusal && VITAL_COMMANDS.test(splitVerb(command)[0])))
      this.suspend(exception, { ...CODES[refusal], cause: `${command} WAS REFUSED` });
    else this.goOn(exception);
  }

  private runJob(exception: Exception, { job: name, retries, otherwise }: JobAction): void {
    const { database, arrivals, clock } = this.ca7;
    if (exception.failures > retries) {
      if (otherwise === 'E') return this.suspend(exception, { ...CODES.jobFailed, cause: `JOB ${name} FAILED` });
      return this.goOn(exception, otherwise === 'N' ? undefined : otherwise);
    }
    this.log(exception, statementOf(exception)!);
    if (!this.mayDemand(exception.responder, name))
      return this.suspend(exception, { ...CODES.refused, cause: `${exception.responder} MAY NOT RUN JOB ${name}` });
    const definition = database.jobs.find(name);
    if (!definition || definition.isLockedInLoad)
      return this.suspend(exception, {
        ...CODES.refused,
        cause: `JOB ${name} IS ${definition ? 'LOCKED' : 'NOT DEFINED'}`,
      });
    this.exceptions.save({ ...exception, awaitedJob: name });
    const { id, number, scheduleId } = exception.job;
    arrivals.admit({
      definition,
      scheduleId,
      entryMode: 'ARFJ',
      origin: { kind: 'recovery', id, number },
      times: demandTimes({}, clock.now),
      arfSet: '',
    });
  }

  private mayDemand(responder: string, job: string): boolean {
    const { security } = this.ca7;
    const request = requestOf('DEMAND', DEMANDING, { JOB: job });
    return !errorFrom(Refusal, () => security.check(security.identityOfRule(responder), request));
  }

  private finish(exception: Exception): void {
    if (stopsJob(exception.definition.type) && !this.dispose(exception)) return;
    this.exceptions.remove(exception);
    const next = this.exceptions.current(exception.job.id);
    if (next) this.turn.after(RESPONSE_MS, next.id);
  }

  /** A job that someone has dealt with meanwhile is left alone. Gives false on an error. */
  private dispose(exception: Exception): boolean {
    const { ca7 } = this;
    const { final } = exception.definition;
    const job = ca7.queues.byId(exception.job.id);
    const isCancelledAtGoodEnd = job?.hasEndedWell && final.action === 'C';
    if (job && !isCancelledAtGoodEnd) releaseFromRecovery(ca7, job);
    if (job?.hasEndedWell && final.action !== 'R' && !isCancelledAtGoodEnd) return true;
    if (!job || (final.action !== 'P' && !waitsFor(job, 'restart') && !isCancelledAtGoodEnd)) {
      if (final.action !== 'N')
        ca7.tell(ARF.notDisposed({ job: label(exception.job), action: final.action }), exception.job);
      return true;
    }
    const commands = dispositionCommands(final, job, obstacleToCancel(ca7, job) !== undefined);
    const refused = commands.find((command) => this.issue(exception, command));
    if (refused) this.suspend(exception, { ...CODES.disposition, cause: `${splitVerb(refused)[0]} WAS REFUSED` });
    return !refused;
  }

  /** An answer is logged with the job's messages, which operators read who may reach less than the response id does. */
  private isOpenToReadersOf(job: string, answer: readonly string[]): boolean {
    const { security } = this.ca7;
    const readers = security.operators.all.filter(
      (each) => each.uid !== ALL_UIDS && reaches(each, security.uidOf(job)),
    );
    const words = new Set(readers.length > 0 ? answer.join(' ').match(/[A-Z0-9$#@]+/g) : []);
    return [...words].every((word) => readers.every((reader) => reaches(reader, security.uidOf(word))));
  }

  private issue(exception: Exception, command: string): 'unknownCommand' | 'refused' | undefined {
    this.log(exception, command);
    const { listing, refusals } = this.ca7.host.issue([command], exception.responder);
    const answer = listing.map((line) => line.slice(1)).filter((line) => line !== command);
    const logged = this.isOpenToReadersOf(exception.job.name, answer)
      ? answer
      : ['IT IS ABOUT A PROTECTED JOB, AND IS NOT LOGGED'];
    if (answer.length > 0) this.ca7.tell(ARF.answered({ operator: exception.responder }), exception.job, logged);
    if (!refusals[0]) return undefined;
    return refusals[0].message.startsWith(MESSAGES.unknownCommand.id) ? 'unknownCommand' : 'refused';
  }

  private log({ job, setName, definition, response }: Exception, line: string): void {
    const step = response === undefined ? 'FINAL' : `RESPONSE ${response}`;
    this.ca7.tell(ARF.responding({ job: label(job), set: setName, index: definition.index, step }), job, [
      withoutPassword(line),
    ]);
  }

  private suspend(exception: Exception, suspension: Suspension): void {
    const { ca7 } = this;
    const message = ARF.suspended({ job: label(exception.job), cause: suspension.cause });
    this.exceptions.save({ ...exception, suspension });
    ca7.tell(message, exception.job);
    ca7.host.console(formatMessage(message), exception.job.name);
    const job = ca7.queues.byId(exception.job.id);
    if (!job) return;
    job.recovery = 'E-ARFERR';
    if (stopsJob(exception.definition.type) && job.queue === 'REQ') raise(job, 'recovery');
    ca7.queues.save(job);
  }
}
