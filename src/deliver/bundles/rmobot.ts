/** The program that composes a bundle, in a job that the bundle output task submits. */
import { formatMessage, type Message } from '../../base/message.js';
import { compareEbcdic } from '../../ebcdic/collation.js';
import { printControlled } from '../../jes/programs/program.js';
import { ALL_UIDS } from '../../security/authority.js';
import { outputOf } from '../../security/subjects.js';
import { jclStatement } from '../../syntax/cards.js';
import { matchesMask } from '../../syntax/values.js';
import { detailVariables, BannerPrinter, numbered, reportVariables } from '../banners/banner-printer.js';
import type { Variables } from '../banners/model.js';
import { WARNING, type Session, type Utility } from '../batch/utility.js';
import type { ActiveBundle, HeldCopy } from '../checkpoint.js';
import { sizeOf, type Size } from '../cutting/pages.js';
import type { Database } from '../database.js';
import type { BundleDefinition } from '../definitions.js';
import { addGeneration, nextDetailNumber } from '../history.js';
import { OUTPUT } from '../messages.js';

/** For a bundle that has no job cards. It runs as a started task. */
export const BUNDLE_JOB = '//RMOBNDL  JOB ,DELIVER';

/** Wide enough for any report. */
const BUNDLE_FORMAT = { recfm: 'VBA', lrecl: 32756 };

type Copy = HeldCopy & { records: string[] };

/** In the order of the bundle's definition, and by name within a mask. */
function distributionsIn({ distributions }: BundleDefinition, held: readonly HeldCopy[]): string[] {
  const place = (id: string): number => distributions.findIndex((mask) => matchesMask(mask, id));
  const ids = new Set(held.flatMap(({ shares }) => shares.map(({ id }) => id)));
  return [...ids].sort((a, b) => place(a) - place(b) || compareEbcdic(a, b));
}

/** It goes to its addressee or else to its first distribution, with what that leaves open from its first report. */
function routeOf(
  database: Database,
  bundle: BundleDefinition,
  held: readonly HeldCopy[],
): { addressee: string; outputClass: string; form: string; writer: string; destination?: string | undefined } {
  const addressee = bundle.addressee ?? distributionsIn(bundle, held)[0]!;
  const first = held[0]!;
  const { outputClass = first.outputClass, writer = '', destination } = database.find('DISTRIBUTION', addressee) ?? {};
  // The internal reader would run what a report holds as the task's user.
  return { addressee, outputClass, form: first.form ?? '', writer: writer === 'INTRDR' ? '' : writer, destination };
}

export function bundleJcl(database: Database, bundle: BundleDefinition, { held }: ActiveBundle): string[] {
  const { outputClass, writer, form, destination } = routeOf(database, bundle, held);
  const sysout = `SYSOUT=(${[outputClass, writer, form].join().replace(/,+$/, '')})`;
  return [
    ...jclStatement('BUNDLE', 'EXEC', 'PGM=RMOBOT', `PARM='${database.name}'`),
    ...jclStatement('SYSPRINT', 'DD', 'SYSOUT=*'),
    ...jclStatement('BUNDLE', 'DD', sysout, ...(destination ? [`DEST=${destination}`] : [])),
  ];
}

export const rmobot: Utility = {
  name: 'RMOBOT',
  title: 'BUNDLE OUTPUT',
  run(session, deliver) {
    const { spool, jobs } = deliver.jes.machine;
    const { database, step } = session;
    const warn = (message: Message): void => {
      session.say(message, WARNING);
      step.tell(formatMessage(message));
    };
    const active = database.all('ACTIVE BUNDLE').find(({ queued }) => queued?.jobId === step.jobId);
    if (!active) throw OUTPUT.notSubmitted();
    database.requireUpdate();
    const isOpen = ({ file, report, jobName, jobId }: HeldCopy): boolean => {
      const job = jobs.byId(file.job);
      if (!job || step.reaches(outputOf({ ...job, uid: step.uid === ALL_UIDS ? 0 : (job.uid ?? 0) }))) return true;
      warn(OUTPUT.withheld({ id: report, job: `${jobName} ${jobId}`, user: step.user }));
      return false;
    };
    const copies = active.held.filter(isOpen).map((copy) => ({ ...copy, records: spool.read(copy.file) }));
    for (const { report, jobName, jobId } of copies.filter(({ records }) => records.length === 0)) {
      warn(OUTPUT.lost({ id: report, job: `${jobName} ${jobId}` }));
    }
    const present = copies.filter(({ records }) => records.length > 0);
    if (present.length > 0) print(session, database.get('BUNDLE', active.id), present);

    database.save('ACTIVE BUNDLE', { id: active.id, activatedAt: active.activatedAt, held: [], printedAt: step.now });
    for (const { file } of present) {
      const job = jobs.byId(file.job)!;
      spool.remove(file);
      deliver.jes.output.printReady(job);
    }
  },
};

