/**
 * How other commands reach a system that is being served. The socket lies in a folder that only its owner can enter,
 * and not in the data folder, whose path may be too long for one. A file in the data folder says where it is.
 */
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import net from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { orUndefined } from '../base/attempts.js';
import { onFile } from '../base/host-files.js';
import { InputError } from '../base/input-error.js';
import { PRIVATE_FILE } from '../base/private-files.js';
import { StorageError } from '../sim/store-errors.js';
import { finishInTurns } from '../sim/work.js';
import type { Parts } from '../system/parts.js';
import type { ProgressListener } from '../system/progress.js';
import { perform, type ArgumentsOf, type OperationName, type ResultOf } from './operations.js';

type Answer = { result: unknown } | { complaint: string } | { fault: string };

/** Lines of JSON say how far the work has got. The answer follows them, and starts with a byte that no UTF-8 has. */
const START_OF_ANSWER = 0xff;

const pointerIn = (dataFolder: string): string => join(dataFolder, 'socket-path');
const socketPathIn = (dataFolder: string): string | undefined =>
  orUndefined(Error, () => readFileSync(pointerIn(dataFolder), 'utf8'));
const OUR_SOCKET = /[/\\]ca7sim-\w{6}[/\\]control$/;

/** Gives a function that closes it. */
export async function openControlSocket(parts: Parts, dataFolder: string, signal: AbortSignal): Promise<() => void> {
  removeSocket(dataFolder);
  const path =
    process.platform === 'win32'
      ? `\\\\.\\pipe\\ca7sim-${randomUUID()}`
      : join(
          onFile(tmpdir(), () => mkdtempSync(join(tmpdir(), 'ca7sim-'))),
          'control',
        );
  const server = net.createServer({ allowHalfOpen: true }, (socket) => {
    const chunks: Buffer[] = [];
    socket.on('error', () => socket.destroy());
    socket.on('data', (chunk: Buffer) => chunks.push(chunk));
    socket.on('end', () => {
      const answered = parts.progress.tellingTo(reporterTo(socket), () => answer(parts, Buffer.concat(chunks), signal));
      void answered.then((reply) => socket.end(serialize(reply)));
    });
  });
  await once(server.listen(path), 'listening');
  onFile(dataFolder, () => writeFileSync(pointerIn(dataFolder), path, { mode: PRIVATE_FILE }));
  return () => {
    server.close();
    removeSocket(dataFolder);
  };
}

/** Work whose client has gone, as after Ctrl-C, is undone. */
function reporterTo(socket: net.Socket): ProgressListener {
  let last = '';
  return (what, fraction) => {
    const line = `${JSON.stringify([what, Math.floor(100 * fraction) / 100])}\n`;
    if (line !== last) socket.write((last = line));
    if (socket.errored) throw new InputError('the command that asked for this has been stopped');
  };
}

/** Gives the bytes of the answer. */
async function receive(socket: net.Socket, onProgress: ProgressListener | undefined): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let unread = '';
  for await (const chunk of socket as AsyncIterable<Buffer>) {
    const start = chunks.length > 0 ? 0 : chunk.indexOf(START_OF_ANSWER);
    if (start >= 0) chunks.push(chunk.subarray(start));
    const lines = (unread + chunk.toString('utf8', 0, start < 0 ? chunk.length : start)).split('\n');
    unread = lines.pop()!;
    for (const line of lines) onProgress?.(...(JSON.parse(line) as Parameters<ProgressListener>));
  }
  return Buffer.concat(chunks);
}

async function answer(parts: Parts, request: Buffer, signal: AbortSignal): Promise<Answer> {
  try {
    const [name, args] = deserialize(request) as [OperationName, ArgumentsOf<OperationName>];
    return { result: await finishInTurns(perform(parts, name, args), signal) };
  } catch (error) {
    if (signal.aborted) return { complaint: 'the server stopped before it had finished' };
    const isExplained = error instanceof InputError || error instanceof StorageError;
    return isExplained ? { complaint: error.message } : { fault: String(error) };
  }
}

/** Also clears away what a killed server left. */
function removeSocket(dataFolder: string): void {
  const path = socketPathIn(dataFolder);
  rmSync(pointerIn(dataFolder), { force: true });
  if (path === undefined || !OUR_SOCKET.test(path)) return;
  try {
    rmSync(path, { force: true });
    rmdirSync(dirname(path));
  } catch {
    // It is gone already, or it is another user's.
  }
}

/** Undefined if no server is listening. */
export async function askServer<N extends OperationName>(
  dataFolder: string,
  name: N,
  args: ArgumentsOf<N>,
  onProgress?: ProgressListener,
): Promise<{ result: ResultOf<N> } | undefined> {
  const path = socketPathIn(dataFolder);
  if (!path) return undefined;
  const socket = net.connect({ path });
  if (!(await once(socket, 'connect').catch(() => false))) return undefined;

  const bytes = await receive(socket.end(serialize([name, args])), onProgress).catch(() => undefined);
  if (!bytes?.length) throw new InputError('the server stopped before it had finished');
  const reply = deserialize(bytes) as Answer;
  if ('complaint' in reply) throw new InputError(reply.complaint);
  if ('fault' in reply) throw new Error(reply.fault);
  return { result: reply.result as ResultOf<N> };
}
