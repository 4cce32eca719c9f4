/** The operands that the utilities share. */
import { LONGEST_RECORD, recordFormat } from '../../../datasets/format.js';
import { dataSetName, splitReference, type Reference, volumeSerial } from '../../../datasets/names.js';
import { defaulted, optional, required, type Keywords, type Values } from '../../../syntax/statement.js';
import { integer, listOf, matching, oneOf, refined, type ValueType } from '../../../syntax/values.js';

export const unitName = matching(/^[A-Z0-9$#@/-]{1,8}$/, 'a unit name, such as SYSDA or 3490');

export const dataSetOrGeneration: ValueType<Reference> = {
  form: 'a data set name, or that of a GDG and a relative number, as A.B(-1)',
  parse(text) {
    const reference = splitReference(text);
    return reference.member === undefined && dataSetName.parse(reference.name) ? reference : undefined;
  },
};

export function indexName(longest: number): ValueType<string> {
  const form = `up to ${longest} characters, in parts of 1 to 8 that start with no digit`;
  return refined(dataSetName, (text) => (text.length <= longest ? text : undefined), form);
}

export const DSN = required(dataSetName, 'The data set');
export const VOL = optional(volumeSerial, 'Its disk. By default, the one that the catalog names');
export const CVOL = optional(volumeSerial, 'The disk to which CONN connected its first qualifier. By default, any');
export const DISKS = required(listOf(volumeSerial, 5), 'The disks, or ALL for all that CA-7 has');

/** `(a,,c)`: each place has its own meaning, and one that is left empty its default. */
function places<K extends Keywords>(parts: K, form: string): ValueType<Values<K>> {
  return {
    form,
    parse(text) {
      const given = text.replace(/^\((.*)\)$/, '$1').split(',');
      const values = Object.entries(parts).map(
        ([part, { type, fallback = '' }], place) => [part, type.parse(given[place] || fallback)] as const,
      );
      const isSound = given.length <= values.length && values.every(([, value]) => value !== undefined);
      return isSound ? (Object.fromEntries(values) as Values<K>) : undefined;
    },
  };
}

export const SPACE_PARTS = {
  TYPE: defaulted(oneOf('T', 'C'), 'T', 'Tracks or cylinders'),
  PRIMARY: required(integer(1, 99_999), 'The first extent'),
  SECONDARY: defaulted(integer(0, 99_999), '0', 'Each later extent'),
  BLOCKS: defaulted(integer(0, 99_999), '0', 'Directory blocks'),
};
export const space = places(SPACE_PARTS, '(T or C,primary,secondary,directory blocks), with a primary of 1 or more');

export const DCB_PARTS = {
  RECFM: required(recordFormat, 'The record format'),
  LRECL: defaulted(integer(0, LONGEST_RECORD), '0', 'The length of a record'),
  BLKSIZE: defaulted(integer(0, LONGEST_RECORD), '0', 'The length of a block'),
};
export const dcb = places(DCB_PARTS, `(recfm,lrecl,blksize), as (FB,80,800), with lengths up to ${LONGEST_RECORD}`);
