/** TRAIN, both on a user's own system and inside a scenario. */
import type { Message } from '../base/message.js';
import { command, type Command, type Reply, type Session } from '../ca7/commands/command.js';
import { logOff } from '../ca7/commands/session-commands.js';
import { MESSAGES } from '../ca7/domain/messages.js';
import { OnlineSession } from '../ca7/terminal/online.js';
import type { View } from '../screens/view.js';
import * as about from '../security/subjects.js';
import { unless, type Work } from '../sim/work.js';
import { optional } from '../syntax/statement.js';
import { matching, oneOf } from '../syntax/values.js';
import type { Desk } from './desk.js';
import { TRAINING } from './messages.js';
import { briefing, catalogue, debriefListing, debriefOf } from './pages.js';
import type { Exercise } from './scenario/exercise.js';
import { LONGEST_NAME, TRAIN_WORDS } from './scenario/scenario.js';
import { listingView, saying, Visit } from './visit.js';

/** Takes a terminal from its own system into the exercise at a desk. */
export function enterExercise(desk: Desk, home: OnlineSession): View {
  const user = home.operator!;
  desk.join(user);
  const lease = desk.exercise.lease();
  const visit = new Visit(lease, {
    desk,
    home,
    terminal: home.terminal,
    user,
    onError: desk.school.onError,
    notice: () => (lease.value.isTimeUp ? 'TIME IS UP' : ''),
    lost: (notes) => afterLoss(desk, home, notes),
    loggedOff() {
      logOff(home.interpreter.ca7, home);
      return home.loggedOff();
    },
  });
  return visit.show(listingView(visit.session, 'TRAIN', briefing(lease.value, desk.underWay())));
}

/** What someone sees whose system was ended, restarted or reset by somebody else. */
export function afterLoss(desk: Desk, home: OnlineSession, notes: readonly Message[]): View {
  const messages = [TRAINING.takenAway(), ...(desk.lastChange ? [desk.lastChange] : []), ...notes];
  return desk.school.register.awaitsDebrief(home.operator!)
    ? debriefing(desk, home, messages)
    : saying(home, ...messages);
}

/** The person must have a debrief. */
export function debriefing(desk: Desk, home: OnlineSession, messages: readonly Message[] = []): View {
  return listingView(home, 'TRAIN', debriefListing(desk.school.register.takeDebrief(home.operator!)!, messages));
}

/** `exercise` is given for the command inside it. */
export function trainCommand(deskFor: (session: Session) => Desk, exercise?: Exercise): Command {
  return command({
    name: 'TRAIN',
    worksDespite: 'shutdown',
    help: 'List the training scenarios, or in one show the briefing and the goals. A scenario runs on a system of its own.',
    ownsTransactions: true,
    needs: { application: 'SIM0', access: 'any', changes: 'system', about: about.nothing },
    keywords: {
      DO: optional(
        matching(
          new RegExp(`^[A-Z0-9-]{1,${LONGEST_NAME}}$`),
          `a scenario's number or name, or ${TRAIN_WORDS.join(', ')}`,
        ),
        'Start that scenario; get a hint; start again; run the time out and be marked; go back to your own system for now, or come back; see your last debrief; or list',
      ),
      TEAM: optional(oneOf('YES'), 'Restart or replace a scenario although team-mates have taken part in it'),
    },
    positional: ['DO'],
    run({ DO, TEAM }, { session, ca7 }) {
      if (ca7.store.inTransaction || !(session instanceof OnlineSession)) throw MESSAGES.onlineOnly({ verb: 'TRAIN' });
      const request = new Request(deskFor(session), session, exercise !== undefined);
      const isAgreed = TEAM !== undefined;
      switch (DO) {
        case undefined:
          return exercise ? request.brief(false) : request.list();
        case 'LIST':
          return request.list();
        case 'DEBRIEF':
          return request.debrief();
        case 'HINT':
          return request.hint();
        case 'LEAVE':
          return request.leave();
        case 'RESUME':
          return request.resume();
        case 'RESTART':
          return request.restart(isAgreed);
        case 'END':
          return request.end();
        default:
          return request.start(DO, isAgreed);
      }
    },
  });
}

