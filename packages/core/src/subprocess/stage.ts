import type { Execution } from '../execution/execution.ts';
import type { Settled } from '../result/outcome.ts';
import { ignore } from '../system/promises.ts';

/** A subprocess, or a pipeline that ends in one. */
export interface Stage {
	readonly execution: Execution;
	/** What the caller awaits: it rejects for a failure here or upstream. */
	readonly promise: Promise<Settled>;
	/** Rejects, as `promise` does, when `unpipeSignal` aborts: the destination lives on, but its readers must stop. */
	readonly unpiped?: Promise<never>;
	/** It is a subprocess, not a pipeline. */
	readonly isAlone?: boolean;
}

// Not a WeakMap, whose entries would keep every run in memory until a full collection.
const STAGE = Symbol('stage');

/** Lets `stageOf` find a stage from its promise. */
export const bindStage = (stage: Stage): unknown => Object.defineProperty(stage.promise, STAGE, { value: stage });

/** The stage behind a subprocess or a pipeline. */
export const stageOf = (value: object): Stage | undefined => (value as { [STAGE]?: Stage })[STAGE];

/** The promise, now that something else will report its failure, so that it is not also an unhandled rejection. */
export function takeOver(promise: Promise<unknown>): Promise<unknown> {
	promise.catch(ignore);
	return promise;
}

/** The stage of a run on its own. */
export function createStage(execution: Execution): Stage {
	const promise = execution.settled.then((result) => {
		if (result.failed && execution.command.settings.reject) throw result;
		return result;
	});
	return { execution, promise, isAlone: true };
}
