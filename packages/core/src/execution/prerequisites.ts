import type { Slot } from '../backend/request.ts';
import { UnsupportedError } from '../backend/unsupported.ts';
import type { Command } from '../command/command.ts';
import { findTool } from '../command/lookup.ts';
import { needsShellToMerge } from '../launch/merge-stderr.ts';
import { DEFAULT_MAX_BUFFER, type StdioPlan } from '../stdio/plan.ts';
import { checkCleanup } from '../termination/cleanup.ts';
import { hasProc } from '../termination/list-processes.ts';
import { requireProcessTable } from '../termination/process-table.ts';

/** Refuses, by the option's name, what this system lacks the tools for. */
export function checkPrerequisites(command: Command, plan: StdioPlan): void {
	const { backend, settings, call, file } = command;
	const { host } = backend;
	if (settings.maxMemory && backend.worksInProcess) throw new UnsupportedError('maxMemory', backend.name);
	if (call.isSync && backend.capabilities.syncIgnoresLimits) refuseLimits(command, plan);
	if (backend.simulated) return;
	if (settings.maxMemory) requireProcessTable(backend, 'maxMemory');
	if (host.platform === 'win32') {
		// Deno takes the channel's number for a handle of Windows, and does not frame its messages as Node does.
		if (settings.ipc === true && /(^|[\\/])deno(\.exe|\.cmd)?$/i.test(file)) {
			throw new UnsupportedError('ipc', backend.name, 'On Windows, Deno cannot open the channel. Use `ipc: "stdio"`.');
		}
		return;
	}
	if (settings.treeSignals === 'all' && !hasProc(host)) requireProcessTable(backend, 'killDescendants');
	if (!call.isSync) checkCleanup(command);
	const [, stdout, stderr] = plan.descriptors;
	if (
		stderr?.slot.type === 'stdout' &&
		!backend.mergesStderr &&
		needsShellToMerge(stdout?.slot as Slot, backend) &&
		!findTool('sh', host)
	) {
		const detail = 'It takes a shell, and there is no `sh` in /bin or on PATH. `all: true` needs none.';
		throw new UnsupportedError('stderr: "stdout"', backend.name, detail);
	}
}

/** The default `maxBuffer` is no obstacle: the output is cut to it afterwards. */
function refuseLimits({ backend, settings }: Command, { descriptors }: StdioPlan): void {
	const isLimited = descriptors.some(
		(each) => each.direction === 'output' && each.buffer && each.maxBuffer < DEFAULT_MAX_BUFFER,
	);
	const given = { timeout: settings.timeout, drainTimeout: settings.drainTimeout, maxBuffer: isLimited || undefined };
	const [option] = Object.entries(given).find(([, value]) => value !== undefined) ?? [];
	const detail = 'A synchronous run cannot be ended early there. An asynchronous one can.';
	if (option) throw new UnsupportedError(option, backend.name, detail);
}
