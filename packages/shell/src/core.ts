// What the core already does well, but does not export. It is bundled in, so the two packages cannot fall out of step.
export { mergeOptions as mergeRunOptions } from '../../core/src/call/parameters.ts';
export { maskRefusal } from '../../core/src/secrets/refusals.ts';
export { Secrets } from '../../core/src/secrets/secrets.ts';
export { createAborter } from '../../core/src/system/abort.ts';
export { adoptClock, now, startTimer } from '../../core/src/system/clock.ts';
export { pathsOf } from '../../core/src/system/paths.ts';
export { codeOf, invalid, isBytes, isError, messageOf } from '../../core/src/system/shapes.ts';
export { signalName, signalNumber } from '../../core/src/system/signals.ts';
export { Descendants } from '../../core/src/termination/descendants.ts';
export { MARKER_PREFIX } from '../../core/src/termination/process-table.ts';
export { concatenate } from '../../core/src/text/bytes.ts';
