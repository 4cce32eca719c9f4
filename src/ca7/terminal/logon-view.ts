import { formatMessage, Refusal, type Message } from '../../base/message.js';
import { picture } from '../../screens/picture.js';
import { THEME } from '../../screens/theme.js';
import { DISCONNECT, type Next } from '../../screens/view.js';
import { MASTER } from '../../security/authority.js';
import { formatJulian, formatTime } from '../../sim/time.js';
import type { Work } from '../../sim/work.js';
import { upperCase } from '../../syntax/statement.js';
import type { Size } from '../../tn3270/device.js';
import type { Input, Screen } from '../../tn3270/screen.js';
import { logOn } from '../commands/session-commands.js';
import { CONTROL } from '../domain/control/messages.js';
import { STATIONS } from '../domain/stations/messages.js';
import { asRefusal } from './interpreter.js';
import type { CommandView, OnlineSession } from './online.js';
import { topLine } from './top-line.js';
import { logTransaction } from './transactions.js';

export const APPLICATION_NAME = 'CA7';

const layout = picture`
 {message                                                                     }
 {notice                                                                      }
 PLEASE ENTER LOGON DATA OR PRESS PF3 TO DISCONNECT

 USERID       : [userid]    TERMINAL NAME : {term  }    DATE  : {date}
 PASSWORD     : [secret]    VTAM APPLID   : {applid}    TIME  : {time  }
 NEW PASSWORD : [new   ]    LUNAME        : {lu    }    LEVEL : V3.3
 UID RESOURCE : [uid   ]
 PARMS        : [parms                                 ]

               CCCCCCCCCCC   AAAAAAAAAA           77777777777
               CCCCCCCCCCC   AAAAAAAAAA           77777777777
               CCC           AAA    AAA                  7777
               CCC           AAAAAAAAAA    ====         7777
               CCC           AAAAAAAAAA    ====        7777
               CCC           AAA    AAA               7777
               CCCCCCCCCCC   AAA    AAA              7777
               CCCCCCCCCCC   AAA    AAA             7777

        CA7SIM IS AN INDEPENDENT SIMULATOR, NOT A BROADCOM OR IBM PRODUCT
                    {hint                            }
`.at(1);

/** After a good logon the panel stays, with MENU waiting on the top line. */
export class LogonView implements CommandView {
  readonly command = this.session.operator ? 'MENU' : '';

  constructor(
    private readonly session: OnlineSession,
    private readonly message?: Message,
  ) {}

  render(size: Size): Screen {
    const { session, message } = this;
    const { clock, security, lifecycle } = session.interpreter.ca7;
    const failed = message instanceof Refusal;
    const names = { term: session.terminal, lu: session.terminal, applid: APPLICATION_NAME, userid: session.operator };
    const isOpen = security.operators.passwordless.includes(MASTER);
    const hint = isOpen ? `LOG ON AS ${MASTER}, WITH NO PASSWORD` : '';
    const count = session.messagesWaiting;
    const notice = lifecycle.isDown ? CONTROL.notActive() : count > 0 && STATIONS.waiting({ count });
    const fields = layout.fields(
      {
        ...names,
        hint,
        notice: notice ? formatMessage(notice) : '',
        message: message && formatMessage(message),
        date: formatJulian(clock.now, '.'),
        time: formatTime(clock.now),
      },
      {
        notice: THEME.notice,
        message: failed ? THEME.error : THEME.notice,
        secret: { hidden: true },
        new: { hidden: true },
      },
    );
    return { fields: this.command ? [topLine(this.command, size), ...fields] : fields, alarm: failed };
  }

  respond(input: Input, size: Size): Next | Work<Next> {
    const { session } = this;
    if (input.key === 'PF3') return DISCONNECT;
    if (this.command) return session.intercept(this, input, size) ?? session.show('MENU');
    if (input.key !== 'ENTER') return new LogonView(session);
    return this.logOn(input);
  }

  /** It shows nothing that could have changed its meaning. */
  afterGoingBack(input: Input, size: Size): Next | Work<Next> {
    return this.respond(input, size);
  }

  private *logOn({ changed }: Input): Work<Next> {
    const { session } = this;
    const [user = '', password, newPassword, uid = ''] = ['userid', 'secret', 'new', 'uid'].map((field) =>
      changed.get(field)?.trim(),
    );
    logTransaction(session.interpreter.ca7, session, { text: '/LOGON' });
    try {
      const credentials = { user, password, newPassword, resource: upperCase(uid) };
      return new LogonView(session, yield* logOn(session.interpreter.ca7, session, credentials));
    } catch (error) {
      return new LogonView(session, asRefusal(error));
    }
  }
}
