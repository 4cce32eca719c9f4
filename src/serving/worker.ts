/** What a worker thread can be asked to do. All that goes to it and comes back is plain data. */
import { serialize } from 'node:v8';
import { move } from 'piscina';
import { InputError } from '../base/input-error.js';
import { asRefusal } from '../ca7/terminal/interpreter.js';
import type { Inquiry } from '../ca7/terminal/long-inquiries.js';
import { Store } from '../sim/store.js';
import { isRefusedWrite, StorageError } from '../sim/store-errors.js';
import type { Outcome, ReadTask } from '../system/background-reader.js';
import { assemble, type Parts } from '../system/parts.js';
import { plainReply, type PlainReply } from '../system/plain-replies.js';
import { READING } from './operations.js';

const READ_TASKS = {
  ...READING,

  inquiry(this: void, { interpreter }: Parts, inquiry: Inquiry): PlainReply {
    try {
      return plainReply(interpreter.answer(inquiry));
    } catch (error) {
      return plainReply(asRefusal(error));
    }
  },
};

function runReadTask({ name, args, source, operators }: ReadTask): Outcome {
  // A Buffer comes from another thread as a plain array of bytes.
  const store = Store.read(typeof source === 'string' ? source : Buffer.from(source));
  try {
    const parts = assemble(store, undefined, operators);
    const task = READ_TASKS[name as keyof typeof READ_TASKS] as (parts: Parts, ...args: unknown[]) => unknown;
    return { result: task(parts, ...args) };
  } catch (error) {
    if (isRefusedWrite(error)) return { writes: true };
    if (!(error instanceof InputError || error instanceof StorageError)) throw error;
    return { complaint: error.message, isOfStorage: error instanceof StorageError };
  } finally {
    store.close();
  }
}

export default function work(task: ReadTask): unknown {
  // Unlike a message's own copying, this keeps a Buffer a Buffer.
  return move(serialize(runReadTask(task)));
}
