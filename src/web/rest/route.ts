/** A route for programs is a declaration and a few lines that call the domain. */
import type { IncomingHttpHeaders } from 'node:http';
import type { z } from 'zod';
import { orUndefined } from '../../base/attempts.js';
import type { Session } from '../../ca7/commands/command.js';
import type { AccessRequest } from '../../security/needs.js';
import type { Work } from '../../sim/work.js';
import type { Parts } from '../../system/parts.js';

/** A request whose sender is logged on. */
export interface Call {
  readonly parts: Parts;
  readonly session: Session;
  /** The named parts of the path. */
  readonly path: Readonly<Record<string, string>>;
  readonly query: unknown;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
  /** The server as the caller knows it. */
  readonly origin: URL;
}

export interface Answer {
  /** By default, 200. */
  readonly status?: number;
  readonly headers?: Readonly<Record<string, string>>;
  /** A string goes as plain text, a buffer or a stream as bytes, and anything else as JSON. */
  readonly body?: string | object;
}

export interface Route {
  readonly method: 'GET' | 'PUT' | 'POST' | 'DELETE';
  readonly url: string;
  readonly largestBodyBytes?: number;
  /** The guard decides this, and runs the answer under it. Work that is done in turns outlasts that, and guards each step itself. */
  needs(call: Call): AccessRequest;
  answer(call: Call): Answer | Work<Answer>;
}

/** A request that is not carried out. `reason` is z/OSMF's code for the cause, where it has one. */
export class Failure extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly reason = 0,
  ) {
    super(message);
  }
}

export function checked<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const { data, error } = schema.safeParse(value);
  if (!error) return data;
  const { path, message } = error.issues[0]!;
  throw new Failure(400, `${[what, ...path].join(', ')}: ${message}`);
}

export function queryOf<T>(call: Call, schema: z.ZodType<T>): T {
  return checked(schema, { ...(call.query as object) }, 'The query');
}

/** Whatever its Content-Type says, since Zowe creates a data set without one. */
export function jsonOf<T>({ body }: Call, schema: z.ZodType<T>): T {
  const value = orUndefined(SyntaxError, (): unknown => JSON.parse(body.toString()));
  if (value === undefined) throw new Failure(400, 'The body is not JSON');
  return checked(schema, value, 'The body');
}

export function headerOf({ headers }: Call, name: string): string | undefined {
  return headers[name.toLowerCase()]?.toString();
}

export function isJson(call: Call): boolean {
  return /^application\/json\b/i.test(headerOf(call, 'Content-Type') ?? '');
}
