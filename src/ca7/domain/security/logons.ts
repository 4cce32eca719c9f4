/** Logging on and off. */
import { orUndefined } from '../../../base/attempts.js';
import { Refusal, type Message } from '../../../base/message.js';
import { MASTER, type Identity } from '../../../security/authority.js';
import { reachOutside } from '../../../sim/time-limit.js';
import { awaiting, finishInTurns, type Work } from '../../../sim/work.js';
import { upperCase } from '../../../syntax/statement.js';
import type { Ca7 } from '../ca7.js';
import { MESSAGES } from '../messages.js';
import { SECURITY } from './messages.js';
import { passwordType } from './operators.js';
import { hashPassword, hashPasswordAsync, Throttle, verifyPassword, verifyPasswordAsync } from './passwords.js';
import type { Security } from './security.js';

export interface Credentials {
  readonly user: string;
  readonly password?: string | undefined;
  readonly newPassword?: string | undefined;
  /** A UID resource. By default, that of the user's profile. */
  readonly resource?: string | undefined;
}

const LONGEST_USER_ID = 8;

export class Logons {
  private readonly clients = new Throttle(() => this.ca7.host.wallTimeMs());
  /** Jobs are slowed in simulated time, so that a night goes the same way at any speed. */
  private readonly jobs = new Throttle(() => this.ca7.clock.now);

  constructor(
    private readonly ca7: Ca7,
    private readonly security: Security,
  ) {}

  /** A failed logon leaves nobody logged on. For a network client the work waits, so it must be done in turns. */
  *logOn(who: Identity, { user: typed, password = '', newPassword, resource }: Credentials): Work<Message> {
    const { security } = this;
    const user = upperCase(typed);
    if (who.profile) this.refuse(who, SECURITY.noLogonHere());
    this.logOff(who);
    if (!user) throw failure(who, 'ENTER A USERID');
    if (!(who.kind === 'owner' && user === MASTER && !newPassword)) yield* this.verify(who, user, password);

    const accepted: Identity = { ...who, operator: user };
    const profile = security.profiles.find(user);
    if (resource) security.recording(() => security.takeResource(accepted, resource));
    else if (profile?.resource) this.tryResource(accepted, profile.resource);
    if (newPassword) yield* this.changePassword(who, user, newPassword);
    Object.assign(who, {
      operator: user,
      uid: accepted.uid,
      keys: profile?.keys ?? (who.lastOperator === user ? who.keys : undefined),
      lastOperator: user,
      changesAtLogon: security.changes.count,
    });
    return newPassword ? SECURITY.passwordChanged() : MESSAGES.loggedOn();
  }

  logOff(who: Identity): void {
    Object.assign(who, { operator: undefined, uid: undefined, jobUser: undefined });
  }

  /** For another face, such as HTTP. It shares the terminals' throttle and logs, and gives a session or the reason. */
  async authenticate(terminal: string, address: string, credentials: Credentials): Promise<Identity | Refusal> {
    const who: Identity = { terminal, address, operator: undefined };
    try {
      await finishInTurns(this.logOn(who, credentials));
      return who;
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }

  private *verify(who: Identity, user: string, password: string): Work<void> {
    const { operators } = this.security;
    const operator = operators.find(user);
    if (operator && operator.hash === undefined) return;
    const refuse = (cause: string): never => this.refuse({ ...who, operator: operator?.name }, failure(who, cause));
    if (operators.passwordless.length === operators.all.length) refuse('THAT OPERATOR IS NOT DEFINED');

    const throttle = who.address !== undefined ? this.clients : who.kind === 'owner' ? undefined : this.jobs;
    const key = [user.slice(0, LONGEST_USER_ID + 1), who.address ?? who.job ?? who.terminal] as const;
    reachOutside(this.ca7.store);
    const waitMs = throttle?.begin(...key) ?? 0;
    // This is not logged, or a flood of tries would push all else out of the logs.
    if (waitMs > 0) throw failure(who, `TOO MANY TRIES, WAIT ${Math.ceil(waitMs / 1000)} S`);
    const isRight =
      who.address === undefined
        ? verifyPassword(password, operator?.hash)
        : yield* awaiting(verifyPasswordAsync(password, operator?.hash));
    if (!isRight || operators.find(user)?.hash !== operator?.hash) refuse('WRONG USERID OR PASSWORD');
    throttle?.succeeded(...key);
  }

  private *changePassword(who: Identity, user: string, password: string): Work<void> {
    const { operators } = this.security;
    if (operators.find(user)?.hash === undefined) throw failure(who, `${user} HAS NO PASSWORD TO CHANGE`);
    if (!passwordType.parse(password)) throw failure(who, `A PASSWORD IS 1-8 WITHOUT BLANK ,;=()'"&`);
    const hash = who.address === undefined ? hashPassword(password) : yield* awaiting(hashPasswordAsync(password));
    operators.setHash(user, hash);
  }

  /** A bad resource in a profile is passed over, since its owner could not log on to mend it. */
  private tryResource(who: Identity, resource: string): void {
    orUndefined(Refusal, () => this.security.recording(() => this.security.takeResource(who, resource)));
  }

  private refuse(who: Identity, refusal: Refusal): never {
    throw this.security.recording(() => this.security.refuse(who, 'logon', refusal));
  }
}

function failure({ terminal }: Identity, cause: string): Refusal {
  return MESSAGES.badLogon({ terminal, cause });
}
