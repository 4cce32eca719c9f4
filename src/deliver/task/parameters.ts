/** The started task's initialization parameters, from RMOPARMS. */
import { mapValues } from '../../base/collections.js';
import { defaulted, optional, upperCase, type Keyword, type Values } from '../../syntax/statement.js';
import {
  freeText,
  hoursAndMinutes,
  integer,
  matching,
  name,
  oneOf,
  refined,
  yesOrNo,
  type ValueType,
} from '../../syntax/values.js';
import { TEXT_COLUMNS, unquoted, valueOf } from '../control.js';
import { databaseName } from '../definitions.js';
import { CONTROL } from '../messages.js';

/** As they were written, in order. */
export type Given = [name: string, value: string][];

const time = hoursAndMinutes('2359');
const classes = matching(/^(\*|[A-Z0-9$@]{1,38})$/, 'a list of classes, or *');
const oldAndNew = refined(matching(/^[A-Z0-9$#@]{1,8}(\/[A-Z0-9$#@]{1,8})?$/, 'old/new'), (text) => text.split('/'));
const numbers = refined(matching(/^\(?\d+(,\d+)*\)?$/, 'a list of numbers'), (text) => text.match(/\d+/g)!.map(Number));

const KEYWORDS = {
  NAME: optional(databaseName, 'The database'),
  SYSID: defaulted(matching(/^[A-Z0-9$#@]$/, 'one letter, digit or $#@'), '$', 'Tasks are offered output in its order'),
  JOBCLSL: optional(classes, 'The classes of job. $ is started tasks'),
  SYSCLSL: defaulted(classes, '*', 'The classes of output'),
  JOBREF: optional(oneOf('WRITER', 'FORM'), 'What else may name a job definition'),
  AUTOACT: defaulted(yesOrNo, 'YES', 'Whether a report that is not active is produced'),
  PASSTHRU: defaulted(yesOrNo, 'NO', 'Whether the original output stays too'),
  ARCH: defaulted(integer(0, 99), '0', 'The ARCHnn of a report that names none'),
  BANNER: defaulted(name(), 'BANNER', 'The banner page of a report'),
  BNDLBNR1: defaulted(name(), 'BDFLTB', 'Of a bundle'),
  BNDLBNR2: defaulted(name(), 'BDFLTD', 'Of a distribution in a bundle'),
  BNDLBNR3: defaulted(name(), 'BDFLTR', 'Of a report in a bundle'),
  BNDLCLS: defaulted(name(1), '9', 'The class of holding copies'),
  BNDLDEST: optional(name(), 'Their destination'),
  BNDLCONF: defaulted(yesOrNo, 'NO', 'Whether bundles wait to be posted'),
  BNDLINT: defaulted(time, '0000', 'The bundling interval'),
  BNDLSCAN: defaulted(integer(1, 99), '2', 'Minutes between scans for bundles'),
  BNDLWAIT: defaulted(yesOrNo, 'NO', 'Whether a complete bundle waits for its interval'),
  BOT: defaulted(yesOrNo, 'YES', 'Whether the bundle output task starts'),
  BEGINDAY: defaulted(time, '0000', 'When a day begins, for bundles and late times'),
  TIME: defaulted(time, '0', 'When a daily cycle begins. 0 is never'),
  DAYS: defaulted(matching(/^[YN]{7}$/, 'Y or N for each day from Monday'), 'YYYYYYY', 'On which days'),
  START: optional(name(), 'A procedure that each cycle starts'),
  DEFOUT: defaulted(yesOrNo, 'YES', 'Whether a new recipient gets paper'),
  TEXT: defaulted(oneOf('CAPS', 'ASIS'), 'CAPS', 'The case of new identification text'),
  STKMODE: defaulted(oneOf('LINE', 'RECORD'), 'LINE', 'Whether carriage control counts towards line numbers'),
  STKNOTXT: defaulted(oneOf('XCL', 'INC'), 'XCL', 'Whether a stacked report with no text gets the rest, or all'),
  FEATURE: optional(numbers, 'With 6, blank lines are not counted'),
  RPTNPROD: optional(freeText(69), 'What is printed for a stacked or interleaved report with no data'),
  MAXHIST: defaulted(integer(1, 99), '3', 'Generations of history'),
  HDETAIL: defaulted(yesOrNo, 'NO', "Whether each recipient's copy has history"),
  HISTCNT: defaulted(oneOf('ALL', 'ONE'), 'ALL', 'Whether history counts every copy'),
  NETCLSL: optional(oldAndNew, 'The classes of network input, and what each becomes'),
  NETDEST: optional(oldAndNew, 'Its destination'),
  NETFORM: optional(oldAndNew, 'Its form'),
  NETONLY: defaulted(yesOrNo, 'NO', 'Whether only network input is taken'),
  NETUNDEF: defaulted(yesOrNo, 'YES', 'Whether unknown network input goes to UNDEF'),
  WRITER: defaulted(oneOf('ASIS', 'DESTUSER'), 'ASIS', "Whether a destination's user is the writer"),
  SETCMD: defaulted(yesOrNo, 'NO', 'Whether SET is allowed'),
  SETPW: optional(name(), 'The password of SET'),
  STOPPW: optional(name(), 'Of STOP'),
  OFFPW: optional(name(), 'Of OFF'),
};

/** They are about CA View, CA 11, printers, panels, security or storage. */
const WITHOUT_EFFECT = new RegExp(
  `^(${`AUTHTID BNDLHDTL BNDLMOUT CC[B-LN-Z0-9] DEFDEL DEFREPRT DEFRVIEW DYNRCHAR EFORMAT EMAILQ EXTSEC EXTTRAN FREEALL
    INBSSN LOGO MAXJESQ NETREQUE NETRERUN OUTPUT PRBTASK PREVRUN REDISP RMSWARN RPTENQ SAR SARBUFCT SECMSG SETPAGE SMF
    SMF30 WARNING WEBSVR[1-4]`.replace(/\s+/g, '|')})$`,
);

export interface Archive {
  number: number;
  outputClass?: string | undefined;
  destination?: string | undefined;
  form?: string | undefined;
}

/** A banner that is given no value is undefined. */
export type Parameters = Values<typeof KEYWORDS> & {
  archives: Archive[];
  /** The line to which each carriage control character skips. */
  channels: Record<string, number>;
  /** By number. */
  stations: Record<string, string>;
  withoutEffect: string[];
};

const archiveAttributes: ValueType<Omit<Archive, 'number'>> = {
  form: 'class/dest/form/medium/prmode, (CLASS=c,DEST=d,FORM=f,MEDIUM=m,PRMODE=p) or DIRECT',
  parse(text) {
    const isList = /^\(((CLASS|DEST|FORM|MEDIUM|PRMODE)=[\w$#@]+(,|\)$))+$/.test(text) && text.endsWith(')');
    const named = ['CLASS', 'DEST', 'FORM'].map((key) => new RegExp(`[(,]${key}=([^,)]+)`).exec(text)?.[1] ?? '');
    const parts = isList ? named : text.split('/');
    if (!/^[A-Z0-9]?(\/[A-Z0-9$#@]{0,8}){0,4}$/.test(parts.join('/'))) return undefined;
    const [outputClass, destination, form] = parts.map((each) => each || undefined);
    return { outputClass, destination, form };
  },
};

/** One parameter, up to the blank that starts its comment. */
export function splitParameter(text: string): [parameter: Given[number], rest: string] {
  const [word] = /^(?:'[^']*'|\S)*/.exec(text)!;
  const [, keyword, value] = /^(\w+)=(.*)$/.exec(word) ?? [];
  if (keyword === undefined) throw CONTROL.invalid({ what: 'A PARAMETER', value: word, form: 'KEYWORD=VALUE' });
  return [[upperCase(keyword), unquoted(value!)], text.slice(word.length).trim()];
}

export function readParameters(cards: readonly string[]): Given {
  const statements: string[] = [];
  let goesOn: 'after a comma' | 'in column 1' | undefined;
  for (const card of cards.map((each) => each.slice(0, TEXT_COLUMNS))) {
    if (goesOn !== 'in column 1' && /^(\*|\s*$)/.test(card)) continue;
    const text = (goesOn ? statements.pop()! : '') + (goesOn === 'in column 1' ? card : card.trimStart());
    const [word] = /^(?:'[^']*(?:'|$)|\S)*/.exec(text)!;
    const isFull = card.length === TEXT_COLUMNS && word === text;
    goesOn = word.endsWith(',') ? 'after a comma' : isFull ? 'in column 1' : undefined;
    statements.push(word);
  }
  return statements.map((text) => splitParameter(text)[0]);
}

export function parametersOf(given: Given): Parameters {
  const keywords: Record<string, Keyword<unknown>> = KEYWORDS;
  const values = mapValues(keywords, ({ type, fallback }) => fallback && type.parse(fallback));
  const rest: Omit<Parameters, keyof typeof KEYWORDS> = { archives: [], channels: {}, stations: {}, withoutEffect: [] };
  for (const [key, text] of given) {
    const [, family, number = ''] =
      /^(ARCH(?=\d\d?$)|STKCHN(?=(?:[2-9]|1[0-2])$)|STNAME(?=[1-5]$))(\d+)/.exec(key) ?? [];
    const keyword = Object.hasOwn(keywords, key) ? keywords[key] : undefined;
    if (keyword) {
      const mayBeBlank = keyword.fallback === undefined || /^(BANNER|BNDLBNR)/.test(key);
      values[key] = text === '' && mayBeBlank ? undefined : valueOf(key, keyword.type, text);
    } else if (WITHOUT_EFFECT.test(key) || (family === 'ARCH' && text.startsWith('DIRECT')))
      rest.withoutEffect.push(key);
    else if (family === 'ARCH')
      rest.archives.push({ number: Number(number), ...valueOf(key, archiveAttributes, text) });
    else if (family === 'STNAME') rest.stations[number] = valueOf(key, name(), text);
    else if (family) rest.channels[Number(number).toString(16).toUpperCase()] = valueOf(key, integer(1, 255), text);
    else throw CONTROL.keyword({ keyword: key, verb: 'RMOPARMS' });
  }
  return { ...(values as Values<typeof KEYWORDS>), ...rest };
}

/** Each parameter in effect, with its password hidden. */
export function describeParameters(given: Given): string[] {
  const defaults = Object.entries(KEYWORDS).map(([key, { fallback = '' }]): Given[number] => [key, fallback]);
  const latest = new Map(given);
  const isRepeatable = ([key]: Given[number]): boolean => /^ARCH\d/.test(key);
  const single = [...new Map([...defaults, ...latest])].filter((each) => !isRepeatable(each));
  return [...single, ...given.filter(isRepeatable)]
    .map(([key, value]) => `${key}=${key.endsWith('PW') && value ? '********' : value}`)
    .sort();
}
