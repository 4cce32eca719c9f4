/** DMDNW and RUNNW. */
import * as about from '../../../security/subjects.js';
import { defaulted, optional, required } from '../../../syntax/statement.js';
import { freeText, hoursAndMinutes, integer, name } from '../../../syntax/values.js';
import { demandNetwork } from '../../domain/networks/arrivals.js';
import { command, type Command } from '../command.js';
import { QUEUE_CHANGE } from '../needs.js';
import { jobName, subId } from '../types.js';

function demandCommand(verb: string, entryMode: 'DEMD' | 'RUN', help: string): Command {
  return command({
    name: verb,
    help,
    differences: [
      'The first deadline is LEADTM from now, and the stations keep the distances in time that their schedule gives.',
    ],
    needs: { ...QUEUE_CHANGE, about: ({ JOB, SUBID }) => [about.job(JOB ?? SUBID)] },
    isForTrailers: true,
    keywords: {
      NW: required(name(), 'The network, which must have a schedule'),
      SCHID: defaulted(integer(1, 255), '1', 'The schedule id that spaces its stations out'),
      LEADTM: defaulted(hoursAndMinutes('9959'), '0100', "From now to the first station's deadline"),
      JOB: optional(jobName, 'Its name in the queue. By default SUBID, or else DMD# and its number'),
      SUBID: optional(subId, 'Tells it from others of the same network'),
      DESC: optional(freeText(8), 'Shown beside it'),
    },
    run: ({ NW, SCHID, LEADTM, JOB, SUBID, DESC }, { ca7, session: { operator } }) => [
      demandNetwork(ca7, {
        network: NW,
        entryMode,
        scheduleId: SCHID,
        leadMinutes: LEADTM,
        job: JOB,
        subId: SUBID,
        description: DESC,
        operator,
      }),
    ],
  });
}

export const commands = [
  {
    ...demandCommand('DMDNW', 'DEMD', 'Put a workstation network in the preprocess or postprocess queue now.'),
    guide: '2.58',
    examples: ['DMDNW,NW=LATECARD'],
  },
  {
    ...demandCommand('RUNNW', 'RUN', 'As DMDNW, but its completion posts and triggers no job.'),
    guide: '2.164',
    examples: ['RUNNW,NW=HANDOUT,SUBID=COPY2'],
  },
];
