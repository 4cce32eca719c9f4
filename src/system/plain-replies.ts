/** A reply on its way between threads, where a Refusal would lose its class. */
import { isMessages, type Listing, type Reply } from '../ca7/commands/command.js';
import { Refusal, type Message } from '../ca7/message.js';

type PlainMessage = Message & { isRefusal: boolean };

export type PlainReply =
  { refusal: PlainMessage } | { messages: PlainMessage[] } | { listing: Listing & { closing: PlainMessage } };

const plain = (message: Message): PlainMessage => ({
  id: message.id,
  text: message.text,
  isRefusal: message instanceof Refusal,
});
const revived = ({ id, text, isRefusal }: PlainMessage): Message => (isRefusal ? new Refusal(id, text) : { id, text });

export function plainReply(reply: Reply | Refusal): PlainReply {
  if (reply instanceof Refusal) return { refusal: plain(reply) };
  if (isMessages(reply)) return { messages: reply.map(plain) };
  if ('listing' in reply) return { listing: { ...reply.listing, closing: plain(reply.listing.closing) } };
  throw new Error('Only text can come from another thread');
}

/** Throws a refusal, as the command did. */
export function revivedReply(reply: PlainReply): Reply {
  if ('refusal' in reply) throw new Refusal(reply.refusal.id, reply.refusal.text);
  if ('messages' in reply) return reply.messages.map(revived);
  return { listing: { ...reply.listing, closing: revived(reply.listing.closing) } };
}
