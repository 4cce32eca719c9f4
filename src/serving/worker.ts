/** What a worker thread can be asked to do. All that goes to it and comes back is plain data. */
import { serialize } from 'node:v8';
import { move } from 'piscina';
import { InputError } from '../base/input-error.js';
import { asRefusal } from '../ca7/terminal/interpreter.js';
import type { Inquiry } from '../ca7/terminal/long-inquiries.js';
import { makeDraft } from '../history/snapshots.js';
import { Store } from '../sim/store.js';
import { isRefusedWrite, StorageError } from '../sim/store-errors.js';
import type { Outcome, ReadTask } from '../system/background-reader.js';
import { runLentEvent } from '../system/long-events.js';
import { assemble, SCHEMAS, type Parts } from '../system/parts.js';
import { plainReply, type PlainReply } from '../system/plain-replies.js';
import { READING } from './operations.js';

const TASKS = {
  ...READING,

  event: runLentEvent,

  inquiry(this: void, { interpreter }: Parts, inquiry: Inquiry): PlainReply {
    try {
      return plainReply(interpreter.answer(inquiry));
    } catch (error) {
      return plainReply(asRefusal(error));
    }
  },
};

function perform({ name, args, source, operators }: ReadTask): unknown {
  if (name === 'draft') return makeDraft(source as string, args[0] as string, (file) => Store.open(file, SCHEMAS));
  // A Buffer comes from another thread as a plain array of bytes.
  const store =
    name === 'event'
      ? Store.borrow(source as string)
      : Store.read(typeof source === 'string' ? source : Buffer.from(source));
  try {
    const task = TASKS[name as keyof typeof TASKS] as (parts: Parts, ...args: unknown[]) => unknown;
    return task(assemble(store, undefined, operators), ...args);
  } finally {
    store.close();
  }
}

function runReadTask(task: ReadTask): Outcome {
  try {
    return { result: perform(task) };
  } catch (error) {
    if (isRefusedWrite(error)) return { writes: true };
    if (!(error instanceof InputError || error instanceof StorageError)) throw error;
    return { complaint: error.message, isOfStorage: error instanceof StorageError };
  }
}

export default function work(task: ReadTask): unknown {
  // Unlike a message's own copying, this keeps a Buffer a Buffer.
  return move(serialize(runReadTask(task)));
}
