/** A classroom's terminal: its own logon, and then a visit to whichever system is that person's. */
import { formatMessage, Refusal, type Message } from '../../base/message.js';
import { shareActiveArea } from '../../ca7/commands/active-area.js';
import type { Session } from '../../ca7/commands/command.js';
import { MESSAGES } from '../../ca7/domain/messages.js';
import type { Attended, OnlineSession } from '../../ca7/terminal/online.js';
import { picture } from '../../screens/picture.js';
import { THEME } from '../../screens/theme.js';
import { converse, DISCONNECT, type View } from '../../screens/view.js';
import { SECOND } from '../../sim/time.js';
import { upperCase } from '../../syntax/statement.js';
import type { Conversation, Input, Screen, Terminal } from '../../tn3270/screen.js';
import { catalogue } from '../pages.js';
import type { Person } from '../register.js';
import { afterLoss, debriefing, enterExercise } from '../train-command.js';
import { listingView, Visit } from '../visit.js';
import { progressOf } from './class-command.js';
import type { Classroom, Seat } from './classroom.js';

const layout = picture`
 ------------------------------ CA7SIM CLASSROOM ------------------------------

 PLEASE ENTER LOGON DATA OR PRESS PF3 TO DISCONNECT

 USERID       : [userid]
 PASSWORD     : [secret                        ]

 {message                                                                     }


        CA7SIM IS AN INDEPENDENT SIMULATOR, NOT A BROADCOM OR IBM PRODUCT
`.at(1);

function logonScreen(message?: Message): Screen {
  const alarm = message instanceof Refusal;
  const looks = { message: alarm ? THEME.error : THEME.notice, secret: { hidden: true } };
  return { fields: layout.fields({ message: message && formatMessage(message) }, looks), alarm };
}

export class ClassroomTerminal implements Attended {
  session: OnlineSession | undefined;
  private sitting: { seat: Seat; conversation?: Conversation } | undefined;
  private isClosed = false;

  constructor(
    private readonly classroom: Classroom,
    private readonly signal: AbortSignal,
    private readonly terminal: Terminal,
  ) {
    terminal.show(logonScreen());
  }

  input(input: Input): void {
    if (this.sitting) this.sitting.conversation?.input(input);
    else if (input.key === 'PF3') this.terminal.disconnect();
    else if (input.key !== 'ENTER') this.terminal.show(logonScreen());
    else
      this.logOn(input).catch((error: unknown) =>
        this.terminal.show(this.recover(error).render(this.terminal.device.size)),
      );
  }

  closed(): void {
    this.isClosed = true;
    this.sitting?.conversation?.closed?.();
    this.standUp();
  }

  private async logOn({ changed }: Input): Promise<void> {
    const { classroom, terminal } = this;
    const id = upperCase(changed.get('userid') ?? '').trim();
    const password = (changed.get('secret') ?? '').trim();
    const { accepted, waitMs } = await classroom.verify(id, terminal.address ?? '', password);
    if (this.isClosed || this.signal.aborted) return;
    if (accepted) return this.sitDown(classroom.person(id));
    const cause = waitMs > 0 ? `WAIT ${Math.ceil(waitMs / SECOND)} SECONDS` : 'WRONG USERID OR PASSWORD';
    terminal.show(logonScreen(MESSAGES.badLogon({ terminal: terminal.luName, cause })));
  }

  private sitDown(person: Person): void {
    const { classroom, terminal, signal } = this;
    const seat: Seat = {
      person,
      screen: undefined,
      isAway: () => (this.session as Session | undefined)?.isAway === true,
    };
    const watched: Terminal = {
      luName: terminal.luName,
      device: terminal.device,
      address: terminal.address,
      show: (screen) => terminal.show((seat.screen = screen)),
      disconnect: () => terminal.disconnect(),
    };
    classroom.seats.add(seat);
    const sitting: typeof this.sitting = (this.sitting = { seat });
    sitting.conversation = converse(watched, this.home(person), { signal, recover: (error) => this.recover(error) });
  }

  /** Someone who was in the middle of a scenario goes straight back to it, and a debrief that they missed comes first. */
  private home(person: Person, lossNotes?: readonly Message[]): View {
    const { classroom } = this;
    const desk = classroom.deskFor(person);
    const visit = new Visit(classroom.homeOf(person).lease(), {
      terminal: this.terminal.luName,
      address: this.terminal.address,
      user: person.id,
      onError: classroom.school.onError,
      desk,
      lost: (notes) => this.home(person, notes),
      loggedOff: () => this.leave(MESSAGES.loggedOff()),
    });
    if (this.session) shareActiveArea(this.session, visit.session);
    const session = (this.session = visit.session);
    if (lossNotes) return visit.show(afterLoss(desk, session, lossNotes));
    if (classroom.school.register.awaitsDebrief(person.id)) return visit.show(debriefing(desk, session));
    if (desk.attempt?.people.includes(person.id)) return visit.show(enterExercise(desk, session));
    return visit.show(
      person.isInstructor
        ? listingView(session, 'CLASS', progressOf(classroom.standings()))
        : listingView(session, 'TRAIN', catalogue(desk, person.id)),
    );
  }

  private recover(error: unknown): View {
    this.classroom.school.onError(error);
    return this.leave(MESSAGES.internalError({ cause: 'SEE THE LOG' }));
  }

  /** The view is only shown: with nobody seated, the next input is a logon. */
  private leave(message: Message): View {
    this.standUp();
    return { render: () => logonScreen(message), respond: () => DISCONNECT };
  }

  private standUp(): void {
    if (this.sitting) this.classroom.seats.delete(this.sitting.seat);
    this.sitting = this.session = undefined;
  }
}
