/** Type 26: JES2 has finished with a job. It is the only record of a job that failed conversion. */
import type { Instant } from '../sim/time.js';
import { characters, flag, optionalTimestamp, unsigned, writeFields, type Layout } from './fields.js';
import { HEADER, JOB_KEY, newRecord, type Header, type JobKey } from './header.js';

interface Descriptor {
  batch: boolean;
  scanOnly: boolean;
  heldOnEntry: boolean;
  internalReader: boolean;
  cancelled: boolean;
  jobId: string;
  programmer: string;
  messageClass: string;
  jobClass: string;
}

interface Events {
  convertedAt: Instant | undefined;
  /** Both are undefined if the job never ran. */
  startedAt: Instant | undefined;
  endedAt: Instant | undefined;
}

interface Actuals {
  cardsRead: number;
  linesWritten: number;
}

export interface Type26 extends Header, JobKey, Descriptor, Events, Actuals {
  type: 26;
}

const FIRST_SECTION = 50;
const LENGTHS = [94, 60, 32] as const;
const SECTION_LENGTH = unsigned(0, 2);

const DESCRIPTOR: Layout<Descriptor> = {
  batch: flag(54, 0x80),
  scanOnly: flag(54, 0x04),
  heldOnEntry: flag(55, 0x20),
  internalReader: flag(55, 0x04),
  cancelled: flag(55, 0x01),
  jobId: characters(60, 8),
  programmer: characters(68, 20),
  messageClass: characters(88, 1),
  jobClass: characters(89, 1),
};
const FIXED = { jes: unsigned(46, 2), sections: unsigned(48, 2), number: characters(56, 4), device: characters(96, 8) };

const EVENTS: Layout<Events> = {
  convertedAt: optionalTimestamp(20),
  startedAt: optionalTimestamp(28),
  endedAt: optionalTimestamp(36),
};
const OTHER_EVENTS = { readerEnd: optionalTimestamp(4), conversionStart: optionalTimestamp(12) };

const ACTUALS: Layout<Actuals> = { cardsRead: unsigned(4, 4), linesWritten: unsigned(8, 4) };
const SYSTEMS = { read: characters(16, 4), converted: characters(20, 4), ran: characters(24, 4) };

/** The four-character job number of types 6 and 26, which is zeros from 10,000 up. */
export function shortJobNumber(jobId: string): string {
  return jobId.startsWith('JOB0') ? jobId.slice(4) : '0000';
}

export function encodeType26(values: Type26): Buffer {
  const record = newRecord(FIRST_SECTION + LENGTHS[0] + LENGTHS[1] + LENGTHS[2], values);
  let offset = FIRST_SECTION;
  const [, events, actuals] = LENGTHS.map((length) => {
    const section = record.subarray(offset, (offset += length));
    SECTION_LENGTH.write(section, length);
    return section;
  }) as [Buffer, Buffer, Buffer];
  const { systemId, jobId, readAt, convertedAt, startedAt } = values;

  writeFields(JOB_KEY, record, values);
  writeFields(DESCRIPTOR, record, values);
  writeFields(FIXED, record, { jes: 2, sections: 0xe000, number: shortJobNumber(jobId), device: 'INTRDR' });
  writeFields(EVENTS, events, values);
  writeFields(OTHER_EVENTS, events, { readerEnd: readAt, conversionStart: convertedAt });
  writeFields(ACTUALS, actuals, values);
  writeFields(SYSTEMS, actuals, { read: systemId, converted: systemId, ran: startedAt === undefined ? '' : systemId });
  return record;
}

export function decodeType26(record: Buffer): Type26 {
  const after = (section: Buffer): Buffer => section.subarray(SECTION_LENGTH.read(section));
  const events = after(record.subarray(FIRST_SECTION));
  const actuals = after(events);
  return {
    type: 26,
    writtenAt: HEADER.writtenAt.read(record),
    systemId: HEADER.systemId.read(record),
    jobName: JOB_KEY.jobName.read(record),
    readAt: JOB_KEY.readAt.read(record),
    batch: DESCRIPTOR.batch.read(record),
    scanOnly: DESCRIPTOR.scanOnly.read(record),
    heldOnEntry: DESCRIPTOR.heldOnEntry.read(record),
    internalReader: DESCRIPTOR.internalReader.read(record),
    cancelled: DESCRIPTOR.cancelled.read(record),
    programmer: DESCRIPTOR.programmer.read(record),
    messageClass: DESCRIPTOR.messageClass.read(record),
    jobClass: DESCRIPTOR.jobClass.read(record),
    // MVS 3.8 writes `JOB  158`.
    jobId: DESCRIPTOR.jobId.read(record).replaceAll(' ', '0'),
    convertedAt: EVENTS.convertedAt.read(events),
    startedAt: EVENTS.startedAt.read(events),
    endedAt: EVENTS.endedAt.read(events),
    cardsRead: ACTUALS.cardsRead.read(actuals),
    linesWritten: ACTUALS.linesWritten.read(actuals),
  };
}
