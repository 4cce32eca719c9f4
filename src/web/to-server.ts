/** What the page may say to the server. The page takes only its types from here, through protocol.ts. */
import { z } from 'zod';
import { LONGEST_PASTED_LINE, MOST_TEXT_LINES } from './protocol.js';

const MOST_CHARTS = 10;
const FURTHEST_HOURS = { back: 24 * 400, ahead: 24 * 7 };

const jobName = z.string().regex(/^[A-Z0-9$#@]{1,8}$/);
const cell = z.int().min(0).max(131);

/** What the user has chosen to see beside the terminal. */
const look = z.object({
  tab: z.enum(['flow', 'timeline', 'graphs', 'training', 'class']),
  /** An application system, or `*` for all. Without it, the server chooses. */
  application: z.string().max(8).optional(),
  /** The jobs around this one, instead. */
  around: jobName.optional(),
  /** The job whose reasons and log are shown. */
  job: jobName.optional(),
  /** The timeline's width, and how far its middle is from the present. */
  hours: z.number().min(1).max(48),
  shiftHours: z.number().min(-FURTHEST_HOURS.back).max(FURTHEST_HOURS.ahead),
  /** The graphs on show, as `J0040`, and how many days they cover. Without them, the server chooses. */
  charts: z.array(z.string().max(5)).max(MOST_CHARTS).optional(),
  days: z.int().min(1).max(366).optional(),
});

const paste = z.object({
  lines: z.array(z.string().max(LONGEST_PASTED_LINE)).max(MOST_TEXT_LINES).readonly(),
  field: z.string().max(32).optional(),
  isWithin: z.boolean(),
});

const key = z.object({
  type: z.literal('key'),
  key: z.string().regex(/^(ENTER|CLEAR|ATTN|SYSREQ|PA[1-3]|PF([1-9]|1\d|2[0-4]))$/),
  cursor: z.object({ row: cell, column: cell }),
  changed: z.record(z.string(), z.string()),
  paste: paste.optional(),
});

const CONTROL_COMMAND = /^(\/SIM,\S+|TRAIN,HINT)$/;

export const toServer = z.discriminatedUnion('type', [
  // Comes first, with the token of the session that the tab had, if any.
  z.object({ type: z.literal('hello'), token: z.uuid().optional() }),
  key,
  z.object({ type: z.literal('look'), look }),
  // A command that is entered as the terminal's operator, leaving the screen as it is.
  z.object({ type: z.literal('control'), command: z.string().max(79).regex(CONTROL_COMMAND) }),
]);

export type Look = z.output<typeof look>;
export type KeyMessage = z.output<typeof key>;
export type ToServer = z.output<typeof toServer>;
