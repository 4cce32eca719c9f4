import type { Program } from '../jes/programs/program.js';
import { rmobot } from './bundles/rmobot.js';
import type { Deliver } from './deliver.js';
import { rmogrw } from './grw/rmogrw.js';
import { CONTROL } from './messages.js';
import { rmostc } from './task/rmostc.js';
import { rmodbb } from './batch/dbb/rmodbb.js';
import { rmobpr } from './batch/rmobpr.js';
import { rmodbase } from './batch/rmodbase.js';
import { rmohtp } from './batch/rmohtp.js';
import { rmojcl, rmojcs } from './batch/rmojcl.js';
import { rmorap } from './batch/rmorap.js';
import { rmorpt } from './batch/rmorpt.js';
import { rmoutil } from './batch/rmoutil.js';
import { programOf, type Utility } from './batch/utility.js';

/** Each says why, and ends with code 16, so that it is not taken for a program that has no model. */
const NOT_SIMULATED = {
  RMOCPMAP: 'THE CHECKPOINT HAS NO BLOCKS TO MAP. RMORPT LISTS WHAT IS ACTIVE',
  RMODSC: 'COPY THE DATA SET TO SYSOUT WITH IEBGENER, AND DEFINE THAT AS THE REPORT',
  RMOIFMAP: 'THE DATABASE HAS NO INDEX BLOCKS TO MAP',
  RMOPRE: 'THERE IS NO CA 11 OR CA VIEW',
  RMOPSF: 'THERE ARE NO AFP PRINTERS',
  RMORXB: 'CROSS-REFERENCES ARE WORKED OUT WHEN THEY ARE LISTED, AND NEED NO REBUILDING',
  RMOXMS: 'DELIVER HAS NO ONLINE PANELS HERE',
};

const UTILITIES = [rmobot, rmodbase, rmodbb, rmobpr, rmohtp, rmorap, rmorpt, rmoutil, rmogrw, rmojcl, rmojcs];

function refusing(name: string, why: string): Utility {
  const run = (): never => {
    throw CONTROL.notSimulated({ what: name, why });
  };
  return { name, title: '', notSimulated: why, run };
}

export function deliverPrograms(deliver: Deliver): Program[] {
  const absent = Object.entries(NOT_SIMULATED).map(([name, why]) => refusing(name, why));
  return [rmostc(deliver), ...[...UTILITIES, ...absent].map((utility) => programOf(deliver, utility))];
}
