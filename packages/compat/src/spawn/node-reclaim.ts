import type { ChildProcess } from 'node:child_process';

type Load = (id: 'node:diagnostics_channel') => typeof import('node:diagnostics_channel');

interface Starting {
	spawn(options: { readonly stdio: readonly { readonly type: string; readonly handle?: { close(): void } }[] }): number;
}

/**
 * Runs `start`, which spawns one child, and closes the pipes that Node abandons when it runs out of descriptors
 * halfway. They would stay open for good, so a process that met its limit a few times could never spawn again.
 */
export function reclaimingPipes<Started>(load: Load, start: () => Started): Started {
	const { subscribe, unsubscribe } = load('node:diagnostics_channel');
	// Only the options of the child's own `spawn` method ever hold those pipes.
	const watch = (message: unknown): void => {
		const { process: child } = message as { process: ChildProcess & Starting };
		child.spawn = (options) => {
			Reflect.deleteProperty(child, 'spawn');
			const status = child.spawn(options);
			const abandoned = child.pid === undefined && !child.stdio ? options.stdio : [];
			for (const { type, handle } of abandoned) if (type === 'pipe' || type === 'overlapped') handle?.close();
			return status;
		};
	};
	subscribe('child_process', watch);
	try {
		return start();
	} finally {
		unsubscribe('child_process', watch);
	}
}
