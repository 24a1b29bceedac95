import type { SpawnRequest } from '@polyspawn/core';

/**
 * The first use of `process.stdout` or `process.stderr` makes a pipe non-blocking, for a child that shares it too, whose
 * large writes then fail. Closing any socket counts as a use. A spawn resets the flag, so the first use has to come before.
 */
export function settleSharedOutputs({ stdio }: SpawnRequest): void {
	for (const slot of stdio) {
		if (slot.type === 'inherit' && slot.descriptor === 1) void process.stdout;
		if (slot.type === 'inherit' && slot.descriptor === 2) void process.stderr;
	}
}
