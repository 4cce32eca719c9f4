/** A small shop with a little of everything, and the words that the walker types at it. */
import { jclFor } from '../support/operator.js';
import { cards } from '../support/systems.js';

export const JOBS = ['ALPHA', 'BETA', 'GAMMA', 'REPORT'];

export const WALK_SITE = {
  ...jclFor(...JOBS),
  'CA7.PARMLIB(DEFINE)': cards`
    JOB
    ADD,ALPHA
    ADD,BETA,RETJCL=Y
    ADD,GAMMA,HOLD=Y
    ADD,REPORT
    TRGR
    UPD,JTRG,OPT=A,JOB=ALPHA,TJOB=BETA,QTM=0100
    JOBCONN
    UPD,JOB,REPORT,OPT=A,PRED=BETA
    UPD,USR,GAMMA,OPT=A,USR=ASK FIRST
    NETWORK
    ADD,KEYING,INPUT,STAT=DESK
    DBM
    SCHD
    JOB
    EDIT
    ADD,SCHID=1,DAILY=Y,TIME=(0900,0100)
    SAVE
    SAVE,JOB=ALPHA,SCAL=7D
    DBM
    RESOLV,JOB=ALPHA,TEST=NO
    DEMANDH,JOB=BETA
    DEMAND,JOB=GAMMA`,
};

export const WORDS = [
  ...JOBS,
  ...`* A* 0 1 2 12 255 9999 0100 2400 27060 -1 Y N A U D X F C H R P S ? KEYING DESK 7D MASTER CA7.JCLLIB WORK01 ( ' % £`.split(
    ' ',
  ),
];

/** `#` stands for a job. */
export const COMMANDS = {
  operating: [
    ...['DEMAND', 'DEMANDH', 'RUN', 'HOLD', 'RELEASE', 'CANCEL', 'RESTART', 'REQUEUE', 'SUBMIT', 'LOAD'].map(
      (verb) => `${verb},JOB=#`,
    ),
    ...'LQ LPRRN LRLOG BROWSE LJOB,JOB=#,LIST=ALL LJCK,JOB=# FJOB,SPAN=24 CANCEL,JOB=1 RELEASE,JOB=2'.split(' '),
    ...'DMDNW,NW=KEYING /SIM,JOB=#,ABEND=S0C7 /SIM,WHY=# /AUTO,INT=1,CNT=2,MSG=(LQ) /FETCH /BRO,M=(HELLO)'.split(' '),
  ],
  screens: [
    ...'XQ XQM XQN XPRE XWLB XRQ,JOB=# XUPD,JOB=# XRST,JOB=# QJCL,# QJCL,# JCL,# JCL,# EDIT DB.1,# HELP'.split(' '),
    ...['SDSF', 'SDSF ST', 'SDSF ST', 'SDSF DA', 'SDSF LOG'],
  ],
  time: [
    ...['0001', '0002', '0010', '0100'].map((length) => `/SIM,ADVANCE=${length}`),
    ...['0001', '0005', '0030'].map((length) => `/SIM,REWIND=${length}`),
    ...['/SIM,SAVE=ONE,REPLACE=YES', '/SIM,RESTORE=ONE', '/SIM,SAVE=TWO', '/SIM,RESTORE=TWO'],
  ],
  training: [
    ...['', ',HELD', ',ANOTHER', ',ANOTHER', ',ANOTHER,TEAM=YES', ',HINT', ',RESUME', ',RESUME', ',LEAVE'],
    ...[',END', ',END', ',END', ',RESTART', ',RESTART,TEAM=YES', ',DEBRIEF', ',LIST'],
  ].map((operands) => `TRAIN${operands}`),
  rare: ['/LOGOFF', '/SHUTDOWN,Z1', '/MVS,CMD=S CA7', 'STOP,Q=ALL', 'START,Q=ALL', '/CLOSE'],
  teaching: [
    ...['', ',WATCH=A1', ',FAIL=A1,JOB=#', ',FAIL=A1,JOB=#,STEP=TWO,RC=8', ',RESET=A1', ',RESET=A2,TEAM=YES'],
    ',EXPORT=MARKS',
  ].map((operands) => `CLASS${operands}`),
};

export const SUBCOMMANDS = [
  ...['SR', 'SR', 'SS', 'SAVE', 'EXIT', 'EXIT', 'JCL', 'JCLSR', 'I', '$IEND', 'RET', 'FEM', 'CL', 'L', 'TOP', 'B'],
  ...['F /EXEC/', 'E /ONE/UNO/', 'C 10,20,30', 'D 20'],
];

export const VIEWER_COMMANDS = [
  ...['ST', 'DA', 'O', 'H', 'I', 'LOG', 'INIT', 'F ALPHA', 'PREFIX *', 'SORT JOBNAME', 'BOT'],
  ...['/D A,L', '/C BETA', '/$DQ', '/S CA7', '/S CA7', '/C CA7', '/S CA7,TYPE=COLD'],
];

export const ROW_ACTIONS = 'S ? P C H A R E U X F J Q D DD I2 SJ'.split(' ');
