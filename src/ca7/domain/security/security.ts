/** The one gate, through which every route passes: terminal, panel, deck, job step and recovery action. */
import { formatMessage, type Refusal } from '../../../base/message.js';
import { AccessDenied, type Permit } from '../../../datasets/access.js';
import {
  ALL_UIDS,
  FULL_AUTHORITY,
  INTERNAL_TERMINAL,
  LEVELS,
  MASTER,
  NO_AUTHORITY,
  reaches,
} from '../../../security/authority.js';
import type { Application, Authority, Identity } from '../../../security/authority.js';
import { onlyReads, type AccessRequest } from '../../../security/needs.js';
import { Setting } from '../../../sim/setting.js';
import type { Ca7 } from '../ca7.js';
import type { VisibleJobs } from '../database/visibility-filter.js';
import { MESSAGES } from '../messages.js';
import { LevelChanges } from './changes.js';
import { permitFor } from './data-set-permit.js';
import { SecurityLog, securityLogSchema, type Violation } from './log.js';
import { Logons } from './logons.js';
import { SECURITY } from './messages.js';
import { Operators } from './operators.js';
import { OPEN_POLICY, type Policy } from './policy.js';
import { objectionToDenial, Protection, type Objection } from './protection.js';
import { UserProfiles, userProfilesSchema } from './user-profiles.js';
import { Users, type Principal } from './users.js';

export const securitySchemas = [securityLogSchema, userProfilesSchema];

export class Security {
  /** A refusal undoes its transaction, so its record waits here until that is over. */
  private readonly unlogged: Violation[] = [];
  readonly policy = new Setting<Policy>(this.ca7.store, 'ca7.security', OPEN_POLICY);
  readonly operators = new Operators(this.ca7.host.vault, () => this.policy.get().operators);
  readonly users = new Users(this.operators, () => this.policy.get());
  readonly profiles = new UserProfiles(this.ca7.store);
  readonly log = new SecurityLog(this.ca7.store);
  readonly changes = new LevelChanges(this.ca7.store);
  readonly logons = new Logons(this.ca7, this);

  constructor(private readonly ca7: Ca7) {}

  /** Looked up each time, so that an operator who is removed has none from then on. */
  authorityOf(who: Identity): Authority {
    const granted = this.grantedTo(who);
    const own = who.jobUser?.uid ? { ...granted, coids: [...(granted.coids ?? []), who.jobUser.uid] } : granted;
    return who.uid === undefined ? own : { ...own, uid: who.uid };
  }

  /** Before any /UID. */
  grantedTo(who: Identity): Authority {
    const { operator, profile, kind } = who;
    if (operator === undefined) return NO_AUTHORITY;
    if (profile) return profile;
    if (kind === 'owner' && operator === MASTER) return FULL_AUTHORITY;
    const defined = this.operators.find(operator);
    if (defined && !this.standsIn(who)) return this.changes.applyTo(defined, who);
    return kind === 'internal' ? this.users.standIn : NO_AUTHORITY;
  }

  /** Whose data sets and users a terminal reaches. A job's terminal reaches the job's own, until it logs on. */
  principalOf(who: Identity): Principal {
    const { operator = '', kind, jobUser, profile } = who;
    const authority = this.authorityOf(who);
    if (jobUser) return { ...this.users.ofJob(jobUser.user, jobUser.uid), authority };
    const isProduction = kind === 'internal' && !profile && !this.operators.find(operator);
    return { user: operator, authority, isOwner: kind === 'owner' && operator === MASTER, isProduction };
  }

  /** Undefined if nothing would be refused. */
  permitOfJob(job: string, user: string): Permit | undefined {
    return permitFor(this.ca7, this.users.ofJob(user, this.uidOf(job)));
  }

  /** The terminal that a job's step has before any /LOGON. */
  identityOfJob(job: string, user: string, uid?: number): Identity {
    const { trustsJobUser, defaultOperator } = this.policy.get();
    const operator = trustsJobUser && this.operators.find(user) ? user : defaultOperator;
    return { terminal: INTERNAL_TERMINAL, kind: 'internal', job, operator, jobUser: { user, uid } };
  }

  /** The terminal of a recovery rule that has this response id. */
  identityOfRule(responder: string): Identity {
    return { terminal: INTERNAL_TERMINAL, kind: 'internal', operator: responder };
  }

  /** This and `sees` only answer: they refuse nothing and log nothing. */
  may(who: Identity, request: AccessRequest): boolean {
    return this.objectionTo(who, request) === undefined;
  }

  sees(who: Identity, job: string): boolean {
    const authority = this.authorityOf(who);
    return authority.uid === ALL_UIDS || reaches(authority, this.uidOf(job));
  }

  /** A job that is not defined has the UID of whoever demanded it, while it is queued. */
  uidOf(job: string): number {
    const { database, queues } = this.ca7;
    return database.jobs.uidOf(job) ?? queues.named(job).find(({ uid }) => uid)?.uid ?? 0;
  }

