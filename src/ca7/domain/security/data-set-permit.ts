/** What one user may do with each data set and member. docs/guide/secure-a-system.md gives the same rules. */
import type { Denial, Permit } from '../../../datasets/access.js';
import { recordToText } from '../../../datasets/format.js';
import { Records } from '../../../datasets/records.js';
import { cp037 } from '../../../ebcdic/code-page.js';
import { ALL_UIDS, covers, LEVELS, reaches } from '../../../security/authority.js';
import { EVERY_MEMBER, PERMISSIONS, type Intent, type Permission } from '../../../security/subjects.js';
import { RECORDING_DATA_SET } from '../../../smf/log.js';
import { passwordOwners, withoutPasswords } from '../../../syntax/secrets.js';
import type { Ca7 } from '../ca7.js';
import { OVERRIDE_LIBRARY, userOf, type JobDefinition } from '../database/job-definition.js';
import { permissionUnder, ruleFor } from './data-set-rules.js';
import { DECK_LIBRARY, PARAMETER_LIBRARY } from './member.js';
import { isAdministrator, type Principal } from './users.js';

interface Verdict {
  allowed: Permission;
  cause: string;
  mask?: string;
  /** It comes from a rule, or from the data set's being the user's own. */
  isGranted?: boolean;
}

/** What /SHUTDOWN and /DUMP write. */
const ABOUT_EVERY_JOB = ['CA7.DMPQ', 'CA7.DUMP'];

const includes = (allowed: Permission, intent: Intent): boolean =>
  PERMISSIONS.indexOf(allowed) >= PERMISSIONS.indexOf(intent);

/** Undefined for someone whom nothing would refuse. */
export function permitFor(ca7: Ca7, who: Principal): Permit | undefined {
  const isFree = who.isOwner || (isAdministrator(who.authority) && !ca7.security.policy.get().dataSetRules?.length);
  return isFree ? undefined : new DataSetPermit(ca7, who);
}

class DataSetPermit implements Permit {
  constructor(
    private readonly ca7: Ca7,
    private readonly who: Principal,
  ) {}

  denialOf(dataSet: string, member: string | undefined, intent: Intent): Denial | undefined {
    return this.asCa7(() => {
      const whole = this.onDataSet(dataSet, intent);
      const denial = (member: string | undefined, { allowed, cause, mask }: Verdict): Denial | undefined =>
        includes(allowed, intent) ? undefined : { user: this.who.user, dataSet, member, intent, allowed, cause, mask };
      if (!includes(whole.allowed, intent)) return denial(member === EVERY_MEMBER ? undefined : member, whole);
      for (const each of member === EVERY_MEMBER ? this.membersOf(dataSet) : [member]) {
        const found = denial(each, this.onContents(dataSet, each, intent, whole));
        if (found) return found;
      }
      return undefined;
    });
  }

  shown(dataSet: string, member: string | undefined, records: Records): Records {
    if (!mayHoldSecret(records) || !this.denialOf(dataSet, member, 'UPDATE')) return records;
    const all = records.toArray();
    const lines = all.map(recordToText);
    const hidden = withoutPasswords(lines).map((line, index) => {
      const record = all[index]!;
      return line === lines[index] ? record : cp037.encode(line.padEnd(record.length).slice(0, record.length));
    });
    return hidden.every((record, index) => record === all[index]) ? records : Records.of(hidden);
  }

  /** Deciding needs to see every job and member, whatever the request in hand may. */
  private asCa7<T>(work: () => T): T {
    const { host, database } = this.ca7;
    return host.dataSets.access.asSystem(() => database.visibility.during(undefined, work));
  }

  private onDataSet(name: string, intent: Intent): Verdict {
    const { who } = this;
    const { policy, operators, users } = this.ca7.security;
    const [owner = ''] = name.split('.');
    const rule = ruleFor(policy.get().dataSetRules ?? [], name);
    if (owner === who.user && !who.isProduction && !isOfTheSystem(name)) return granted('ALTER');
    if (rule)
      return { ...granted(permissionUnder(rule, who.user), `THE RULE FOR ${rule.mask} FORBIDS IT`), mask: rule.mask };
    if (isAdministrator(who.authority)) return granted('ALTER');

    if (name === PARAMETER_LIBRARY || name === DECK_LIBRARY) return usual('NONE', "IT HOLDS THE SITE'S DEFINITIONS");
    if (ABOUT_EVERY_JOB.includes(name) && who.authority.uid !== ALL_UIDS) return usual('NONE', 'IT TELLS OF EVERY JOB');
    const isSmf = name === RECORDING_DATA_SET;
    if ((owner === 'SYS1' && !isSmf) || this.ca7.host.isRunForAnyone(name, undefined))
      return usual('READ', "IT IS THE SYSTEM'S");
    if (operators.find(owner) && !isOfTheSystem(name)) return usual('NONE', `IT IS ${owner}'S`);
    const { SDM0 = -1, UTL0 = -1 } = who.authority.levels;
    if (!who.isProduction && Math.max(SDM0, UTL0) < LEVELS.change)
      return usual('READ', 'A CHANGE NEEDS SDM0 OR UTL0 LEVEL 10');
    if (!covers(who.authority, users.standIn)) return usual('READ', 'JOBS WITH MORE AUTHORITY MAY USE IT');
    if (isSmf) return usual('UPDATE', "IT IS THE SYSTEM'S");
    const reader =
      intent === 'READ' ? undefined : this.readersOf(name).find((job) => !users.mayDirect(who, userOf(job)));
    return reader ? usual('READ', `A JOB OF ${userOf(reader)} USES IT`) : usual('ALTER');
  }

