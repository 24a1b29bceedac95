// What a case file imports, as `#harness`.
export * as assert from 'uvu/assert';
export { fileNeeds, test } from './registry.ts';
