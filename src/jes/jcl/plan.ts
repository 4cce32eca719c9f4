/** What conversion makes of a job: plain data, with every procedure expanded and every reference resolved. */
import type { PartialFormat } from '../../datasets/format.js';
import type { Space } from '../../datasets/space.js';
import type { AbendCode } from '../../smf/completion.js';

export type Comparison = 'GT' | 'GE' | 'EQ' | 'NE' | 'LT' | 'LE';

/** `code comparison returnCode`: true means "bypass". Without a step, any earlier step can make it true. */
export interface CondTest {
  code: number;
  comparison: Comparison;
  step?: number | undefined;
}

export interface StepCond {
  tests: CondTest[];
  afterAbend?: 'EVEN' | 'ONLY' | undefined;
}

export type Expression =
  | { kind: 'NOT'; operand: Expression }
  | { kind: 'AND' | 'OR'; left: Expression; right: Expression }
  | { kind: 'RC'; step?: number | undefined; comparison: Comparison; code: number }
  | { kind: 'ABEND'; step?: number | undefined; code?: AbendCode }
  | { kind: 'RUN'; step: number };

/** An IF statement around a step. It sees only the steps before it. */
export interface Guard {
  expression: Expression;
  stepsBefore: number;
  /** Its number in the listing. */
  statement: number;
  /** True in the THEN clause, false in the ELSE clause. */
  wanted: boolean;
}

export type Status = 'NEW' | 'OLD' | 'SHR' | 'MOD';
export type Disposition = 'DELETE' | 'KEEP' | 'PASS' | 'CATLG' | 'UNCATLG';

export interface DataSetRequest {
  kind: 'dataset';
  /** A temporary name keeps its `&&`. */
  name: string;
  temporary: boolean;
  member?: string | undefined;
  generation?: number | undefined;
  status: Status;
  normal?: Disposition | undefined;
  abnormal?: Disposition | undefined;
  unit?: string | undefined;
  onTape: boolean;
  volume?: string | undefined;
  space?: Space | undefined;
  releaseSpace: boolean;
  partitioned: boolean;
  format: PartialFormat;
  /** A catalogued data set from which to copy what the statement leaves out. */
  like?: string | undefined;
}

export interface OutputRequest {
  outputClass: string;
  held: boolean;
  /** OUTDISP=PURGE. */
  discard: boolean;
  copies: number;
  destination?: string | undefined;
  form?: string | undefined;
  writer?: string | undefined;
}

export interface SysoutRequest extends OutputRequest {
  kind: 'sysout';
  format: PartialFormat;
  lineLimit?: number | undefined;
}

export interface InstreamRequest {
  kind: 'instream';
  lines: string[];
  /** Among the job's in-stream data sets, from 0. */
  index: number;
}

export type Request = DataSetRequest | SysoutRequest | InstreamRequest | { kind: 'dummy'; format: PartialFormat };

export interface DdPlan {
  name: string;
  /** More than one in a concatenation. */
  requests: Request[];
}

export interface StepName {
  /** On the EXEC statement that names the program. */
  name: string;
  /** On the job's own EXEC statement that called the procedure, if the step is in one. */
  callingStep: string;
}

export interface StepPlan extends StepName {
  /** From 1. */
  number: number;
  program: string;
  parm: string;
  parmDd?: string | undefined;
  cond: StepCond;
  guards: Guard[];
  cpuLimitMs?: number | undefined;
  dds: DdPlan[];
}

export interface JobCard {
  name: string;
  programmer: string;
  user: string;
  jobClass: string;
  priority: number;
  /** Where the job's own three files go. */
  messages: OutputRequest;
  statementLevel: number;
  /** MSGLEVEL's second value: false keeps allocation messages only for a job that fails. */
  allocationMessages: boolean;
  typeOfRun?: 'HOLD' | 'JCLHOLD' | 'SCAN' | 'COPY' | undefined;
  notify?: string | undefined;
  cond: CondTest[];
  cpuLimitMs?: number | undefined;
  regionK?: number | undefined;
  /** The systems on which it may run. Empty for any. */
  systems: string[];
  /** Whose code is the job's: the highest, the last step's, or that of a numbered step. */
  resultFrom: 'MAXRC' | 'LASTRC' | number;
  /** GDGBIAS=STEP. */
  generationsPerStep: boolean;
  /** Lines for the console, from /*MESSAGE and /*SETUP. */
  operatorMessages: string[];
  /** How many in-stream data sets it has. They take the spool's first numbers, ahead of any output. */
  instreamFiles: number;
}

export interface JobPlan {
  card: JobCard;
  /** The number of the step at which it starts, which RESTART can change. */
  firstStep: number;
  jobLibraries: DataSetRequest[];
  steps: StepPlan[];
}

/** As a user writes it in COND or RESTART. */
export function qualifiedName({ name, callingStep }: StepName): string {
  return callingStep ? `${callingStep}.${name}` : name;
}