function print(session: Session, bundle: BundleDefinition, unsorted: Copy[]): void {
  const { database, step } = session;
  const { parameters } = database;
  const copies = unsorted.toSorted((a, b) => bundle.reports.indexOf(a.report) - bundle.reports.indexOf(b.report));
  const bannerPrinter = new BannerPrinter(database, step.now, (text) => step.tell(text));
  const writer = session.file('BUNDLE').openOutput(BUNDLE_FORMAT);
  const put = (records: readonly string[]): void => printControlled(writer, records);
  const between = (name: string | undefined, variables: Variables, contents: () => void): void => {
    const { start, end } = bannerPrinter.banner(name, variables);
    put(start);
    contents();
    put(end);
  };
  const reportsIn = (some: Copy[]): Variables => numbered('RID', [...new Set(some.map(({ report }) => report))]);

  const { addressee, outputClass, form, destination } = routeOf(database, bundle, unsorted);
  const common = { BID: bundle.id, C: outputClass, FORM: form, DEST: destination };
  const distributions = distributionsIn(bundle, copies);
  const detail = parameters.HDETAIL ? nextDetailNumber(database) : undefined;
  const size: Size = { lines: 0, pages: 0 };
  let reports = 0;

  const printShare = (copy: Copy, share: Copy['shares'][number]): void => {
    const report = database.get('REPORT', copy.report);
    const dressed = bannerPrinter.dress(report, copy.records, bundle.reportBanner ?? parameters.BNDLBNR3, {
      ...common,
      ...reportVariables(report, copy, copy.records),
      ...bannerPrinter.addressVariables([share.id]),
      ...detailVariables(share.detail),
      COPIES: String(share.copies),
    });
    const { lines, pages } = sizeOf(copy.records);
    for (let n = 0; n < share.copies; n++) put(dressed);
    Object.assign(size, { lines: size.lines + lines * share.copies, pages: size.pages + pages * share.copies });
    reports += share.copies;
  };
  const whole = {
    ...common,
    ...bannerPrinter.addressVariables([addressee]),
    ...numbered('DID', distributions),
    ...reportsIn(copies),
    ...numbered('INST', bundle.instructions),
    ...detailVariables(detail),
    DESC: bundle.description,
  };
  between(bundle.bundleBanner ?? parameters.BNDLBNR1, whole, () => {
    for (const id of distributions) {
      const own = copies.filter(({ shares }) => shares.some((share) => share.id === id));
      const variables = { ...common, ...bannerPrinter.addressVariables([id]), ...reportsIn(own) };
      between(bundle.distributionBanner ?? parameters.BNDLBNR2, variables, () => {
        for (const copy of own) for (const share of copy.shares) if (share.id === id) printShare(copy, share);
      });
    }
  });
  writer.close();

  const details =
    detail === undefined ? [] : [{ number: detail, distribution: addressee, copies: 1, ...size, postings: {} }];
  const made = { at: step.now, jobName: step.jobName, jobId: step.jobId, system: step.system, exception: '' as const };
  addGeneration(database, 'BUNDLE HISTORY', bundle.id, { ...made, ...size, details }, parameters.MAXHIST);
  const message = OUTPUT.printed({ id: bundle.id, reports, ...size });
  session.say(message);
  step.tell(formatMessage(message));
}
