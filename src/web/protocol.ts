/** What the page and the server say to each other over the WebSocket, as JSON. It is bundled into the page. */
import type { Screen } from '../tn3270/screen.js';
import type { Look } from './to-server.js';

/** The most lines in one paste, and in the page's copy of the editor's text. */
export const MOST_TEXT_LINES = 10_000;
export const LONGEST_PASTED_LINE = 80;

/** Each side gives a connection up after so many pulses' time without a sign of the other. */
export const PULSE = { everyMs: 5000, mostMissed: 4 };

/** The WebSocket close codes that end a session. After any other, the page connects again by itself. */
export const ENDINGS = { byHost: 1000, badMessage: 1008, longMessage: 1009, fault: 1011 };

export type { KeyMessage, Look, ToServer } from './to-server.js';
export type Tab = Look['tab'];

export const FIRST_LOOK: Readonly<Look> = { tab: 'flow', hours: 12, shiftHours: 0 };

/** The answer to `hello`. */
export interface Welcome {
  type: 'welcome';
  /** What became of the token's session. Unless it is `resumed`, the page has a new one. */
  session: 'none' | 'resumed' | 'ended' | 'elsewhere';
  /** By this the page knows whether its last key arrived, so that each is acted on once. */
  keysTaken: number;
  /** Those that the terminal's code page has. */
  characters: string;
}

export interface ScreenMessage {
  type: 'screen';
  screen: Screen;
  luName: string;
  rows: number;
  columns: number;
  /** A screen that no key asked for, as under /AUTO, has the same count as the one before. */
  keysAnswered: number;
  isEditor: boolean;
  /** The secret that resumes the session. Each logon has its own, and before one there is none. */
  token?: string | undefined;
  user?: User | undefined;
}

/** Whoever is logged on. */
export interface User {
  name: string;
  hasPassword: boolean;
}

export type ToPage =
  | Welcome
  | ScreenMessage
  /** The editor's text, when it has changed, for the page to offer if the session is lost. */
  | { type: 'text'; lines: string[]; isCutShort: boolean }
  /** The parts that have changed. */
  | { type: 'board'; parts: Partial<Board> }
  /** The board could not be made, through a fault of ours or because its system has gone. It is out of date until the next one. */
  | { type: 'stale'; cause: 'fault' | 'lost' }
  | { type: 'answer'; text: string; isRefusal: boolean }
  | { type: 'pulse' };

/** Times are simulated local time in milliseconds, to be formatted as UTC. A part that is not on show is null. */
export interface Board {
  clock: ClockPart | null;
  overview: Overview | null;
  flow: Flow | null;
  timeline: Timeline | null;
  charts: Charts | null;
  chartChoices: ChartChoices | null;
  job: JobPart | null;
  training: TrainingPart | null;
  class: ClassPart | null;
}

export interface ClockPart {
  user: string;
  now: number;
  speed: number;
  /** Null for someone who may not take or restore one. */
  snapshots: string[] | null;
  mayAdvance: boolean;
  isReplay: boolean;
  isScenario: boolean;
  isInstructor: boolean;
}

/** What the pictures of jobs draw on, besides the queues. */
export type Source = 'definitions' | 'priorRuns' | 'runLog';

export interface Overview {
  /** Those that the operator may not list. */
  leftOut: Source[];
  /** Without this there is no timeline. */
  mayForecast: boolean;
  applications: { system: string; jobs: number }[];
  /** The one on show. */
  application: string;
  counts: Partial<Record<State, number>>;
  /** The first few failed and late jobs. */
  trouble: { name: string; state: State }[];
}

export type State = 'failed' | 'running' | 'late' | 'held' | 'ready' | 'waiting' | 'done' | 'idle';

export interface FlowNode {
  name: string;
  state: State;
  /** As `A-S00C7` or `ended 02:10`. */
  detail: string;
  /** It is of another application. */
  isOutside: boolean;
}

export interface Edge {
  from: string;
  to: string;
  kind: 'trigger' | 'requirement' | 'exclusion';
  dataSet?: string | undefined;
}

export interface Flow {
  nodes: FlowNode[];
  edges: Edge[];
  isCutShort: boolean;
}

export type Span = [from: number, to: number];

export interface Bar {
  name: string;
  state: State;
  /** From its deadline to its due-out time. Work from outside CA-7 has neither. */
  plan?: Span | undefined;
  /** Each attempt so far. */
  actual: { span: Span; hasFailed: boolean }[];
  /** What is left, if nothing but other jobs holds it up. */
  forecast?: Span | undefined;
  isCritical: boolean;
}

export interface Timeline {
  span: Span;
  bars: Bar[];
  isCutShort: boolean;
  /** Not all that the jobs wait for was followed, so a forecast may be early. */
  lacksPredecessors: boolean;
}

export interface Chart {
  key: string;
  title: string;
  calculation: 'RUNNING TOTAL' | 'AVERAGE' | 'PERCENTAGE';
  /** A figure is null where there is nothing to divide by. */
  points: { at: number; value: number | null }[];
  overall: number | null;
}

export interface Charts {
  days: number;
  charts: Chart[];
}

export type ChartChoices = { category: string; graphs: { key: string; title: string }[] }[];

export interface JobPart {
  name: string;
  /** How its latest run ended, if it is in no queue. */
  lastRun?: string | undefined;
  leftOut: Source[];
  /** Each null for an operator who may not see it. */
  why: {
    findings: { text: string; depth: number; reasons: string[] }[];
    remedies: string[];
    isCutShort: boolean;
  } | null;
  log: { jobId: string; files: { name: string; text: string }[] } | null;
}

export interface TrainingPart {
  title: string;
  briefing: string;
  endsAt: number;
  news: { at: number; text: string }[];
  goals: { text: string; isMet: boolean }[];
  breaches: string[];
  hints: string[];
  hintsLeft: number;
}

export interface ClassPart {
  trainees: {
    id: string;
    name: string;
    team: string;
    isConnected: boolean;
    passed: number;
    failed: number;
    exercise?: {
      scenario: string;
      time: string;
      goalsMet: number;
      goals: number;
      forbiddenMoves: number;
      hints: number;
    };
  }[];
}