  /**
   * Checks a request, and does it. The work reaches only the operator's data sets, and an inquiry sees only the operator's jobs.
   * Call it outside the work's transaction.
   */
  guard<T>(who: Identity, request: AccessRequest, work: () => T): T {
    const { database, host } = this.ca7;
    return this.recording(() => {
      this.require(who, request);
      const visible = onlyReads(request) ? this.visibleTo(who) : undefined;
      const permit = permitFor(this.ca7, this.principalOf(who));
      try {
        return database.visibility.during(visible, () => host.dataSets.access.under(permit, work));
      } catch (error) {
        throw error instanceof AccessDenied ? this.raise(who, objectionToDenial(error.denial)) : error;
      }
    });
  }

  /** A check with no work of its own. */
  check(who: Identity, request: AccessRequest): void {
    this.recording(() => this.require(who, request));
  }

  /** For work that is already inside `guard`, and finds there what more it is about. */
  require(who: Identity, request: AccessRequest): void {
    const objection = this.objectionTo(who, request);
    if (objection) throw this.raise(who, objection);
  }

  /** For work whose operands decide what level it needs. */
  requireLevel(who: Identity, what: string, application: Application, level: number): void {
    const objection = this.objectionToLevel(who, what, application, level);
    if (objection) throw this.raise(who, objection);
  }

  /** A recovery rule may do no more than whoever stores it, and another operator's id would bring that one's data sets too. */
  requireResponder(who: Identity, responder: string): void {
    if (this.users.mayDirect(this.principalOf(who), responder)) return;
    const refusal = SECURITY.strongerResponder({ operator: who.operator!, responder });
    throw this.refuse(who, 'authority', refusal, { what: `USERID ${responder}` });
  }

  /** Gives the terminal a resource's UID, if the operator is granted the resource or reaches that UID anyway. */
  takeResource(who: Identity, resource: string): void {
    const { resources } = this.policy.get();
    if (!Object.hasOwn(resources, resource)) throw SECURITY.noSuchResource({ resource });
    const granted = this.grantedTo(who);
    const uid = resources[resource]!;
    const what = `RESOURCE ${resource}`;
    if (!granted.resources?.includes(resource) && !reaches(granted, uid))
      throw this.refuse(who, 'uid', SECURITY.protected({ operator: who.operator!, what }), { what });
    who.uid = uid;
  }

  /** Notes a refusal for the logs, and gives it back to be thrown. */
  refuse(
    { terminal, operator, address, job }: Identity,
    kind: Violation['kind'],
    refusal: Refusal,
    subject: Pick<Violation, 'what' | 'application'> = {},
  ): Refusal {
    const message = formatMessage(refusal);
    this.unlogged.push({ at: this.ca7.clock.now, kind, terminal, operator, address, job, message, ...subject });
    return refusal;
  }

  /** Does the work, and then logs whatever it refused. */
  recording<T>(work: () => T): T {
    try {
      return work();
    } finally {
      for (const violation of this.unlogged.splice(0)) this.ca7.store.transaction(() => this.record(violation));
    }
  }

  private record(violation: Violation): void {
    const { terminal, operator, address, job, message } = violation;
    const place = [terminal, job && `IN JOB ${job}`, address && `FROM ${address}`, operator && `FOR ${operator}`];
    this.log.add(violation);
    this.ca7.tell(SECURITY.violation({ place: place.filter(Boolean).join(' ') }), undefined, [message]);
  }

  private raise(who: Identity, { kind, refusal, ...subject }: Objection): Refusal {
    return this.refuse(who, kind, refusal, subject);
  }

  private objectionTo(who: Identity, request: AccessRequest): Objection | undefined {
    if (who.operator === undefined)
      return { kind: 'authority', refusal: who.jobUser ? SECURITY.noStandIn(who.jobUser) : MESSAGES.notLoggedOn() };
    const { name, application, access, subjects, standsFor = name, also } = request;
    const { levels } = this.policy.get();
    const level = levels[name] ?? levels[standsFor] ?? (access === 'any' ? -1 : LEVELS[access]);
    return (
      this.objectionToLevel(who, name, application, level) ??
      (also && this.objectionTo(who, also)) ??
      (subjects.length > 0 ? new Protection(this.ca7, this.principalOf(who)).objectionTo(request) : undefined)
    );
  }

  private objectionToLevel(
    who: Identity,
    what: string,
    application: Application,
    level: number,
  ): Objection | undefined {
    if ((this.authorityOf(who).levels[application] ?? -1) >= level) return undefined;
    const refusal = SECURITY.tooLow({ operator: who.operator!, what, application, level });
    return { kind: 'authority', what, application, refusal };
  }

  /** A job that goes by the name of JOBS,OPID without being that operator's. */
  private standsIn({ jobUser, operator }: Identity): boolean {
    return jobUser !== undefined && jobUser.user !== operator;
  }

  private visibleTo(who: Identity): VisibleJobs | undefined {
    const authority = this.authorityOf(who);
    const seesUid = (uid: number): boolean => reaches(authority, uid);
    if (authority.uid === ALL_UIDS) return undefined;
    return { seesUid, seesJob: (name) => seesUid(this.uidOf(name)) };
  }
}
