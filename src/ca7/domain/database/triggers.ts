import type { Message } from '../../../base/message.js';
import type { Database } from './database.js';
import { clashOf, type Link, type LinkTable, type Option } from './links.js';
import { DATABASE } from './messages.js';

/** Times are in minutes. There is either a due-out time of day or a queue time. */
export interface TriggerTerms {
  /** The schedule id that the triggered job takes. With 0 it keeps that of its trigger. */
  newScheduleId: number;
  dueOutMinute?: number | undefined;
  queueMinutes?: number | undefined;
  leadMinutes: number;
  /** 0 is no submit time. */
  submitMinute: number;
}

/** The good end of the owner, or its creation if it is a data set, brings the other job into the request queue. */
export type Trigger = Link & TriggerTerms;

const MOST_TRIGGERS = 255;

const refuse = (cause: string): Error => DATABASE.triggerRefused({ cause });
const roundDown = (minutes: number, step: number): number => minutes - (minutes % step);

/** Gives a warning, if there is one. */
export function changeTrigger(
  { jobs }: Database,
  triggers: LinkTable<Trigger>,
  option: Option,
  key: Link,
  terms: Partial<TriggerTerms>,
): Message | undefined {
  if (option === 'A') {
    if (!jobs.has(key.other)) throw refuse('TRGD-JOB NOT FOUND');
    addTrigger(triggers, key, terms);
  } else {
    const existing = triggers.find(key);
    if (!existing) throw refuse('TRIGGER NOT FOUND');
    if (option === 'D') return void triggers.remove(key);
    triggers.save({ ...key, ...withTerms(existing, terms) });
  }
  return key.owner === key.other ? DATABASE.triggerWarning({ cause: 'WARNING: TRIGGER LOOP' }) : undefined;
}

/** Whether or not the triggered job is defined. */
export function addTrigger(triggers: LinkTable<Trigger>, key: Link, terms: Partial<TriggerTerms>): void {
  const clash = clashOf(key, triggers.alongside(key), 'TRIGGER');
  if (clash) throw refuse(clash);
  if (Math.max(triggers.from(key.owner).length, triggers.to(key.other).length) >= MOST_TRIGGERS) {
    throw refuse(`OVER ${MOST_TRIGGERS} TRIGGERS`);
  }
  triggers.save({ ...key, ...withTerms(undefined, terms) });
}

/** A due-out time replaces a queue time, and the reverse. A DOTM of zero is none. */
function withTerms(old: TriggerTerms | undefined, given: Partial<TriggerTerms>): TriggerTerms {
  const dueOut = given.dueOutMinute || undefined;
  if (dueOut !== undefined && given.queueMinutes) throw refuse('DOTM/QTM CONFLICT');
  if (dueOut !== undefined && dueOut < 10) throw refuse('TOO LOW FOR: DOTM');
  const { dueOutMinute, queueMinutes } = dueOut
    ? { dueOutMinute: dueOut }
    : given.queueMinutes === undefined
      ? (old ?? {})
      : given;
  if (!dueOutMinute && queueMinutes === undefined) throw refuse('DOTM OR QTM REQUIRED');
  return {
    ...(dueOutMinute ? { dueOutMinute: roundDown(dueOutMinute, 10) } : { queueMinutes: roundDown(queueMinutes!, 10) }),
    newScheduleId: given.newScheduleId ?? old?.newScheduleId ?? 0,
    leadMinutes: roundDown(given.leadMinutes ?? old?.leadMinutes ?? 0, 10),
    submitMinute: roundDown(given.submitMinute ?? old?.submitMinute ?? 0, 15),
  };
}