  /** A member is also protected by the jobs whose JCL it is, and any text by the passwords in it. */
  private onContents(name: string, member: string | undefined, intent: Intent, whole: Verdict): Verdict {
    const { who } = this;
    const { users } = this.ca7.security;
    if (member !== undefined) {
      const running = this.jobsRunning(name, member);
      // Elsewhere it may be a program or a procedure that other production jobs use.
      const namesake = !who.isProduction || this.isJclLibrary(name) ? this.ca7.security.uidOf(member) : 0;
      const uids = [namesake, ...running.map(({ userId }) => userId)];
      if (!uids.every((uid) => reaches(who.authority, uid)))
        return usual('NONE', "A UID PROTECTS IT AS SOME JOB'S JCL");
      const isOfAnEvent = this.ca7.host.isRunForAnyone(name, member) && !this.ca7.host.isRunForAnyone(name, undefined);
      if (isOfAnEvent && !isAdministrator(who.authority)) return usual('READ', 'AN EVENT OF THE SITE SUBMITS IT');
      const other = intent === 'READ' ? undefined : running.find((job) => !users.mayDirect(who, userOf(job)));
      if (other) return usual('READ', `IT RUNS AS ${userOf(other)}`);
    }
    if (intent === 'READ' || whole.isGranted) return whole;
    const [other] = this.passwordOwnersIn(name, member).filter((user) => !users.mayActAs(who, user));
    return other === undefined ? whole : usual('READ', "IT HOLDS ANOTHER USER'S PASSWORD");
  }

  private isJclLibrary(name: string): boolean {
    return Object.values(this.ca7.database.settings.get().jclLibraries).some((library) => library.name === name);
  }

  /** Those that would take the member from this library, as their own, its alternate or the override library. */
  private jobsRunning(name: string, member: string): JobDefinition[] {
    const { database, libraries } = this.ca7;
    const isOverride = libraries.nameOf(OVERRIDE_LIBRARY) === name;
    return database.jobs.withMember(member).filter(({ jclLibrary }) => {
      const alternate = database.settings.get().jclLibraries[jclLibrary]?.alternate;
      return (
        isOverride || [jclLibrary, alternate].some((index) => index !== undefined && libraries.nameOf(index) === name)
      );
    });
  }

  /** The jobs that LOAD has seen read a library, from which they may take programs or control cards. */
  private readersOf(name: string): JobDefinition[] {
    const { database, host } = this.ca7;
    const known = host.dataSets.catalog.find(name)?.kind === 'PO' ? database.dataSets.find(name) : undefined;
    return known ? database.profiles.jobsUsing(known.number).flatMap((job) => database.jobs.find(job) ?? []) : [];
  }

  private membersOf(name: string): (string | undefined)[] {
    const { catalog, contents } = this.ca7.host.dataSets;
    const entries = catalog.everywhere(name);
    return entries.flatMap((entry): (string | undefined)[] =>
      entry.kind === 'PO' ? contents.members(entry) : [undefined],
    );
  }

  private passwordOwnersIn(name: string, member: string | undefined): string[] {
    const { catalog, contents } = this.ca7.host.dataSets;
    return catalog
      .everywhere(name)
      .flatMap((entry) => contents.open(entry, member) ?? [])
      .filter(mayHoldSecret)
      .flatMap((records) => passwordOwners(records.toArray().map(recordToText)));
  }
}

const granted = (allowed: Permission, cause = ''): Verdict => ({ allowed, cause, isGranted: true });
const usual = (allowed: Permission, cause = ''): Verdict => ({ allowed, cause });

/** An operator who is named SYS1 or CA7 does not own these. */
const isOfTheSystem = (name: string): boolean => /^(SYS1|CA7)\./.test(name);

/** The words near which a password may stand, in either case, as EBCDIC bytes. */
const SECRET_WORDS = new RegExp(
  ['LOGON', 'PASSWORD']
    .map((word) =>
      [...word].map((letter) => `[${cp037.encode(letter + letter.toLowerCase()).toString('latin1')}]`).join(''),
    )
    .join('|'),
);

function mayHoldSecret(records: Records): boolean {
  for (const { data } of records.pieces()) if (SECRET_WORDS.test(data.toString('latin1'))) return true;
  return false;
}
