/** DB.5, online and in batch. */
import { picture, type FieldValues } from '../../../screens/picture.js';
import { optional, required, type Values } from '../../../syntax/statement.js';
import { either, listOf, name, oneOf } from '../../../syntax/values.js';
import { command, type Command, type Context } from '../../commands/command.js';
import { jobName, subId } from '../../commands/types.js';
import { addNetwork, deleteNetwork, updateNetwork } from '../../domain/networks/defining.js';
import { MOST_STATIONS, type NetworkDefinition, type NetworkSettings } from '../../domain/networks/definition.js';
import { NETWORKS } from '../../domain/networks/messages.js';
import { optionalField, readFields } from '../fields.js';
import { changingDatabase, namedJob, readingDatabase, type PanelNeeds } from '../needs.js';
import { formatting, functionsOf, type Panel, type PanelAction } from '../panel.js';
import { requireJobsOfNetwork } from '../protection.js';
import { noteRead, replacing } from '../versions.js';

const PLACES = Array.from({ length: MOST_STATIONS }, (_, index) => `STAT${index + 1}`);

const layout = picture`
 -------------------- CA-7 INPUT/OUTPUT NETWORK DEFINITION --------------------
 FUNCTION: ________ (ADD,DELETE,FORMAT,LIST,UPD) <- FUNCTION

 NETWORK: ________    TYPE: [TYPE] <- NETWORK

 SUB-ID: [SUBID ]     JOB: [JOB   ]    SCHD PROSE: ________ <- SCHPROSE

${PLACES.map((field, index) => ` STATION ${index + 1}: [${field} ]`).join('\n')}
`;

const station = either(name(), oneOf('*'));

const NETWORK = required(name(), 'The network');
const SETTINGS = {
  TYPE: optional(oneOf('INPUT', 'OUTPUT'), 'Whether its work comes before jobs or after them. ADD needs it'),
  SUBID: optional(subId, 'Shown beside an input network in its queue'),
  JOB: optional(
    jobName,
    "The job for which an output network's times stand as they are, or an input network's name in its queue",
  ),
  SCHPROSE: optional(name(), 'Another network, whose #QDESC segment is sent as this one enters its queue'),
};
const STAT = optional(listOf(station, MOST_STATIONS), 'All of its stations, in order');

function settingsOf(
  { TYPE, SUBID, JOB, SCHPROSE }: Values<typeof SETTINGS>,
  stations?: string[],
): Partial<NetworkSettings> {
  return {
    type: TYPE,
    subId: SUBID,
    job: JOB,
    proseFrom: SCHPROSE,
    stations: stations?.filter((each) => each !== '*'),
  };
}

interface Operation {
  readonly help: string;
  readonly needs: PanelNeeds;
  readonly hasSettings?: boolean;
  run(network: string, settings: Partial<NetworkSettings>, context: Context): void;
}

const OPERATIONS: Record<string, Operation> = {
  ADD: {
    help: 'Define a network.',
    hasSettings: true,
    needs: changingDatabase(namedJob),
    run: (network, settings, { ca7, session }) => addNetwork(ca7.database, network, settings, session.operator!),
  },
  DELETE: {
    help: 'Delete a network that is connected to no job, with its schedule, triggers and documentation.',
    needs: changingDatabase(),
    run(network, _, context) {
      requireJobsOfNetwork(context, network);
      deleteNetwork(context.ca7.database, network);
    },
  },
  LIST: {
    help: 'Say whether it is defined.',
    needs: readingDatabase(),
    run: (network, _, { ca7 }) => void ca7.database.networks.get(network),
  },
  UPD: {
    help: 'Change a network. One that has a schedule keeps its number of stations.',
    hasSettings: true,
    needs: changingDatabase(namedJob),
    run(network, settings, context) {
      requireJobsOfNetwork(context, network);
      updateNetwork(context.ca7.database, network, settings, context.session.operator!);
    },
  },
};

function valuesOf({ name, type, subId, job, proseFrom, stations }: NetworkDefinition): FieldValues {
  const places = Object.fromEntries(stations.map((each, index) => [PLACES[index]!, each]));
  return { NETWORK: name, TYPE: type, SUBID: subId, JOB: job, SCHPROSE: proseFrom, ...places };
}

/** A blank field empties what was on show, and otherwise leaves the definition as it is. */
function settingsOn(
  values: FieldValues,
  old: NetworkDefinition | undefined,
  isOnShow: boolean,
): Partial<NetworkSettings> {
  const kept = isOnShow ? undefined : old?.stations;
  const stations = PLACES.flatMap((field, index) => optionalField(values, field, station) ?? kept?.[index] ?? []);
  const blank = isOnShow ? '' : undefined;
  const { TYPE, SUBID = blank, JOB = blank, SCHPROSE = blank } = readFields(SETTINGS, values);
  return settingsOf({ TYPE, SUBID, JOB, SCHPROSE }, stations);
}

function online(name: string, operation: Operation): PanelAction {
  return ({ values, shown }, context) => {
    const { networks } = context.ca7.database;
    const network = readFields({ NETWORK }, values).NETWORK;
    const settings = operation.hasSettings ? settingsOn(values, networks.find(network), shown.NETWORK === network) : {};
    const version = { name: `NETWORK ${network}`, read: () => valuesOf(networks.get(network)) };
    replacing(context.session, name === 'UPD' ? [version] : [], () => operation.run(network, settings, context));
    const now = networks.find(network);
    if (now) noteRead(context.session, version);
    return { values: now ? valuesOf(now) : values, message: NETWORKS.definitionDone({ function: name }) };
  };
}

function batch(name: string, operation: Operation): Command {
  const { help, needs, hasSettings } = operation;
  const all = { NETWORK, ...SETTINGS, STAT };
  return command({
    name,
    help,
    needs,
    positional: ['NETWORK', 'TYPE'],
    keywords: (hasSettings ? all : { NETWORK, TYPE: SETTINGS.TYPE }) as typeof all,
    run(values, context) {
      operation.run(values.NETWORK, settingsOf(values, values.STAT), context);
      return [NETWORKS.definitionDone({ function: name })];
    },
  });
}

export const networkPanel: Panel = {
  id: 'DB.5',
  guide: 'Database Maintenance Guide 8.2',
  differences: ['A station need not be defined in the initialization member.'],
  program: 'SM40',
  parent: 'DB',
  aliases: ['NETWORK'],
  layout,
  needs: readingDatabase(),
  shortcut: { keywords: { NETWORK }, positional: ['NETWORK'] },
  functions: { ...functionsOf(OPERATIONS, online), FORMAT: formatting(readingDatabase(), NETWORKS.definitionDone) },
  batch: { mode: 'NETWORK', functions: Object.entries(OPERATIONS).map(([name, operation]) => batch(name, operation)) },
};
