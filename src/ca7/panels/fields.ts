/** Reads a panel's fields. A fault names its field, on which the cursor is then put. */
import { mapValues } from '../../base/collections.js';
import type { FieldValues } from '../../screens/picture.js';
import { parseValue, StatementError, type Keywords, type SyntaxFault, type Values } from '../../syntax/statement.js';
import type { ValueType } from '../../syntax/values.js';
import { FieldFault, inField } from './panel.js';

export function faultIn(field: string, fault: SyntaxFault, text: string): FieldFault {
  return new FieldFault(field, new StatementError(fault, text));
}

export function needed<T>(field: string, value: T | undefined): T {
  if (value === undefined) throw faultIn(field, 'missing', `${field} is required`);
  return value;
}

/** A blank is judged as any other text is. `label` is the field's name in a message. */
export function parseField<T>(values: FieldValues, field: string, type: ValueType<T>, label = field): T {
  return inField(field, () => parseValue(label, type, values[field] ?? ''));
}

/** Undefined if the field is blank. */
export function optionalField<T>(values: FieldValues, field: string, type: ValueType<T>, label = field): T | undefined {
  return values[field] ? parseField(values, field, type, label) : undefined;
}

export function requiredField<T>(values: FieldValues, field: string, type: ValueType<T>): T {
  return needed(field, optionalField(values, field, type));
}

/** Reads fields as keywords of the same names. A blank field takes the keyword's default. */
export function readFields<K extends Keywords>(keywords: K, values: FieldValues): Values<K> {
  return mapValues(keywords, ({ type, required, fallback }, name) =>
    (required ? requiredField : optionalField)({ [name]: values[name] || fallback }, name, type),
  ) as Values<K>;
}
