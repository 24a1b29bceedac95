import { ProcessScope } from '../../processes/scope.ts';
import type { StepResult } from '../../reports/report.ts';
import type { Directory } from '../discover.ts';
import type { Spec, SpecConfig, SpecStep } from '../format.ts';
import type { Halt } from './halt.ts';
import { runStep, skipStep } from './step.ts';

/** What all the specs of one run share. */
export interface Conditions {
	readonly config: SpecConfig;
	readonly halt: Halt;
	onStep(step: StepResult): void;
}

/** Runs a spec in each of its folders. The results are in the order of the folders, whichever ends first. */
export async function runMatrix(
	spec: Spec,
	directories: readonly Directory[],
	conditions: Conditions,
): Promise<StepResult[]> {
	const runs: Promise<StepResult[]>[] = [];
	for (const directory of directories) {
		runs.push(runInDirectory(spec, directory, conditions));
		if (conditions.config.runAsync === false) await runs.at(-1);
	}
	await Promise.allSettled(runs);
	return (await Promise.all(runs)).flat();
}

async function runInDirectory(spec: Spec, directory: Directory, { config: { timeout }, halt, onStep }: Conditions) {
	// One scope for all the steps, so that a server which one of them leaves running can serve the next.
	const place = { directory, parameters: parametersOf(spec, directory), scope: new ProcessScope(), timeout, halt };
	const results: StepResult[] = [];
	// A folder in which nothing was started has nothing to clean up.
	const haltedBefore = halt.reason;
	const findExcuse = ({ always }: SpecStep): string | undefined => {
		if (always) return haltedBefore;
		const failed = spec.continueOnFailure ? undefined : results.find(({ status }) => status === 'failed');
		return failed ? `step ${failed.index + 1} failed` : halt.reason;
	};
	try {
		for (const [index, step] of spec.validations.entries()) {
			const excuse = findExcuse(step);
			const result = excuse ? skipStep(step, index, place, excuse) : await runStep(step, index, place);
			results.push(result);
			onStep(result);
		}
	} finally {
		await place.scope.close();
	}
	return results;
}

function parametersOf({ parameters = {} }: Spec, { name, label }: Directory): Record<string, string> {
	const byFolder = new Map(Object.entries(parameters).map(([key, values]) => [key.normalize(), values]));
	const entries = ['*', name, label].flatMap((key) => Object.entries(byFolder.get(key.normalize()) ?? {}));
	return Object.fromEntries(entries.flatMap(([key, value]) => (value === undefined ? [] : [[key, String(value)]])));
}
