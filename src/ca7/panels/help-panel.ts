import { picture } from '../../screens/picture.js';
import { optional } from '../../syntax/statement.js';
import { yesOrNo } from '../../syntax/values.js';
import { HELP_PARTS } from '../commands/help/help.js';
import { topicNamed, TOPICS } from '../commands/help/topics.js';
import { MESSAGES } from '../domain/messages.js';
import { faultIn, readFields } from './fields.js';
import { anyLogon } from './needs.js';
import type { Panel } from './panel.js';

const topics = TOPICS.map(({ title }, index) => `${String(index + 1).padStart(2)} - ${title}`.padEnd(25));
const topicRows = [0, 1, 2, 3, 4].map((row) => `    ${topics.filter((_, index) => index % 5 === row).join('')}`);

const layout = picture`
 ---------------------------- CA-7 ONLINE TUTORIAL ----------------------------
 FUNCTION ===> ________ (LEAVE BLANK EXCEPT TO TRANSFER) <- FUNCTION

 INDEX:        _        (Y = INDEX OF ALL COMMANDS) <- INDEX

 APPLICATION:  ____     (VALUE FROM FOLLOWING LIST OR SPECIFIC 4 CHAR NAME) <- APPLICATION
${topicRows.join('\n')}

 COMMAND:      _________ (SPECIFIC COMMAND OR PANEL NAME) <- COMMAND
   FORMAT:     _        (Y = SAMPLE FORMAT) <- FORMAT
   EXAMPLE:    _        (Y = COMMAND EXAMPLE) <- EXAMPLE
   GENERAL:    _        (Y = GENERAL DISCUSSION) <- GENERAL
   DETAIL:     _        (Y = DETAILED EXPLANATION) <- DETAIL
`;

const FLAGS = Object.fromEntries(['INDEX', ...HELP_PARTS].map((name) => [name, optional(yesOrNo, '')]));

export const helpPanel: Panel = {
  id: 'HELP',
  guide: '2.84',
  differences: ['The tutorial is made from our declarations, in our own words.'],
  program: 'HLPM',
  parent: 'MENU',
  layout,
  needs: anyLogon('SCM0'),
  prompt: {
    opening: { values: {}, message: MESSAGES.chooseHelp(), cursor: 'COMMAND' },
    answer: {
      needs: anyLogon('SCM0'),
      run({ values }) {
        const { APPLICATION, COMMAND } = values;
        const flags = readFields(FLAGS, values);
        if (!flags.INDEX && APPLICATION && !topicNamed(APPLICATION))
          throw faultIn('APPLICATION', 'value', `there is no application ${APPLICATION}`);
        const subject = flags.INDEX ? 'INDEX' : APPLICATION || COMMAND;
        const parts = HELP_PARTS.filter((part) => flags[part]);
        const command = `HELP,${subject}${parts.length > 0 ? `,LIST=(${parts.join()})` : ''}`;
        return { values, message: MESSAGES.chooseHelp(), next: subject ? { command } : undefined };
      },
    },
  },
};
