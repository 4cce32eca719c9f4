import type { SubjectDifferences } from '../../../base/documented.js';

export const differences: SubjectDifferences = {
  subject: 'Workstation networks',
  differences: [
    'At a terminal to which no station is assigned, QM.6 and QM.7 list the tasks of all stations. `STN=*` always lists them all.',
    "A network's stations must be due out in order, so a station that passes midnight needs its DODY.",
    'A scheduled input network that has no JOB on DB.5 is queued under its own name. If no job number is free, the master station is told, and the scan tries again every ten minutes.',
    "A network's #QDESC goes to its first station, and not to MASTER. One inside a #station segment goes to that station, if the network has it.",
    'Only the station that has the work is prompted. No station is prompted while an output network still waits for its job.',
    'Forecasts take an input network to be complete when its last station is due out. They show the jobs that it then triggers, unless TRIG=N is given.',
    'A task is protected by the UID of the job whose name it has.',
    "`ca7sim import` leaves networks out, since a job's listing does not define them.",
  ],
};
