/** What `serve` and `classroom` have in common: the flags of a server, its greeting and its end. */
import { openSync, readFileSync, writeSync } from 'node:fs';
import type { Command } from 'commander';
import type { System } from '../api/system.js';
import { onFile } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import { PRIVATE_FILE } from '../base/private-files.js';
import { CODE_PAGE_NAMES, findCodePage, type CodePage } from '../ebcdic/code-page.js';
import { isLoopback } from '../serving/exposure.js';
import { DEFAULT_HTTP_PORT, DEFAULT_PORT, type ListenOptions } from '../serving/serve.js';
import { integer } from '../syntax/values.js';
import type { Classroom } from '../training/classroom/classroom.js';
import type { WebOptions, WebServer } from '../web/server.js';
import { warn } from './io.js';
import { parsedAs } from './system-options.js';

export interface ListenFlags {
  port: number;
  host: string;
  httpPort: number;
  httpName?: string[];
  http: boolean;
  codePage?: CodePage;
  tlsCert?: string;
  tlsKey?: string;
  trace?: string;
  scenarios?: string[];
}

interface Address {
  readonly host: string;
  readonly port: number;
}

const codePage = { form: `one of ${CODE_PAGE_NAMES.join(', ')}`, parse: findCodePage };

export function withListenFlags(command: Command): Command {
  return command
    .option('--port <n>', 'the TN3270 port; 0 takes any that is free', parsedAs(integer(0, 65535)), DEFAULT_PORT)
    .option('--host <address>', 'where to listen', '127.0.0.1')
    .option('--http-port <n>', 'the web port', parsedAs(integer(0, 65535)), DEFAULT_HTTP_PORT)
    .option('--http-name <name...>', "host names by which the web port is reached, besides this machine's own")
    .option('--no-http', 'serve no web port')
    .option('--code-page <n>', "the terminals' code page (default: what each reports, or 037)", parsedAs(codePage))
    .option('--tls-cert <file>', 'speak TLS, with this PEM certificate')
    .option('--tls-key <file>', 'and this PEM key')
    .option('--trace <file>', 'add a trace of every connection to a file, or with - to standard error')
    .option('--scenarios <path...>', 'files or folders of training scenarios of your own');
}

export async function listenOptions(
  flags: ListenFlags,
): Promise<ListenOptions & Required<Pick<ListenOptions, 'onError'>>> {
  const { port, host, codePage, tlsCert, tlsKey, trace } = flags;
  if ((tlsCert === undefined) !== (tlsKey === undefined)) throw new InputError('--tls-cert and --tls-key go together');
  const read = (file: string): Buffer => onFile(file, () => readFileSync(file));
  const traceFile =
    trace === undefined ? undefined : trace === '-' ? 2 : onFile(trace, () => openSync(trace, 'a', PRIVATE_FILE));
  const { pino } = await import('pino');
  const log = pino(process.stderr);
  return {
    port,
    host,
    codePage,
    tls: tlsCert && tlsKey ? { cert: read(tlsCert), key: read(tlsKey) } : undefined,
    trace: traceFile === undefined ? undefined : (line) => void writeSync(traceFile, `${line}\n`),
    onError: (error) => log.error(error),
  };
}

export function shown({ host, port }: Address): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

function reachable({ host, port }: Address): string {
  return shown({ host: host === '0.0.0.0' || host === '::' ? '127.0.0.1' : host, port });
}

/** Terminals are served even if the web port cannot be. */
export async function webBeside(
  subject: System | Classroom,
  flags: ListenFlags,
  options: WebOptions,
): Promise<WebServer | undefined> {
  if (!flags.http) return undefined;
  const { serveWeb } = await import('../web/server.js');
  try {
    return await serveWeb(subject, { ...options, port: flags.httpPort, names: flags.httpName });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return void warn(`there is no web page, since ${error.message}`);
  }
}

export function waysIn(terminals: Address, web: Address | undefined, { tls }: ListenOptions): string[] {
  return [
    `Connect a 3270 emulator, as in:  x3270 ${tls ? 'L:' : ''}${reachable(terminals)}`,
    ...(web ? [`Or open the terminal in a browser:  http${tls ? 's' : ''}://${reachable(web)}/`] : []),
    ...(tls || isLoopback(terminals.host) ? [] : ['Without TLS, passwords cross the network in clear.']),
  ];
}

export function untilStopped(): Promise<unknown> {
  return new Promise((resolve) => process.once('SIGINT', resolve).once('SIGTERM', resolve));
}
