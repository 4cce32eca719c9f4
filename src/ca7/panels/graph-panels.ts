/** The APA menu and prompt. The prompt's fields make a GRAPHc command, which does the work. */
import { mapValues } from '../../base/collections.js';
import { picture, type FieldValues } from '../../screens/picture.js';
import { dateOf, DAY, dayFrom, fullYear } from '../../sim/time.js';
import { zeroPadded } from '../../syntax/columns.js';
import { splitVerb } from '../../syntax/statement.js';
import { integer, keyOf, lookedUp } from '../../syntax/values.js';
import { GRAPH_ID, MOST_GRAPHS, OVERRIDES } from '../commands/graphs.js';
import { CATEGORIES } from '../domain/performance/catalogue.js';
import { GRAPHS } from '../domain/performance/messages.js';
import { faultIn, optionalField, requiredField } from './fields.js';
import { numbered } from './menus.js';
import { anyLogon, readingGraphs } from './needs.js';
import type { Panel, PanelAction, PanelFunction } from './panel.js';

const menu: Panel = {
  id: 'APA',
  guide: '2.42',
  differences: ['A graph of something that ca7sim lacks is refused by name.'],
  program: 'MLR0',
  parent: 'MENU',
  needs: anyLogon('MLR0'),
  choices: numbered('AP', '1234'),
  layout: picture`
 ------------------ CA-7 AUTOMATED PERFORMANCE ANALYSIS MENU ------------------
 FUNCTION ===> ________ <- FUNCTION

 DISPLAY PERFORMANCE FOR:
    1 - CPU JOBS
    2 - CA-7 SYSTEM ACTIVITY
    3 - CA-7 DATA BASE ACTIVITY
    4 - INPUT/OUTPUT NETWORKS
`,
};

const layout = picture`
 ----------------- CA-7 AUTOMATED PERFORMANCE ANALYSIS PROMPT -----------------
 FUNCTION ===> ________   G - GRAPH(S) BELOW (DEFAULT) <- FUNCTION
                          H - HELP LIST OF GRAPH IDS
                          D - PARAMETER DEFINITIONS
                          C - COUNTER CONTENTS

 CATEGORY: _ {NAME    }   D = DATABASE, J = JOBS, N = NETWORKS, S = SYSTEM <- CATEGORY

 DESIRED GRAPHS:
    ID1: ____    ID2: ____    ID3: ____    ID4: ____    ID5:  ____ <- ID1, ID2, ID3, ID4, ID5
    ID6: ____    ID7: ____    ID8: ____    ID9: ____    ID10: ____ <- ID6, ID7, ID8, ID9, ID10

 FROM:  MM: __  DD: __  YY: __   DEFAULT IS TODAY. MM WITHOUT DD = 1 <- FROM.MM, FROM.DD, FROM.YY
 THRU:  MM: __  DD: __  YY: __   DEFAULT IS TODAY. MM WITHOUT DD = LAST DAY <- TO.MM, TO.DD, TO.YY

 TEMPORARY OVERRIDES:
    SCALE: [SCALE]   DIV1: [DIV1 ]   DIV2: [DIV2 ]   (UP TO 7 DIGITS EACH)
    GLINE: _         (P = PRIM, S = SCND, C = CALC) <- GLINE
`;

const NAMES: Record<string, string> = { ...mapValues(CATEGORIES, ({ name }) => name), R: 'REPORTS' };
const LINES = { P: 'PRIM', S: 'SCND', C: 'CALC' };
const ID_FIELDS = Array.from({ length: MOST_GRAPHS }, (_, index) => `ID${index + 1}`);
const DATE_PARTS = ['MM', 'DD', 'YY'];

const categoryFields = (CATEGORY = ''): FieldValues => ({ CATEGORY, NAME: `(${NAMES[CATEGORY] ?? '???????'})` });

