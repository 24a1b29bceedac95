// What the core already does well, but does not export. It is bundled in, so the two packages cannot fall out of step.
export { createExecaFunctions } from '../../../src/execa-functions.ts';
export { localFolders, prependPath } from '../../core/src/command/environment.ts';
export { REPLAYED_CUT, type ReplayedCut } from '../../core/src/execution/replayed-cut.ts';
export type { CutOff } from '../../core/src/pumps/grace.ts';
export { isAbortable, onAbort } from '../../core/src/system/abort.ts';
export { adoptClock, REAL_TIME } from '../../core/src/system/clock.ts';
export { SIGINT, SIGKILL, SIGTERM, signalName, signalNumber } from '../../core/src/system/signals.ts';
export { Descendants } from '../../core/src/termination/descendants.ts';
export { currentTable } from '../../core/src/termination/process-table.ts';
export { canWatch, hostWatcher, startWatcher, type Watcher } from '../../core/src/termination/watcher.ts';
export { concatenate } from '../../core/src/text/bytes.ts';
export { escapeControls } from '../../core/src/text/controls.ts';
export { nearest } from '../../core/src/text/nearest.ts';
export { createRedactor, MASK, type Redactor } from '../../core/src/text/redact.ts';
