/** The statements of CA-7's initialization file that name its terminals and stations. */
import { InputError } from '../../base/input-error.js';
import type { Ca7Settings } from '../../ca7/domain/settings.js';
import { BUILT_IN_TERMINALS, isVirtualName, VIRTUAL } from '../../ca7/domain/stations/network.js';
import { directivesFor } from '../../syntax/deck.js';
import { defaulted, required } from '../../syntax/statement.js';
import { listOf, name, oneOf } from '../../syntax/values.js';

const directive = directivesFor<{ settings: Ca7Settings }>();

const isDefined = ({ terminals }: Ca7Settings, terminal: string): boolean =>
  [...terminals, ...BUILT_IN_TERMINALS].some((each) => each.name === terminal);

export const TERMINAL_DIRECTIVES = [
  directive({
    name: 'TERM',
    help: 'A terminal. An emulator becomes it by asking for its name as the LU name.',
    keywords: {
      NAME: required(name(), 'Also the name of its own station'),
      DEVICE: defaulted(oneOf('3270V', 'PRINTER'), VIRTUAL.device, "/COPY's pages go to the first printer on a line"),
      LINE: defaulted(name(), VIRTUAL.line, 'For /STOP and /START'),
      GROUP: defaulted(name(), VIRTUAL.group, 'For /CLOSE and /OPEN'),
    },
    apply({ NAME, DEVICE, LINE, GROUP }, { settings }) {
      if (isDefined(settings, NAME)) throw new InputError(`there is already a terminal ${NAME}`);
      settings.terminals.push({ name: NAME, device: DEVICE, line: LINE, group: GROUP });
    },
    describe: ({ settings }) =>
      settings.terminals.map(({ name, device, line, group }) => ({
        NAME: name,
        DEVICE: device,
        LINE: line,
        GROUP: group,
      })),
  }),
  directive({
    name: 'STATIONS',
    help: 'Give stations to a terminal, which reads their messages.',
    keywords: {
      TRMID: required(name(), 'A terminal defined above, or one such as VTM001'),
      STANIDS: required(listOf(name(), 255), 'The stations'),
    },
    apply({ TRMID, STANIDS }, { settings }) {
      if (!isDefined(settings, TRMID) && !isVirtualName(TRMID))
        throw new InputError(`no TERM statement above names ${TRMID}`);
      for (const station of STANIDS) settings.stations[station] = TRMID;
    },
    describe: ({ settings }) => Object.entries(settings.stations).map(([STANIDS, TRMID]) => ({ TRMID, STANIDS })),
  }),
];
