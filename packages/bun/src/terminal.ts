import { keyboard, type ProcessHandle, type Source, type SpawnRequest } from '@polyspawn/core';
import { bun } from './runtime.ts';
import { bunOptions, controlOf } from './spawn.ts';

/** Starts a process under Bun's pseudo-terminal, which cannot be paused: what is not read yet waits in memory. */
export function spawnInTerminal(request: SpawnRequest): ProcessHandle {
	const chunks: Uint8Array[] = [];
	let hasEnded = false;
	let wake = (): void => {};
	const end = (): void => {
		hasEnded = true;
		wake();
		// Bun keeps the descriptor after the end.
		if (!terminal.closed) terminal.close();
	};
	const child = bun().spawn([request.file, ...request.args], {
		...bunOptions(request),
		terminal: {
			cols: request.terminal?.columns,
			rows: request.terminal?.rows,
			data(_terminal: unknown, chunk: Uint8Array) {
				chunks.push(chunk);
				wake();
			},
			// The end of the output. The code that comes with it is not the child's.
			exit: end,
		},
	});
	const { terminal } = child;
	// At the exit Bun stops waiting for the terminal, though a descendant may still write to it.
	child.exited.then(() => hasEnded || terminal.ref());
	const source: Source = {
		async read() {
			if (chunks.length === 0 && !hasEnded) {
				await new Promise<void>((resolve) => {
					wake = resolve;
				});
			}
			return chunks.length > 1 ? Buffer.concat(chunks.splice(0)) : chunks.pop();
		},
		close: end,
	};
	return {
		...controlOf(child),
		stdio: [{ sink: keyboard((bytes) => void terminal.write(bytes)) }, { source }],
		resize: (columns, rows) => void (hasEnded || terminal.resize(columns, rows)),
	};
}
