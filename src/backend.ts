import type { ProcessBackend } from '@polyspawn/core';
import { createBackend as forBun } from '../packages/bun/src/backend.ts';
import { createBackend as forDeno } from '../packages/deno/src/backend.ts';
import { createBackend as forFibjs } from '../packages/fibjs/src/backend.ts';
import { createBackend as forNode } from '../packages/node/src/backend.ts';

/** The backend of the runtime that this is running on. All the others also claim to be Node, so Node comes last. */
export function createBackend(): ProcessBackend {
	if ('Deno' in globalThis) return forDeno();
	if ('Bun' in globalThis) return forBun();
	return process.versions.fibjs ? forFibjs() : forNode();
}
