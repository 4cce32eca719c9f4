/** The kinds of value that a keyword or a panel field can take. */

export interface ValueType<T> {
  /** What is acceptable, in words that complete "must be ...". */
  readonly form: string;
  /** Gives undefined for text that is not acceptable. */
  parse(text: string): T | undefined;
  /** Free text may hold blanks and commas, and runs to the next keyword. */
  readonly freeText?: boolean;
}

export function matching(pattern: RegExp, form: string): ValueType<string> {
  return { form, parse: (text) => (pattern.test(text) ? text : undefined) };
}

/** Narrows or converts another type. */
export function refined<T, U>(
  base: ValueType<T>,
  convert: (value: T) => U | undefined,
  form = base.form,
): ValueType<U> {
  return {
    form,
    parse(text) {
      const value = base.parse(text);
      return value === undefined ? undefined : convert(value);
    },
  };
}

export function either<T, U>(first: ValueType<T>, second: ValueType<U>): ValueType<T | U> {
  return { form: `${first.form}, or ${second.form}`, parse: (text) => first.parse(text) ?? second.parse(text) };
}

export function oneOf<const T extends string>(...choices: T[]): ValueType<T> {
  const form = choices.length > 1 ? `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}` : choices.join();
  return { form, parse: (text) => choices.find((choice) => choice === text) };
}

/** The name of one of a table's entries. */
export function keyOf<T extends string>(table: Record<T, unknown>): ValueType<T> {
  return oneOf(...(Object.keys(table) as T[]));
}

/** The same, giving the entry. */
export function lookedUp<T>(table: Record<string, T>): ValueType<T> {
  return refined(keyOf(table), (key) => table[key]);
}

export function integer(lowest: number, highest: number): ValueType<number> {
  const inRange = (value: number): number | undefined => (value >= lowest && value <= highest ? value : undefined);
  return refined(matching(/^\d{1,15}$/, `a number from ${lowest} to ${highest}`), (text) => inRange(Number(text)));
}

export function freeText(longest: number): ValueType<string> {
  return { ...matching(new RegExp(`^.{1,${longest}}$`), `1 to ${longest} characters`), freeText: true };
}

export function name(longest = 8): ValueType<string> {
  const form = longest === 1 ? 'one letter or digit' : `1 to ${longest} letters, digits or $#@`;
  return matching(new RegExp(longest === 1 ? '^[A-Z0-9]$' : `^[A-Z0-9$#@]{1,${longest}}$`), form);
}

/** A name, or the start of one and an asterisk. */
export function mask(longest = 8): ValueType<string> {
  return matching(
    new RegExp(`^([^\\s,()*]{1,${longest}}|[^\\s,()*]{0,${longest}}\\*)$`),
    `a name of up to ${longest} characters, or its start and *`,
  );
}

export function matchesMask(mask: string, name: string): boolean {
  return mask.endsWith('*') ? name.startsWith(mask.slice(0, -1)) : name === mask;
}

export const yesOrNo: ValueType<boolean> = refined(oneOf('Y', 'N', 'YES', 'NO'), (text) => text[0] === 'Y', 'Y or N');

export const onOrOff: ValueType<boolean> = refined(oneOf('ON', 'OFF'), (text) => text === 'ON');

/** `hhmm`, as minutes. Leading zeros may be left out. */
export function hoursAndMinutes(highest: string): ValueType<number> {
  const toMinutes = (text: string): number | undefined => {
    const value = Number(text);
    return value % 100 < 60 && value <= Number(highest) ? Math.floor(value / 100) * 60 + (value % 100) : undefined;
  };
  return refined(matching(new RegExp(`^\\d{1,${highest.length}}$`), `hhmm, up to ${highest}`), toMinutes);
}

/** `(a,b,c)`, or one value without the parentheses. */
export function listOf<T>(item: ValueType<T>, most: number): ValueType<T[]> {
  return {
    form: `${item.form}; or up to ${most} of them in parentheses`,
    parse(text) {
      const items = (/^\((.*)\)$/.exec(text)?.[1]?.split(',') ?? [text]).map((each) => item.parse(each));
      return items.length <= most && items.every((each) => each !== undefined) ? items : undefined;
    },
  };
}