/** A month without a day stays so where it can, and otherwise is given the day that the command would give it. */
function dateIn(values: FieldValues, keyword: 'FROM' | 'TO', now: number): string | undefined {
  const types = [integer(1, 12), integer(1, 31), integer(0, 99)];
  const [month, day, year] = DATE_PARTS.map((part, index) =>
    optionalField(values, `${keyword}.${part}`, types[index]!, part),
  );
  if ((month ?? day ?? year) === undefined) return undefined;
  const today = dateOf(now);
  const lastDay = (): number => dateOf(dayFrom(fullYear(year!), month! + 1, 0) * DAY).day;
  const usualDay =
    month === undefined ? today.day : year === undefined ? undefined : keyword === 'FROM' ? 1 : lastDay();
  return [month ?? today.month, day ?? usualDay, year]
    .map((part) => (part === undefined ? '' : zeroPadded(part, 2)))
    .join('');
}

function graphOperands(values: FieldValues, now: number): string {
  const ids = ID_FIELDS.flatMap((field) => optionalField(values, field, GRAPH_ID) ?? []);
  if (ids.length === 0) throw faultIn('ID1', 'missing', 'the id of a graph is required');
  const operands = {
    ID: ids.length > 1 ? `(${ids.join()})` : ids[0],
    FROM: dateIn(values, 'FROM', now),
    TO: dateIn(values, 'TO', now),
    SCALE: optionalField(values, 'SCALE', OVERRIDES.SCALE.type),
    DIV1: optionalField(values, 'DIV1', OVERRIDES.DIV1.type),
    DIV2: optionalField(values, 'DIV2', OVERRIDES.DIV2.type),
    GLINE: optionalField(values, 'GLINE', lookedUp(LINES)),
  };
  return Object.entries(operands)
    .flatMap(([keyword, value]) => (value === undefined ? [] : `${keyword}=${value}`))
    .join();
}

function entering(operandsOf: (values: FieldValues, now: number) => string): PanelFunction {
  const run: PanelAction = ({ values }, { ca7 }) => {
    const category = requiredField(values, 'CATEGORY', keyOf(NAMES));
    const command = `GRAPH${category},${operandsOf(values, ca7.clock.now)}`;
    return { values: { ...values, ...categoryFields(category) }, message: GRAPHS.fillIn(), next: { command } };
  };
  return { needs: readingGraphs(), run };
}

/** What a refused command had, for the user to correct. */
function fieldsOf(statement: string): FieldValues {
  const given = (keyword: string): string =>
    new RegExp(`,${keyword}=\\(?([\\w,]*(?=\\))|\\w*)`).exec(statement)?.[1] ?? '';
  const ids = given('ID').split(',');
  const dates = ['FROM', 'TO'].flatMap((keyword) =>
    DATE_PARTS.map((part, index) => [`${keyword}.${part}`, given(keyword).slice(2 * index, 2 * index + 2)] as const),
  );
  return {
    ...categoryFields(splitVerb(statement)[0].at(-1)),
    ...Object.fromEntries([...dates, ...ID_FIELDS.map((field, index) => [field, ids[index]?.slice(0, 4)] as const)]),
    ...Object.fromEntries(['SCALE', 'DIV1', 'DIV2'].map((name) => [name, given(name).slice(0, 7)])),
    GLINE: given('GLINE').slice(0, 1),
  };
}

function prompt(id: string, category?: string): Panel {
  const graph = entering(graphOperands);
  const verb = `GRAPH${category ?? 'R'}`;
  return {
    id,
    guide: '2.42',
    differences: [
      'A graph of something that ca7sim lacks is refused by name.',
      'PF3 on a graph returns to the prompt, and not to the menu.',
    ],
    program: 'MLRF',
    parent: 'APA',
    layout,
    aliases: category ? [verb] : [],
    functions: {
      G: graph,
      H: entering(() => 'LIST=HELP'),
      D: entering(() => 'LIST=DETL'),
      C: entering(() => 'LIST=ALL'),
    },
    needs: readingGraphs(),
    prompt: { opening: { values: categoryFields(category), message: GRAPHS.fillIn() }, answer: graph },
    corrects: { verbs: [verb], fieldsOf },
  };
}

export const graphPanels = [
  menu,
  ...[...'JSDN'].map((category, index) => prompt(`AP.${index + 1}`, category)),
  prompt('GRAPH'),
];
