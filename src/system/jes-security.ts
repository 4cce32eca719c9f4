/** CA-7's security, as the security product of JES. */
import { errorFrom } from '../base/attempts.js';
import { formatMessage, Refusal } from '../base/message.js';
import { reaching } from '../ca7/commands/needs.js';
import type { Ca7 } from '../ca7/domain/ca7.js';
import { permitFor } from '../ca7/domain/security/data-set-permit.js';
import { SECURITY } from '../ca7/domain/security/messages.js';
import { objectionToDenial, Protection, type Objection } from '../ca7/domain/security/protection.js';
import type { Permit } from '../datasets/access.js';
import type { Submitter } from '../jcl/submission.js';
import type { JesSecurity } from '../jes/security.js';
import { INTERNAL_TERMINAL, type Identity } from '../security/authority.js';
import type { SpooledJob } from '../security/subjects.js';
import { finish } from '../sim/work.js';

/** Stands for every user who is no operator. */
const NO_OPERATOR = '';

const terminalOf = ({ name }: SpooledJob, operator: string | undefined): Identity => ({
  terminal: INTERNAL_TERMINAL,
  kind: 'internal',
  job: name,
  operator,
});

function refusalIn(work: () => unknown): string | undefined {
  const refusal = errorFrom(Refusal, work);
  return refusal && formatMessage(refusal);
}

/** JES is built before CA-7, which is therefore asked for when it is needed. */
export function jesSecurity(ca7: () => Ca7): JesSecurity {
  const log = (job: SpooledJob, { kind, refusal, ...subject }: Objection): void => {
    const { security } = ca7();
    security.recording(() => security.refuse(terminalOf(job, job.user), kind, refusal, subject));
  };
  // Every step asks for its permit, so a site on which nobody has one is found out once.
  let known: { operators: unknown; policy: unknown; isOpen: boolean } | undefined;
  const isOpenSite = (): boolean => {
    const { security } = ca7();
    const operators = security.operators.all;
    const policy = security.policy.get();
    if (known?.operators !== operators || known.policy !== policy) {
      const users = [NO_OPERATOR, ...operators.map(({ name }) => name)];
      known = { operators, policy, isOpen: users.every((user) => !permitOf({ user })) };
    }
    return known.isOpen;
  };
  const permitOf = ({ user, uid }: Submitter): Permit | undefined =>
    permitFor(ca7(), ca7().security.users.ofJob(user, uid));
  return {
    may: (who, request) => ca7().security.may(who, request),
    refusalOf: (who, request) => refusalIn(() => ca7().security.check(who, request)),
    identityOf: ({ name, user, uid }) => ca7().security.identityOfJob(name, user, uid),
    permitOf: (job) => (isOpenSite() ? undefined : permitOf(job)),
    jobReaches: ({ user, uid }, subject) =>
      new Protection(ca7(), ca7().security.users.ofJob(user, uid)).objectionTo(reaching(subject)) === undefined,
    mayName({ user: own, uid, who }, user) {
      const { security } = ca7();
      return security.users.mayActAs(who ? security.principalOf(who) : security.users.ofJob(own, uid), user);
    },
    acceptsPassword(job, user, password) {
      const logOn = ca7().security.logons.logOn(terminalOf(job, undefined), { user, password });
      return refusalIn(() => finish(logOn)) === undefined;
    },
    logDenial: (job, denial) => log(job, objectionToDenial(denial)),
    logRefusedUser(job, user) {
      const refusal = SECURITY.userRefused({ operator: job.user, action: 'ACT AS', user });
      log(job, { kind: 'authority', what: `USERID ${user}`, refusal });
    },
  };
}
