/** What the pictures of the UT panels share. */
import { volumeSerial } from '../../../datasets/names.js';
import { rows } from '../../../screens/picture.js';
import { ruled } from '../../../syntax/columns.js';
import { optional, required, type Keywords } from '../../../syntax/statement.js';

export const top = (title: string): string => ` ${ruled(`CA-7 UTILITIES - ${title}`, 78)}
 FUNCTION ===> ________ (LEAVE BLANK EXCEPT TO TRANSFER) <- FUNCTION
`;

/** Room for a short answer. One that does not fit is shown as a listing. */
export const body = (count: number): string => rows(count, ` {${'ROW'.padEnd(76)}}`);

export const VOLUME_FIELDS: Keywords = Object.fromEntries(
  [1, 2, 3, 4, 5].map((place) => [`VOL${place}`, (place === 1 ? required : optional)(volumeSerial, 'A volume')]),
);
