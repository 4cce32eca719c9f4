/** Finds out who has sent a request, and which system is theirs. */
import type { System } from '../../api/system.js';
import { formatMessage, Refusal } from '../../base/message.js';
import type { Session } from '../../ca7/commands/command.js';
import { FULL_AUTHORITY } from '../../security/authority.js';
import { SECOND } from '../../sim/time.js';
import { upperCase } from '../../syntax/statement.js';
import type { Classroom } from '../../training/classroom/classroom.js';
import type { Lease } from '../../training/hosted.js';
import type { Backend } from '../backend.js';
import { Failure } from './route.js';

/** The terminal that messages and logs name. */
const TERMINAL = 'HTTP';
/** A trainee's clock runs only while their system is open, so it stays open between the polls of a client. */
const LINGER_MS = 10 * SECOND;

export class RestLogons {
  /** Requests that arrive together share a logon, or the throttle would take them for guesses. */
  private readonly logons = new Map<string, Promise<Session>>();

  constructor(private readonly backend: Backend) {}

  async logOn(authorization: string | undefined, address: string): Promise<Session> {
    const [, encoded = ''] = /^Basic +(\S+)$/i.exec(authorization ?? '') ?? [];
    const [, user, password = ''] = /^([^:]+):(.*)$/.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
    if (!user) throw new Failure(401, 'Give a user id and a password, by Basic authentication');
    const key = `${address} ${encoded}`;
    const logon = this.logons.get(key) ?? this.verify(user, password, address).finally(() => this.logons.delete(key));
    this.logons.set(key, logon);
    return { ...(await logon) };
  }

  /** In a classroom, the scenario that is under way, or else the person's own system. */
  systemFor({ operator }: Session): Lease<{ system: System }> {
    const { system, classroom } = this.backend;
    if (!classroom) return { value: { system: system! }, isLost: () => false, release: () => undefined };
    const person = classroom.person(operator!);
    const desk = classroom.deskFor(person);
    if (desk.attempt) desk.join(person.id);
    const lease = desk.attempt ? desk.exercise.lease() : classroom.homeOf(person).lease();
    return { ...lease, release: () => void setTimeout(() => lease.release(), LINGER_MS).unref() };
  }

  private async verify(user: string, password: string, address: string): Promise<Session> {
    const { system, classroom } = this.backend;
    if (classroom) return trainee(classroom, upperCase(user), password, address);
    const who = await system!.parts.ca7.security.logons.authenticate(TERMINAL, address, { user, password });
    if (who instanceof Refusal) throw new Failure(401, formatMessage(who));
    return who;
  }
}

async function trainee(classroom: Classroom, id: string, password: string, address: string): Promise<Session> {
  const { accepted, waitMs } = await classroom.verify(id, address, password);
  if (accepted) return { terminal: TERMINAL, address, operator: id, profile: FULL_AUTHORITY };
  throw new Failure(
    401,
    waitMs > 0 ? `Too many tries: wait ${Math.ceil(waitMs / SECOND)} s` : 'Wrong user id or password',
  );
}
