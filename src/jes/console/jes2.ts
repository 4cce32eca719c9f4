/** JES2's commands: a dollar sign, a verb, a subject and operands. Blanks mean nothing. */
import { requestOf } from '../../security/needs.js';
import { parseOperands, StatementError, upperCase } from '../../syntax/statement.js';
import type { Jes } from '../jes.js';
import { Rejection, REQUEST_NAME, type Jes2Command, type Prepared } from './command.js';
import { initiatorCommands } from './initiator-commands.js';
import { Reason, scanError, ScanFault } from './jes2-messages.js';
import { jobCommands } from './job-commands.js';
import { outputCommands } from './output-commands.js';
import { queueDisplays } from './queue-displays.js';

export const JES2_COMMANDS: Jes2Command[] = [...jobCommands, ...queueDisplays, ...initiatorCommands, ...outputCommands];

export function prepareJes2(command: string, jes: Jes): Prepared {
  const text = upperCase(command).replace(/\s/g, '');
  const head = /^(?:\([^)]*\)|[^,])*/.exec(text)![0];
  const candidates = JES2_COMMANDS.filter(({ verb }) => head.startsWith(verb));
  if (candidates.length === 0) throw new Rejection(`$HASP649 ${head.slice(0, 8)} INVALID COMMAND`);

  const chosen = candidates.find(({ verb, subject }) => subject.parse(head.slice(verb.length)) !== undefined);
  const { verb } = chosen ?? candidates.toSorted((a, b) => b.verb.length - a.verb.length)[0]!;
  const named = head.slice(verb.length);
  const asRejection = (error: unknown): unknown => {
    const fault = error instanceof StatementError ? new ScanFault(Reason.INVALID, upperCase(error.message)) : error;
    return fault instanceof ScanFault ? new Rejection(...scanError(`${verb.slice(1)} ${named}`, fault)) : fault;
  };
  try {
    if (!chosen) throw unknownSubject(verb);
    const syntax = { keywords: {}, ...chosen, name: `${verb} ${chosen.subject.name}` };
    const values = parseOperands(syntax, text.slice(head.length));
    const subject = chosen.subject.parse(named);
    return {
      request: requestOf(REQUEST_NAME, chosen.needs, { subject, values, jes }),
      rejection: '$HASP690 COMMAND REJECTED - AUTHORIZATION FAILURE',
      *run(context) {
        try {
          yield* chosen.run(subject, values, context);
        } catch (error) {
          throw asRejection(error);
        }
      },
    };
  } catch (error) {
    throw asRejection(error);
  }
}

function unknownSubject(verb: string): ScanFault {
  const choices = JES2_COMMANDS.filter((each) => each.verb === verb).map(({ subject }) => subject.name);
  return new ScanFault(Reason.INVALID, `INVALID PARAMETER STATEMENT: ${verb} TAKES ${choices.join(', ')}`);
}
