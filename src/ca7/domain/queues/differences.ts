import type { SubjectDifferences } from '../../../base/documented.js';

export const differences: SubjectDifferences = {
  subject: 'Queues and tracking',
  differences: [
    'A job with no outstanding requirement goes to the ready queue at once, and is submitted within a second. Completion takes no time.',
    "The job's name replaces the name on its JOB statement. The job runs for its OWNER, or else for the user CA7.",
    "MAINID SYn means the nth system of the machine. MAINID is ignored if the job's JCL says where to run, or if there is no such system.",
    'A job whose JCL member is missing shows SKELETON. A job whose library is not catalogued shows RETRY.',
    'A job returns to the request queue as R-JCLERR if it fails conversion, has no JOB statement, or is cancelled in JES before it starts.',
    "A demanded job that is not defined has the operator's UID until its first run defines it, with UID 0.",
    'A job that is demanded without DOTM is due one lead time after it may be submitted, and its deadline is the same. A TIME that is past is already satisfied.',
    "A trigger's DOTM means the next such time that is later than both the present and the triggering job's due-out time.",
    "A job's first run sets its average times. Each later run has a weight of one sixth.",
    'Where the manual gives a command a job number, the command also takes a name that means only one job.',
    'An external job is never late. If it fails, it still leaves the queue, and LPRRN shows how it ended.',
    'On a scheduled override, an OA that is later than OB is an error. ID=BAT is refused. A #7UNI statement is treated as data.',
    "#MSG goes to the job's station, which is MASTER unless the job or its library names another.",
    'Messages about a job go to its station and to the browse log. Only a failure also goes to the console.',
  ],
};
