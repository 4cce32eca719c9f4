/** AR.3.1, on which the definitions in the work area are edited. */
import { mapValues } from '../../base/collections.js';
import { Refusal, type Message } from '../../base/message.js';
import { picture, type FieldValues } from '../../screens/picture.js';
import { zeroPadded } from '../../syntax/columns.js';
import { command, type Command, type Context } from '../commands/command.js';
import { selectionOf } from '../commands/listing.js';
import { definitionLines } from '../commands/recovery.js';
import { MESSAGES } from '../domain/messages.js';
import { checkedDefinition, KeywordError } from '../domain/recovery/automated/checks.js';
import { DEFAULT_TEXTS, DEFINITION_KEYWORDS, RESPONSES, textsOf } from '../domain/recovery/automated/keywords.js';
import { ARF } from '../domain/recovery/automated/messages.js';
import { readFields } from './fields.js';
import { changingWorkArea, leavingEditPanel, readingDatabase, type PanelNeeds } from './needs.js';
import { inField, type Form, type Outcome, type Panel, type PanelAction } from './panel.js';
import {
  DEFINITION_MODE,
  headingFields,
  pointing,
  SET_MODE,
  storeSet,
  STORING_SET,
  workAreaOf,
} from './recovery-panel.js';

const responseLines = RESPONSES.map((n) => ` ${n}: ${`[RSP${n}`.padEnd(73)}]`).join('\n');

const layout = picture`
 ---------------------------- ARF CONDITION EDIT ------------------------------
 FUNCTION: ________ (ADD,DELETE,EXIT,FORMAT,LIST,REPL,SAVE,SR,SS)   DEFCT: {n} <- FUNCTION
 TYPE: __  SYS __ [SYS   ]  SID __ ___  RSTC __ ___  EM __ [EM]     DEFID: ___ <- TYPE, SYSRO, SIDRO, SID, RSTRO, RST, EMRO, DEFID
           FROM: [FROMD ] [FROMT ]  TO: [TOD   ] [TOT   ]
 JC, SC TST: STEP __ [STEP  ]    PROC __ [PROC  ]    PGM __ [PGM   ] <- STEPRO, PROCRO, PGMRO
 CC/ABENDS : ___ __ ____ __    ___ __ ____ __    ___ __ ____ __ <- FMT1, RO1, VAL1, LO1, FMT2, RO2, VAL2, LO2, FMT3, RO3, VAL3, LO3
             ___ __ ____ __    ___ __ ____ __    ___ __ ____ <- FMT4, RO4, VAL4, LO4, FMT5, RO5, VAL5, LO5, FMT6, RO6, VAL6
 EC, EE, IS, LB, LE, LS TST:
             RO: __  DATE: [TDAT  ]  TIME: [TTIM  ]  AO: _  INT/ADJ: [INT   ] <- TRO, TAO
 RESPONSES:
${responseLines}
 FINAL -- DISP  : _  CA-11?: _  BYPGDG: _  USAGE: _  PROCESS: _  CC: [CC] <- DSP, CA11, BYPGDG, USAGE, PROCESS
          START : [START          ]  END : [END            ]
`;

const { DEFID } = DEFINITION_KEYWORDS;
const done = (name: string): Message => ARF.editDone({ function: name });
const indexOn = (values: FieldValues): number => readFields({ DEFID }, values).DEFID;

const CHANGES = {
  ADD: ['add', 'Add a definition to the work area.'],
  REPL: ['replace', 'Replace the whole of a definition.'],
} as const;

function changing(name: keyof typeof CHANGES): PanelAction {
  return ({ values, shown }, { session }) => {
    const definition = checkedDefinition(readFields(DEFINITION_KEYWORDS, values));
    const { index } = definition;
    inField('DEFID', () => {
      if (name === 'REPL' && Number(shown.DEFID) !== index) throw ARF.notListed({ index });
      workAreaOf(session)[CHANGES[name][0]](definition);
    });
    return { values: textsOf(definition), message: done(name) };
  };
}

/** Browses on from the definition on show, unless another DEFID has been typed. */
function list({ values, shown }: Form, { session }: Context, by = 1): Outcome {
  const area = workAreaOf(session);
  const { edited } = area;
  if (edited.length === 0) throw ARF.nothingToList();
  const named = values.DEFID ? inField('DEFID', () => area.definition(indexOn(values))) : undefined;
  const at = named ? edited.indexOf(named) + (values.DEFID === shown.DEFID ? by : 0) : 0;
  return { values: textsOf(edited.at(at % edited.length)!), message: done('LIST') };
}

const WAYS_BACK: Record<string, [help: string, then?: 'SAVE' | 'REPL']> = {
  EXIT: ['Go back to AR.3, and forget these changes.'],
  SAVE: ['Go back to AR.3, and keep these changes in the work area. Nothing is stored yet.'],
  SR: ['SAVE, and then REPL on AR.3.', 'REPL'],
  SS: ['SAVE, and then SAVE on AR.3.', 'SAVE'],
};

const needsToGoBack = (name: string): PanelNeeds => leavingEditPanel(name, 'AR.3', STORING_SET);

function goBack(name: string, { ca7, session }: Context): Message {
  const area = workAreaOf(session);
  const [, then] = WAYS_BACK[name]!;
  if (name !== 'EXIT') area.keepEdits();
  if (then) storeSet(then === 'SAVE' ? 'add' : 'replace', {}, ca7, session);
  return ARF.setDone({ function: then ?? 'EDIT' });
}

/** A set that cannot be stored stays in the work area, and AR.3 says what to put right. */
function goingBack(name: string): PanelAction {
  return ({ values, shown }, context) => {
    const isChanged = Object.keys(DEFINITION_KEYWORDS).some((field) => (values[field] ?? '') !== (shown[field] ?? ''));
    if (isChanged && name !== 'EXIT') throw ARF.unsaved();
    const back = { values: headingFields(workAreaOf(context.session).heading), next: { panel: 'AR.3' } };
    try {
      return { ...back, message: goBack(name, context) };
    } catch (error) {
      const message = error instanceof KeywordError ? MESSAGES.missingKeyword({ cause: error.message }) : error;
      if (message instanceof Refusal) return { ...back, message };
      throw error;
    }
  };
}

const batchFunctions: Command[] = [
  ...Object.entries(CHANGES).map(([name, [how, help]]) =>
    command({
      name,
      help,
      needs: changingWorkArea(),
      keywords: DEFINITION_KEYWORDS,
      run(written, { session }) {
        workAreaOf(session)[how](checkedDefinition(written));
        return [done(name)];
      },
    }),
  ),
  command({
    name: 'DELETE',
    help: 'Take a definition out of the work area.',
    needs: changingWorkArea(),
    keywords: { DEFID },
    run(values, { session }) {
      workAreaOf(session).delete(values.DEFID);
      return [done('DELETE')];
    },
  }),
  command({
    name: 'LIST',
    help: 'Print a definition from the work area.',
    needs: readingDatabase(),
    keywords: { DEFID },
    run(values, { session }) {
      const lines = definitionLines(workAreaOf(session).definition(values.DEFID));
      return { listing: { selection: selectionOf(values), heading: [], lines, closing: done('LIST') } };
    },
  }),
  ...Object.entries(WAYS_BACK).map(([name, [help]]) =>
    command({ name, help, needs: needsToGoBack(name), keywords: {}, run: (_, context) => [goBack(name, context)] }),
  ),
];

export const recoveryEditPanel: Panel = {
  id: 'AR.3.1',
  guide: 'Database Maintenance Guide 6.7',
  differences: [
    'There is no TSO, so CM=T and CM=L write a SEND for that user to the console log and the browse log. CM=H puts * before the text.',
  ],
  program: 'AR32',
  parent: 'AR.3',
  isInner: true,
  needs: readingDatabase(),
  layout,
  status: ({ session }) => ({ n: zeroPadded(workAreaOf(session).edited.length, 2) }),
  selectors: ['DEFID'],
  hasUnkeptEdits: ({ session }) => workAreaOf(session).edited !== workAreaOf(session).definitions,
  functions: {
    ADD: { needs: changingWorkArea(), run: pointing(changing('ADD')) },
    REPL: { needs: changingWorkArea(), run: pointing(changing('REPL')) },
    DELETE: {
      needs: changingWorkArea(),
      run({ values }, { session }) {
        inField('DEFID', () => workAreaOf(session).delete(indexOn(values)));
        return { values: DEFAULT_TEXTS, message: done('DELETE') };
      },
    },
    FORMAT: { needs: readingDatabase(), run: () => ({ values: DEFAULT_TEXTS, message: done('FORMAT') }) },
    LIST: { needs: readingDatabase(), run: (form, context) => list(form, context) },
    ...mapValues(WAYS_BACK, (_, name) => ({ needs: needsToGoBack(name), run: goingBack(name) })),
  },
  paging: { needs: readingDatabase(), run: list },
  batch: {
    mode: DEFINITION_MODE,
    functions: batchFunctions,
    leadsTo: mapValues(WAYS_BACK, () => SET_MODE),
  },
};
