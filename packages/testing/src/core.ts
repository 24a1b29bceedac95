// What the core already does well, but does not export. It is bundled in, so the two packages cannot fall out of step.
export { signalName } from '../../core/src/system/signals.ts';
export { Descendants } from '../../core/src/termination/descendants.ts';
export { concatenate } from '../../core/src/text/bytes.ts';
export { createRedactor, type Redactor } from '../../core/src/text/redact.ts';
