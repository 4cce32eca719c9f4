/** Control fields, and the order that they give. */
import type { Word } from '../../datasets/ordering.js';
import { describeSpan, type Field } from './fields.js';
import { supported, type Items } from './items.js';
import { badKey } from './messages.js';
import { wordsOfField } from './words.js';

export interface Key extends Field {
  readonly descending: boolean;
}

const LONGEST_KEY = { CH: 4092, BI: 4092, FI: 256, ZD: 256, PD: 256 };

export function parseKeys(items: Items, format: string | undefined): Key[] {
  const keys: Key[] = [];
  do {
    const field = supported(items.field(format, badKey));
    const longest = LONGEST_KEY[field.format];
    if (field.length > longest) throw badKey(`THE FIELD ${describeSpan(field)} IS LONGER THAN ${longest}`);
    const order = items.word(/^[AD]$/);
    if (!order) throw items.expected('A OR D');
    keys.push({ ...field, descending: order === 'D' });
  } while (!items.isEmpty);
  return keys;
}

export function wordsOfKeys(keys: readonly Key[]): Word[] {
  return keys.flatMap((key) => {
    const words = wordsOfField(key);
    return key.descending ? words.map(reversed) : words;
  });
}

function reversed(word: Word): Word {
  return (data, start, end) => ~word(data, start, end);
}
