/** Serves the routes for programs: the logon, bodies, and errors. */
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { InputError } from '../../base/input-error.js';
import { Refusal } from '../../base/message.js';
import type { Session } from '../../ca7/commands/command.js';
import { CONTROL } from '../../ca7/domain/control/messages.js';
import { SECURITY } from '../../ca7/domain/security/messages.js';
import { UTILITY } from '../../ca7/domain/utility/messages.js';
import { finishInTurns, isWork, unless } from '../../sim/work.js';
import type { Backend } from '../backend.js';
import { API_ROUTES } from './api.js';
import { RestLogons } from './logons.js';
import { OPENAPI_PATH, openApiDocument } from './openapi.js';
import { Failure, type Answer, type Call, type Route } from './route.js';
import { CONSOLE_ROUTES } from './zosmf/consoles.js';
import { DATA_SET_ROUTES } from './zosmf/data-sets.js';
import { INFO_ROUTE } from './zosmf/info.js';
import { JOB_ROUTES } from './zosmf/jobs.js';

export const ROUTES = [INFO_ROUTE, ...JOB_ROUTES, ...DATA_SET_ROUTES, ...CONSOLE_ROUTES, ...API_ROUTES];

/** For all but a data set's contents. It is some 50,000 full cards. */
const LARGEST_BODY_BYTES = 4 << 20;

const STATUS_OF_REFUSAL = {
  [SECURITY.tooLow.id]: 403,
  [SECURITY.protected.id]: 403,
  [SECURITY.dataSetRefused.id]: 403,
  [SECURITY.userRefused.id]: 403,
  [UTILITY.inUse.id]: 409,
  [CONTROL.notActive.id]: 503,
};
/** z/OSMF's categories of error. */
const SERVICE = 6;
const UNEXPECTED = 7;

/** Zowe leaves the # of a member's name unescaped, where the router would take it for the start of a fragment. */
export function withHashesEscaped({ url = '' }: { url?: string | undefined }): string {
  return url.replaceAll('#', '%23');
}

export function serveRoutes(app: FastifyInstance, backend: Backend): void {
  const logons = new RestLogons(backend);
  const sessions = new WeakMap<FastifyRequest, Session>();

  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  app.setErrorHandler((error, request, reply) => report(reply, failureOf(error, request, backend)));
  app.setNotFoundHandler(({ method, url }, reply) =>
    report(reply, new Failure(404, `ca7sim does not serve ${method} ${url.split('?')[0]}`, 7)),
  );
  app.get(OPENAPI_PATH, () => openApiDocument(API_ROUTES));

  for (const route of ROUTES) {
    app.route({
      method: route.method,
      url: route.url,
      bodyLimit: route.largestBodyBytes ?? LARGEST_BODY_BYTES,
      // This comes before the body is read.
      async onRequest(request) {
        sessions.set(request, await logons.logOn(request.headers.authorization, request.ip));
      },
      async handler(request, reply) {
        const { status = 200, headers = {}, body } = await answer(route, request, sessions.get(request)!);
        return reply.code(status).headers(headers).send(body);
      },
    });
  }

  async function answer(route: Route, request: FastifyRequest, session: Session): Promise<Answer> {
    const lease = logons.systemFor(session);
    try {
      const call = { ...contentsOf(request), parts: lease.value.system.parts, session };
      const outcome = call.parts.ca7.security.guard(session, route.needs(call), () => route.answer(call));
      if (!isWork(outcome)) return outcome;
      const work = unless(lease.isLost, outcome);
      const result = await finishInTurns(work, backend.signal);
      if (result) return result;
      throw new Failure(409, 'Your system was ended or replaced while this ran');
    } finally {
      lease.release();
    }
  }
}

function contentsOf({ params, query, headers, body, protocol, host }: FastifyRequest): Omit<Call, 'parts' | 'session'> {
  const origin = URL.parse(`${protocol}://${host}`);
  if (!origin) throw new Failure(400, 'The Host header is not a host and port');
  return {
    path: params as Call['path'],
    query,
    headers,
    body: (body as Buffer | undefined) ?? Buffer.alloc(0),
    origin,
  };
}

function failureOf(error: unknown, { routeOptions, raw }: FastifyRequest, backend: Backend): Failure {
  if (error instanceof Failure) return error;
  if (error instanceof Refusal) return new Failure(STATUS_OF_REFUSAL[error.id] ?? 400, error.message);
  if (error instanceof InputError) return new Failure(400, error.message);
  const { statusCode = 500, message } = error as Error & { statusCode?: number };
  if (statusCode === 413) return new Failure(413, `The body is larger than ${routeOptions.bodyLimit >> 20} MiB`);
  if (statusCode < 500) return new Failure(statusCode, message);
  if (!backend.signal.aborted && error !== raw.errored) backend.onError(error);
  return new Failure(500, "A fault in ca7sim: see the server's log");
}

function report(reply: FastifyReply, { status, reason, message }: Failure): FastifyReply {
  if (status === 401) void reply.header('www-authenticate', 'Basic realm="ca7sim", charset="UTF-8"');
  const codes = status === 500 ? { category: UNEXPECTED, rc: 16, reason } : { category: SERVICE, rc: 4, reason };
  return reply.code(status).send({ ...(reply.request.url.startsWith('/zosmf/') && codes), message });
}
