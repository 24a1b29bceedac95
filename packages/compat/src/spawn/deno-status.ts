import type { ExitStatus } from '@polyspawn/core';
import { toStatus } from './status.ts';

// It is here because the supervisor's thread needs it as well as the adapter.

interface Command {
	spawn(): { readonly status: Promise<{ readonly code: number; readonly signal: string | null }> };
}

declare const Deno: { Command: new (...args: unknown[]) => Command };

/** Deno throws when a child dies of a signal that has no name. */
export function toUnnamedSignal(error: unknown): ExitStatus {
	const [isAboutSignal, number] = /signal\D*(\d*)/i.exec(String(error)) ?? [];
	if (!isAboutSignal) throw error;
	return { signal: Number(number) || '' };
}

/**
 * Calls `start`, which uses Deno's `node:child_process`, and gives the child's true status as well. Older versions of
 * that report death by SIGKILL as exit code 137. They start the child with `Deno.Command`, which knows better.
 */
export function withTrueStatus<Started>(start: () => Started): [Started, Promise<ExitStatus> | undefined] {
	const original = Deno.Command;
	let status: Promise<ExitStatus> | undefined;
	Deno.Command = class extends original {
		override spawn(): ReturnType<Command['spawn']> {
			const child = super.spawn();
			status = child.status.then(({ code, signal }) => toStatus(code, signal), toUnnamedSignal);
			return child;
		}
	};
	try {
		return [start(), status];
	} finally {
		Deno.Command = original;
	}
}
