import type { ProcessBackend, SyncOutcome } from '../backend/backend.ts';
import { checkStatus } from '../backend/exit-status.ts';
import type { SyncRequest } from '../backend/request.ts';
import { UnsupportedError } from '../backend/unsupported.ts';
import type { Call } from '../call/call.ts';
import { type Command, prepareCommand } from '../command/command.ts';
import { diagnoseSpawn } from '../diagnosis/diagnose.ts';
import { buildRequest } from '../launch/request.ts';
import { runProcess } from '../launch/start.ts';
import { createLogger, type Logger } from '../log/logger.ts';
import { deliverOutputs, emptyCaptures, gatherInput, prepareTargets } from '../pumps/at-once.ts';
import type { Outcome, Settled, Thrown } from '../result/outcome.ts';
import { createResult } from '../result/result.ts';
import { DEFAULT_MAX_BUFFER, type DescriptorPlan, type StdioPlan } from '../stdio/plan.ts';
import { planStdio } from '../stdio/planner.ts';
import { now } from '../system/clock.ts';
import { wakeUpAfter } from '../system/signals.ts';
import { delegate } from '../termination/delegate.ts';
import { Descendants } from '../termination/descendants.ts';
import { parsePs, psRequest } from '../termination/list-by-ps.ts';
import { hasProc } from '../termination/list-processes.ts';
import { ProcessTable } from '../termination/process-table.ts';
import { checkPrerequisites } from './prerequisites.ts';

/** Runs a command to its end without the event loop, and without a promise. */
export function runSynchronously(call: Call): Settled {
	const command = prepareCommand(call);
	const plan = planStdio(command);
	checkPrerequisites(command, plan);
	const logger = createLogger(command, plan);
	const startedAt = now();
	logger?.start();
	const result = createResult(execute(command, plan, logger), command, plan, now() - startedAt);
	logger?.finish(result);
	if (result.failed && command.settings.reject) throw result;
	return result;
}

function execute(command: Command, plan: StdioPlan, logger: Logger | undefined): Outcome {
	const { backend, settings } = command;
	const outcome: Outcome = { captures: [], ipcOutput: [] };
	const outputs = plan.descriptors.filter((each) => each.direction === 'output');
	const unstarted = (startFailure: Thrown): Outcome => ({
		...outcome,
		startFailure,
		captures: emptyCaptures(outputs, command),
	});
	let input: (Uint8Array | undefined)[];
	try {
		if (command.lateError) throw command.lateError;
		input = plan.descriptors.map((each) => (each.direction === 'input' ? gatherInput(each, backend.host) : undefined));
		prepareTargets(outputs, backend.host);
	} catch (cause) {
		return unstarted({ cause });
	}

	const { treeSignals } = settings;
	const descendants = treeSignals === 'none' ? undefined : new Descendants(backend, treeSignals === 'ending');
	// Output that nobody would see is not worth holding in memory.
	const isWanted = (each: DescriptorPlan): boolean =>
		each.buffer || each.endpoints.length > 0 || each.transforms.length > 0 || logger?.output(each) !== undefined;
	const unwanted = outputs.filter((each) => !isWanted(each) && each.descriptor < 3);
	const descriptors = plan.descriptors.map((each) =>
		unwanted.includes(each) ? { ...each, slot: { type: 'ignore' as const } } : each,
	);
	const maxBytes = descriptors.map((each) =>
		each.direction === 'output' && each.buffer ? each.maxBuffer : Number.POSITIVE_INFINITY,
	);
	let finished: SyncOutcome;
	try {
		const { timeout, killSignal, forceKillAfter, drainTimeout } = settings;
		const limited =
			(timeout ?? drainTimeout ?? command.call.options.forceKillAfterDelay) !== undefined ||
			maxBytes.some((limit) => limit !== DEFAULT_MAX_BUFFER && Number.isFinite(limit));
		const limits = { maxBytes, timeout, killSignal, forceKillAfter, drainTimeout, limited };
		const request: SyncRequest = {
			...buildRequest(command, { ...plan, descriptors }, descendants?.marker),
			input,
			...limits,
			survey: descendants && limited ? surveyFor(backend) : undefined,
		};
		finished = runProcess(request, backend);
		finished = { ...finished, status: checkStatus(finished?.status, backend) };
	} catch (error) {
		if (error instanceof UnsupportedError) throw error;
		return unstarted(diagnoseSpawn(error, command));
	}

	const overflow = outputs.find(
		({ descriptor }) => (finished.output[descriptor]?.length ?? 0) > (maxBytes[descriptor] as number),
	);
	if (finished.timedOut) outcome.reason = { type: 'timeout' };
	else if (overflow) outcome.reason = { type: 'maxBuffer', name: 'output', limit: overflow.maxBuffer, unit: 'bytes' };
	if (outcome.reason && descendants) endDescendants(descendants, command, finished);
	const kept = finished.output.map((bytes, descriptor) => bytes?.subarray(0, maxBytes[descriptor]));
	const captures = deliverOutputs(outputs, kept, command, logger, (cause) => {
		outcome.failure ??= { cause };
	});
	return { ...outcome, status: finished.status, isForced: finished.forced, captures };
}

/** macOS hides the variables of its own programs, so without /proc the tree has to be seen while the child lives. */
function surveyFor({ host, simulated }: ProcessBackend): SyncRequest['survey'] {
	const request = simulated || host.platform === 'win32' || hasProc(host) ? undefined : psRequest(host);
	return request && { file: request.file, args: request.args, env: request.env?.variables ?? {} };
}

/** The child is gone by now, so those that it left are found by their marker, or are known from the survey. */
function endDescendants(descendants: Descendants, { backend, settings }: Command, { survey }: SyncOutcome): void {
	const { killSignal, forceKillAfter } = settings;
	if (survey) {
		descendants.leader = survey.pid;
		descendants.find(survey.pid, new ProcessTable(backend, parsePs(survey.output)));
	}
	const pids = descendants.find(undefined, new ProcessTable(backend));
	descendants.signal(pids, killSignal, wakeUpAfter(killSignal, backend.host.platform));
	delegate(backend, [{ pids, forceAfter: forceKillAfter }]);
}
