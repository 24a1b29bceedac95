import { type Call, callSite } from '../call/call.ts';
import { isOptions, listedSecrets, mergeOptions, parseParameters } from '../call/parameters.ts';
import { CHECKED_LATER, checkOptions, readOptions, SIGNAL } from '../call/rules.ts';
import { prepareCommand } from '../command/command.ts';
import { Execution } from '../execution/execution.ts';
import type { Inlet } from '../pumps/inlet.ts';
import type { Settled } from '../result/outcome.ts';
import { createResult } from '../result/result.ts';
import { hideSecretFields } from '../secrets/values.ts';
import { type Abortable, onAbort } from '../system/abort.ts';
import { now } from '../system/clock.ts';
import { ignore } from '../system/promises.ts';
import { type Fields, hasMethod, invalid, isObject, isUrl } from '../system/shapes.ts';
import { connect, startDestination } from './pipe.ts';
import { selectInput, selectOutput } from './select.ts';
import { createStage, type Stage, stageOf } from './stage.ts';

const PIPE_RULES = { from: CHECKED_LATER, to: CHECKED_LATER, unpipeSignal: SIGNAL };

/** `.pipe()`, in all its forms. `expose` turns the new stage into what the caller gets. */
export function createPipeMethod(
	source: Stage,
	expose: (stage: Stage) => object,
	bound: Fields = {},
): (...parameters: unknown[]) => object {
	const method = (...parameters: unknown[]): object => {
		if (isOptions(parameters[0])) return createPipeMethod(source, expose, mergeOptions(bound, parameters[0]));
		return expose(pipe(source, parameters, bound, callSite(method)));
	};
	return method;
}

function pipe(source: Stage, parameters: readonly unknown[], bound: Fields, site: Call['site']): Stage {
	const startedAt = now();
	const failure = (cause: unknown): Settled => createPipeError(source.execution, cause, site, now() - startedAt);
	const given = isObject(parameters[0]) ? stageOf(parameters[0]) : undefined;
	const existing = given?.isAlone ? given : undefined;
	const { secrets } = source.execution.command;
	secrets.add(listedSecrets([bound, ...parameters]));
	let inlet: Inlet | undefined;
	try {
		const [destination, options] = existing
			? [existing, readPipeOptions(parameters[1], bound)]
			: createDestination(source, parameters, bound, site);
		secrets.share(destination.execution.command.secrets);
		inlet = selectInput(destination.execution, options.to);
		const output = selectOutput(source.execution, options.from);
		const signal = options.unpipeSignal as Abortable | undefined;
		const disconnect = signal?.aborted ? ignore : connect(output, inlet, destination.execution.ticket);
		source.execution.destinations.push(destination.execution);
		destination.execution.sources.push(source.execution);
		if (existing) source.execution.ticket.pipeTo(destination.execution.ticket);
		else {
			destination.execution.begin(false);
			startDestination(source.execution, output, destination.execution, inlet, signal !== undefined);
		}
		const finished = awaitBoth(source, destination);
		if (!signal) return { execution: destination.execution, promise: finished };
		const unpipe = (): Settled => {
			disconnect();
			// Nobody else can reach the input of a destination that was written inside `.pipe()`.
			if (!existing && !inlet?.isFed) inlet?.end();
			return failure(new Error('Pipe canceled by `unpipeSignal` option.', { cause: signal.reason }));
		};
		const unpiped = whenAborted(signal, unpipe, finished);
		return { execution: destination.execution, promise: Promise.race([unpiped, finished]), unpiped };
	} catch (error) {
		// Neither side may be left waiting for the other.
		if (existing && inlet && !inlet.isFed) inlet.end();
		if (!inlet) source.execution.plumbing.outlet(1)?.abandon();
		source.promise.catch(ignore);
		return { execution: source.execution, promise: Promise.reject(failure(error)) };
	}
}

function readPipeOptions(given: unknown, bound: Fields): Fields {
	checkOptions(bound, PIPE_RULES, 'option of `pipe()` with a running subprocess');
	return { ...bound, ...readOptions<Fields>(given, PIPE_RULES, 'pipe') };
}

function createDestination(
	{ execution }: Stage,
	parameters: readonly unknown[],
	bound: Fields,
	site: Call['site'],
): [Stage, Fields] {
	const { context } = execution.command.call;
	const [first] = parameters;
	if (hasMethod(first, 'pipe') && hasMethod(first, 'then') && !stageOf(first as object)) {
		const remedy = 'Start both with one copy, or give `pipe()` the command itself.';
		throw new TypeError(`The argument of \`pipe()\` is a subprocess of another copy of this library. ${remedy}`);
	}
	if (typeof first !== 'string' && !(first instanceof String) && !Array.isArray(first) && !isUrl(first)) {
		throw invalid('The first argument of `pipe()`', 'a template string, a program or a subprocess', first);
	}
	const [words, given] = parseParameters(parameters, context.backend.host);
	const { from, to, unpipeSignal, ...own } = mergeOptions(bound, given);
	checkOptions({ unpipeSignal }, PIPE_RULES);
	const options = mergeOptions(context.dialect.defaults ?? {}, context.conventions.destinationOptions(own));
	const destination = new Execution(prepareCommand({ context, words, options, site, isPiped: true }), []);
	return [createStage(destination), { from, to, unpipeSignal }];
}

/** For each destination, the results of its sources in the order they were piped, with gaps for those still running. */
const sourceResults = new WeakMap<Execution, unknown[]>();

/** Waits for both sides. When both fail, the destination's error wins: the source's is mostly its consequence. */
async function awaitBoth(source: Stage, destination: Stage): Promise<Settled> {
	const sources = sourceResults.get(destination.execution) ?? [];
	sourceResults.set(destination.execution, sources);
	const position = sources.push(undefined) - 1;
	const [from, to] = await Promise.allSettled([source.promise, destination.promise]);
	const [sourceResult, result] = [from, to].map((side) => (side.status === 'fulfilled' ? side.value : side.reason));
	sources[position] = sourceResult;
	if (Array.isArray(result?.pipedFrom)) {
		result.pipedFrom = [...new Set(sources.filter(Boolean))];
		if (result.failed) hideSecretFields(result, ['pipedFrom'], destination.execution.command.secrets);
	}
	if (to.status === 'rejected') throw to.reason;
	if (from.status === 'rejected') throw from.reason;
	return to.value;
}

function whenAborted(signal: Abortable, unpipe: () => Settled, finished: Promise<unknown>): Promise<never> {
	return new Promise((_, reject) => {
		if (signal.aborted) return reject(unpipe());
		const stopListening = onAbort(signal, () => reject(unpipe()));
		finished.then(stopListening, stopListening);
	});
}

function createPipeError(
	{ command, plan }: Execution,
	cause: unknown,
	site: Call['site'],
	durationMs: number,
): Settled {
	const text = 'source.pipe(destination)';
	const asPipe = { ...command, show: () => ({ command: text, escapedCommand: text }), call: { ...command.call, site } };
	return createResult({ failure: { cause }, captures: [], ipcOutput: [] }, asPipe, plan, durationMs);
}
