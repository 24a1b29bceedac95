// What a case file imports, as `#harness`.
export * as assert from 'uvu/assert';
export { blockedIn, waitingFor } from './pending-calls.ts';
export { fileNeeds, test } from './registry.ts';
