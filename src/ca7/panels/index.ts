import { calendarPanel } from './calendar-panel.js';
import { dataSetPanel } from './data-set-panel.js';
import { documentationPanels } from './documentation-panels.js';
import { graphPanels } from './graph-panels.js';
import { helpPanel } from './help-panel.js';
import { jclPanel } from './jcl-panel.js';
import { jobPanel } from './job-panel.js';
import { menus } from './menus.js';
import { networkPanel } from './networks/definition-panel.js';
import { taskPrompts } from './networks/prompts.js';
import { NETWORK_SCHEDULES } from './networks/schedule-kinds.js';
import type { Panel } from './panel.js';
import { personalPanel } from './personal-panel.js';
import { predecessorPanels } from './predecessor-panels.js';
import { queuePrompts } from './queues/prompts.js';
import { queuedJclPanel } from './queues/queued-jcl-panel.js';
import { recoveryEditPanel } from './recovery-edit-panel.js';
import { recoveryPanel } from './recovery-panel.js';
import { resolvedDatesPanel } from './resolved-dates-panel.js';
import { resourcePanels } from './resource-panels.js';
import { scheduleEditPanel } from './schedule-edit-panel.js';
import { JOB_SCHEDULES } from './schedule-kind.js';
import { schedulePanel } from './schedule-panel.js';
import { triggerPanels } from './trigger-panels.js';
import { utilityPanels } from './utility/index.js';

export const CA7_PANELS: Panel[] = [
  ...menus,
  helpPanel,
  jobPanel,
  ...[JOB_SCHEDULES, ...NETWORK_SCHEDULES].flatMap((kind) => [schedulePanel(kind), scheduleEditPanel(kind)]),
  ...triggerPanels,
  resolvedDatesPanel,
  calendarPanel,
  ...predecessorPanels,
  ...resourcePanels,
  ...documentationPanels,
  networkPanel,
  dataSetPanel,
  jclPanel,
  recoveryPanel,
  recoveryEditPanel,
  ...utilityPanels,
  ...graphPanels,
  personalPanel,
  ...queuePrompts,
  queuedJclPanel,
  ...taskPrompts,
];
