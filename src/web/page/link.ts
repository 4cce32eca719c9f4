/** The page's one session, and all that it has been told. */
import {
  FIRST_LOOK,
  type Board,
  type Look,
  type ScreenMessage,
  type ToPage,
  type ToServer,
  type Welcome,
} from '../protocol.js';
import { Connection } from './connection.js';
import type { Stroke } from './keyboard.js';
import { Memory } from './memory.js';
import { Workstation } from './workstation.js';

const LOSSES = {
  ended: 'Your session has ended: it was away too long or was logged off, or the server was restarted. Log on again.',
  elsewhere: 'Your session is open in another tab, so this tab has a new one.',
};

export class Link {
  status: 'connecting' | 'connected' | 'dropped' | 'closed' = 'connecting';
  board: Partial<Board> = {};
  /** Why the server could not make the board, so that what is on show is old. */
  staleness: 'fault' | 'lost' | undefined;
  look: Look = FIRST_LOOK;
  answer: { text: string; isRefusal: boolean } | undefined;
  onChange: () => void = () => undefined;
  readonly memory = new Memory();
  readonly workstation = new Workstation(this.memory, (message) => this.send(message));
  private hasHadSession = false;
  private isControlling = false;
  private readonly connection: Connection = new Connection({
    opened: () => this.connection.send({ type: 'hello', token: this.memory.get('token') }),
    received: (message) => this.receive(message),
    dropped: () => this.drop(),
    ended: (isByHost, reason) => this.close(isByHost, reason),
  });

  connect(): void {
    this.status = 'connecting';
    this.connection.open();
  }

  strike(stroke: Stroke): void {
    const isSending = typeof stroke === 'object' && 'send' in stroke;
    if (this.status !== 'closed') this.workstation.strike(stroke);
    else if (isSending) this.connect();
    if (isSending && !this.isControlling) this.answer = undefined;
    this.onChange();
  }

  turnTo(change: Partial<Look>): void {
    this.look = { application: this.board.overview?.application, ...this.look, ...change };
    this.send({ type: 'look', look: this.look });
    this.onChange();
  }

  /** It is never kept for later, when it might mean something else. */
  control(command: string): void {
    this.isControlling = this.status === 'connected';
    this.answer = {
      text: this.isControlling ? 'Working…' : 'Not done: there was no connection.',
      isRefusal: !this.isControlling,
    };
    this.send({ type: 'control', command });
    this.onChange();
  }

  discardRemnants(): void {
    this.memory.set('remnants', undefined);
    this.onChange();
  }

  private receive(message: ToPage): void {
    if (message.type === 'pulse') return;
    if (message.type === 'welcome') this.begin(message);
    else if (message.type === 'screen') this.show(message);
    else if (message.type === 'board') this.update(message.parts);
    else if (message.type === 'stale') this.staleness = message.cause;
    else if (message.type === 'answer') {
      this.answer = message;
      this.isControlling = false;
    } else this.memory.keepEditedText(message.lines, message.isCutShort);
    this.onChange();
  }

  private begin(welcome: Welcome): void {
    const { session } = welcome;
    const { memory, workstation } = this;
    const isDuplicate = session === 'elsewhere' && !this.hasHadSession;
    if (session === 'none') {
      if (this.hasHadSession && workstation.reset()) workstation.say('The connection was lost. Log on again.');
    } else if (session !== 'resumed') {
      if (isDuplicate) memory.forgetSession();
      else memory.salvageSession();
      const lostKeys = workstation.reset() ? ' What you typed last may not have been acted on.' : '';
      workstation.say(LOSSES[session] + lostKeys);
    }
    this.status = 'connected';
    this.hasHadSession = true;
    workstation.resume(welcome);
    this.turnTo({});
  }

  private show(message: ScreenMessage): void {
    const { memory, workstation } = this;
    if (message.token !== memory.get('token')) {
      memory.beginSession(message.token, message.user);
      this.look = FIRST_LOOK;
      this.board = {};
      this.answer = undefined;
      if (message.token) workstation.notice = undefined;
      if (message.token && memory.hasFailed)
        workstation.say('The browser lets this page store nothing, so a reload would lose the session.');
    }
    workstation.show(message);
  }

  private drop(): void {
    this.status = 'dropped';
    if (this.isControlling)
      this.answer = {
        text: 'The connection was lost before the answer came, so that may not have been done.',
        isRefusal: true,
      };
    this.isControlling = false;
    this.onChange();
  }

  private close(isByHost: boolean, reason: string): void {
    const { memory, workstation } = this;
    if (isByHost) memory.forgetSession();
    else memory.salvageSession();
    workstation.reset('DISCONNECTED. PRESS ENTER TO CONNECT AGAIN.');
    if (reason) workstation.say(`${reason}.`);
    this.status = 'closed';
    this.board = {};
    this.answer = undefined;
    this.staleness = undefined;
    this.hasHadSession = this.isControlling = false;
    this.onChange();
  }

  /** The board turns by itself when a scenario begins or ends, for an instructor, and for a replay. */
  private update(parts: Partial<Board>): void {
    const role = ({ clock }: Partial<Board>): Look['tab'] =>
      clock?.isScenario ? 'training' : clock?.isInstructor ? 'class' : clock?.isReplay ? 'timeline' : 'flow';
    const before = role(this.board);
    this.board = { ...this.board, ...parts };
    this.staleness = undefined;
    if (role(this.board) !== before)
      this.turnTo({ tab: role(this.board), job: undefined, around: undefined, application: undefined });
  }

  private send(message: ToServer): void {
    if (this.status === 'connected') this.connection.send(message);
  }
}