class Request {
  private readonly home: OnlineSession = Visit.of(this.session)?.visitor.home ?? this.session;
  private readonly user: string = this.session.operator!;

  constructor(
    private readonly desk: Desk,
    private readonly session: OnlineSession,
    private readonly isInExercise: boolean,
  ) {}

  /** A debrief that the person has missed comes first. */
  list(): Reply {
    const { desk, user } = this;
    return desk.school.register.awaitsDebrief(user) && !this.isInExercise
      ? this.debrief()
      : { listing: catalogue(desk, user) };
  }

  brief(hintsFirst: boolean): Reply {
    const attempt = this.desk.underWay();
    return { listing: this.desk.exercise.use((exercise) => briefing(exercise, attempt, hintsFirst)) };
  }

  /** It shows a model solution, which has no place beside the scenario's clock. */
  debrief(): Reply {
    if (this.isInExercise) throw TRAINING.underWay({ scenario: this.desk.underWay().scenario, remedy: 'TRAIN,LEAVE' });
    const debrief = this.desk.school.register.takeDebrief(this.user);
    if (!debrief) throw TRAINING.noDebrief();
    return { listing: debriefListing(debrief) };
  }

  hint(): Reply {
    const { desk } = this;
    const { hints, scenario } = desk.underWay();
    desk.join(this.user);
    if (hints < desk.school.scenario(scenario).hints.length) desk.count('hints');
    return this.brief(true);
  }

  leave(): Reply {
    const { scenario } = this.desk.underWay();
    return this.moving(() => saying(this.home, TRAINING.left({ scenario })));
  }

  resume(): Reply {
    this.desk.underWay();
    return this.entering(() => undefined);
  }

  restart(isAgreed: boolean): Reply {
    const { desk } = this;
    if (!isAgreed) this.requireAlone('RESTART');
    desk.school.templateFor(desk.school.scenario(desk.underWay().scenario));
    return this.entering(() => desk.restart(this.user));
  }

  /** Naming the scenario that is under way goes on with it. One in which nothing has been done is no loss. */
  start(which: string, isAgreed: boolean): Reply {
    const { desk } = this;
    const scenario = desk.school.scenario(which);
    const { attempt } = desk;
    if (attempt?.scenario === scenario.id) return this.resume();
    if (attempt && desk.exercise.use(({ story }) => story.get().inputs.length > 0))
      throw TRAINING.underWay({ scenario: attempt.scenario, remedy: 'TRAIN,RESUME OR TRAIN,END' });
    if (attempt && !isAgreed) this.requireAlone(which);
    desk.school.templateFor(scenario);
    return this.entering(() => desk.start(scenario, this.user));
  }

  *end(): Work<Reply> {
    const { desk, user } = this;
    const { scenario, people } = desk.underWay();
    if (people.length > 0 && !people.includes(user)) throw TRAINING.notJoined({ scenario, people: people.join(' ') });
    desk.join(user);
    const lease = desk.exercise.lease();
    try {
      const progress = yield* unless(lease.isLost, lease.value.runOut());
      if (!progress) return [TRAINING.takenAway()];
      const mark = desk.markFor(progress);
      const debrief = debriefOf(lease.value, progress, mark);
      return this.moving(() => {
        desk.end(mark, debrief, user);
        return debriefing(desk, this.home);
      });
    } finally {
      lease.release();
    }
  }

  private requireAlone(operand: string): void {
    const { scenario, people } = this.desk.underWay();
    const others = people.filter((each) => each !== this.user);
    if (others.length > 0) throw TRAINING.shared({ scenario, people: others.join(' '), operand });
  }

  private entering(prepare: () => void): Reply {
    return this.moving(() => {
      prepare();
      return enterExercise(this.desk, this.home);
    });
  }

  /** The exercise's system may be closed only in `next`, when the command that runs on it is over. */
  private moving(next: () => View): Reply {
    return {
      open: () => {
        if (this.isInExercise) Visit.of(this.session)!.end();
        return next();
      },
    };
  }
}
