/** SASSJCLU: prints a JCL library, and takes scheduled overrides out of it. */
import { orUndefined } from '../../base/attempts.js';
import { InputError } from '../../base/input-error.js';
import { formatMessage } from '../../base/message.js';
import type { Program } from '../../jes/programs/program.js';
import type { Intent } from '../../security/subjects.js';
import { DAY, startOfDay } from '../../sim/time.js';
import { findFile, Listing } from '../../utilities/listing.js';
import { opensSet, readCriteria, statementOn, type Family } from '../domain/queues/statements/sets.js';
import { PROGRAMS } from './messages.js';

/** A set that omits cards stops omitting them, so they stay. A set that goes may have been what ended the one before. */
function clean(cards: readonly string[], isToGo: (card: string) => boolean): string[] {
  const open: Record<Family, 'I' | 'O' | 'kept' | undefined> = { J: undefined, X: undefined };
  return cards.flatMap((card) => {
    const [verb] = statementOn(card);
    const family = (['J', 'X'] as const).find((each) => opensSet(verb, each) || verb === `#${each}END`);
    if (!family) return open.J === 'I' || open.X === 'I' ? [] : card;
    const before = open[family];
    const end = `#${family}END`;
    open[family] = verb === end ? undefined : isToGo(card) ? (verb[2] as 'I' | 'O') : 'kept';
    if (open[family] === 'kept') return card;
    if (verb === end) return before === 'I' || before === 'O' ? [] : card;
    return before === 'kept' ? end : [];
  });
}

export const jclUtility: Program = {
  names: ['SASSJCLU'],
  guide: 'Database Maintenance Guide 10.4',
  differences: [
    "The program passes over a member that the job's user may not read or change, says so, and ends with code 4.",
    'When it removes an #JO or #XO set, the cards that the set omitted stay.',
  ],
  run(step) {
    const library = findFile(step, 'SYSUT1');
    const output = findFile(step, 'SYSPRINT');
    if (!library || !output) return 16;
    const listing = new Listing(output);
    const fail = (cause: string): number => (listing.print(formatMessage(PROGRAMS.unusable({ cause }))), 16);
    const options = (step.parm || 'PRINT').split(',');
    const controls = step.dd('SYSIN')?.readText().filter(Boolean) ?? [];
    const key = controls.length === 0 ? '' : /^NAMEKEY=(\S{1,8})(?: |$)/.exec(controls[0]!)?.[1];
    const unknown = options.find((option) => !/^(PRINT|PANIC|CLEAN=\d\d)$/.test(option));
    if (unknown !== undefined) return fail(`${unknown} IS NOT PRINT, CLEAN=nn OR PANIC`);
    if (key === undefined || controls.length > 1) return fail('SYSIN TAKES ONE CARD, NAMEKEY=prefix');
    if (library.dataSet?.kind !== 'PO') return fail('SYSUT1 IS NOT A PARTITIONED DATA SET');

    const days = options.find((option) => option.startsWith('CLEAN'))?.slice(-2);
    const limit = days === undefined ? -Infinity : startOfDay(step.now) - Number(days) * DAY;
    const isToGo = (card: string): boolean => options.includes('PANIC') || endOf(card) < limit;
    let code = 0;
    const may = (member: string, intent: Intent): boolean => {
      if (step.dataSets.access.allows(library.dataSet!.name, member, intent)) return true;
      listing.print(formatMessage(PROGRAMS.skipped({ member, user: step.user, intent })), '0');
      code = 4;
      return false;
    };
    for (const member of step.dataSets.contents.members(library.dataSet).filter((name) => name.startsWith(key))) {
      if (!may(member, 'READ')) continue;
      const file = library.atMember(member);
      const cards = file.readText();
      const cleaned = clean(cards, isToGo);
      const isChanged = cleaned.join('\n') !== cards.join('\n');
      if (isChanged && !may(member, 'UPDATE')) continue;
      if (isChanged) {
        const writer = file.openOutput();
        for (const card of cleaned) writer.print(card);
        writer.close();
      }
      if (!isChanged && !options.includes('PRINT')) continue;
      listing.print(formatMessage(PROGRAMS.member({ member, count: cards.length - cleaned.length })), '1');
      for (const card of cleaned) listing.print(card);
    }
    return code;
  },
};

/** A statement that is in error has no end, and is left for someone to mend. */
function endOf(card: string): number {
  return orUndefined(InputError, () => readCriteria(card).ED) ?? Infinity;
}
