/** /PROF and /PROFS. */
import * as about from '../../security/subjects.js';
import { formatClock, formatJulian } from '../../sim/time.js';
import { wrap } from '../../syntax/columns.js';
import { optional, required, type Values } from '../../syntax/statement.js';
import { name, oneOf, yesOrNo } from '../../syntax/values.js';
import { SECURITY } from '../domain/security/messages.js';
import type { UserProfile } from '../domain/security/user-profiles.js';
import { command, type Context, type Reply } from './command.js';
import { inquiryReply, LISTING_COLUMNS, NONE } from './listing.js';
import { OWN_TERMINAL, SYSTEM_CONTROL } from './needs.js';

const KEYWORDS = {
  EXRSLV: optional(yesOrNo, "The default for RESOLV's DUPDATE"),
  KEYS: optional(
    oneOf('CLEAR', 'PROFILE', 'PROF', 'SAVE'),
    "Drop the profile's PF and PA keys, give them to this terminal, or replace them with this terminal's",
  ),
  R: optional(name(), 'The UID resource to take at logon'),
  STATUS: optional(oneOf('DELETE'), 'Delete the profile'),
};

const SYNTAX = {
  synonyms: { K: 'KEYS', ST: 'STATUS' },
  atMostOneOf: ['EXRSLV', 'KEYS', 'R'].map((keyword) => ['STATUS', keyword]),
};

function linesOf(operator: string, profile: UserProfile | undefined): string[] {
  const start = `CA-7 PROFILE: ID=${operator.padEnd(8)} R=${(profile?.resource ?? NONE).padEnd(8)}`;
  if (!profile) return [start];
  const { changedAt, changedBy, listsSharedDays, keys = {} } = profile;
  return [
    `${start} MAINT=${formatJulian(changedAt, '.')}/${formatClock(changedAt)} BY ${changedBy}`,
    ...(listsSharedDays ? ['OPTS=EXRSLV'] : []),
    ...Object.entries(keys).flatMap(([key, text]) => wrap(`${key} ${text}`, LISTING_COLUMNS, key.length + 1)),
  ];
}

function manage(operator: string, values: Values<typeof KEYWORDS>, { ca7, session }: Context): Reply {
  const { EXRSLV, KEYS, R, STATUS } = values;
  const { profiles } = ca7.security;
  const old = profiles.find(operator);
  const done = (action: string): Reply => [SECURITY.profileDone({ operator, action })];
  const takesKeys = KEYS === 'PROFILE' || KEYS === 'PROF';
  if (!old && (STATUS || takesKeys)) throw SECURITY.noProfile({ operator });
  if (takesKeys) session.keys = old!.keys;
  if (STATUS) {
    profiles.remove(operator);
    return done('DELETED');
  }
  if (EXRSLV === undefined && R === undefined && (takesKeys || !KEYS)) {
    if (takesKeys) return done('GIVEN TO THIS TERMINAL');
    return inquiryReply(SECURITY.profileListed, ca7.clock.now, { ID: operator }, [], linesOf(operator, old));
  }
  profiles.save(operator, {
    resource: R ?? old?.resource,
    listsSharedDays: EXRSLV ?? old?.listsSharedDays,
    keys: KEYS === 'SAVE' ? session.keys : KEYS === 'CLEAR' ? undefined : old?.keys,
    changedAt: ca7.clock.now,
    changedBy: session.operator!,
  });
  return done('UPDATED');
}

export const commands = [
  command({
    name: '/PROF',
    help: 'Show or change your profile.',
    guide: '2.25',
    examples: ['/PROF,KEYS=SAVE'],
    differences: ["KEYS saves and restores the terminal's own PF and PA keys."],
    keywords: KEYWORDS,
    ...SYNTAX,
    needs: { ...OWN_TERMINAL, changes: 'system', about: about.nothing },
    run: (values, context) => manage(context.session.operator!, values, context),
  }),
  command({
    name: '/PROFS',
    help: "Show or change another user's profile.",
    guide: '2.26',
    examples: ['/PROFS,ID=MASTER'],
    ...SYNTAX,
    needs: { ...SYSTEM_CONTROL, about: about.nothing },
    keywords: { ID: required(name(), 'Whose'), ...KEYWORDS },
    run: (values, context) => manage(values.ID, values, context),
  }),
];
