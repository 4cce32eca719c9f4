/** What a worker thread can be asked to do. All that goes to it and comes back is plain data. */
import type { Operator } from '../ca7/security/policy.js';
import { asRefusal } from '../ca7/terminal/interpreter.js';
import type { Inquiry } from '../ca7/terminal/long-inquiries.js';
import { InputError } from '../ebcdic/input-error.js';
import type { Source } from '../sim/connection.js';
import { isRefusedWrite, StorageError } from '../sim/store-errors.js';
import { Store } from '../sim/store.js';
import { READING } from './operations.js';
import { assemble, type Parts } from './parts.js';
import { plainReply, type PlainReply } from './plain-replies.js';

const ERRANDS = {
  ...READING,

  inquiry({ interpreter }: Parts, inquiry: Inquiry): PlainReply {
    try {
      return plainReply(interpreter.answer(inquiry));
    } catch (error) {
      return plainReply(asRefusal(error));
    }
  },
};

export interface Errand {
  readonly name: keyof typeof ERRANDS;
  readonly args: unknown[];
  readonly source: Source;
  readonly operators: readonly Operator[] | undefined;
}

export type Outcome = { result: unknown } | { complaint: string; isOfStorage: boolean } | { writes: true };

export function runErrand({ name, args, source, operators }: Errand): Outcome {
  // A Buffer comes from another thread as a plain array of bytes.
  const store = Store.read(typeof source === 'string' ? source : Buffer.from(source));
  try {
    const parts = assemble(store, undefined);
    if (operators) parts.ca7.host.vault.write(operators);
    return { result: (ERRANDS[name] as (parts: Parts, ...args: unknown[]) => unknown)(parts, ...args) };
  } catch (error) {
    if (isRefusedWrite(error)) return { writes: true };
    if (!(error instanceof InputError || error instanceof StorageError)) throw error;
    return { complaint: error.message, isOfStorage: error instanceof StorageError };
  } finally {
    store.close();
  }
}
