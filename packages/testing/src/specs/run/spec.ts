import { ProcessScope } from '../../processes/scope.ts';
import type { StepResult } from '../../reports/report.ts';
import type { Directory } from '../discover.ts';
import type { Spec, SpecConfig } from '../format.ts';
import { runStep, skipStep } from './step.ts';

type OnStep = (step: StepResult) => void;

/** Runs a spec in each of its folders. The results are in the order of the folders, whichever ends first. */
export async function runMatrix(
	spec: Spec,
	directories: readonly Directory[],
	{ runAsync = true, timeout }: SpecConfig,
	onStep: OnStep,
): Promise<StepResult[]> {
	const runs: Promise<StepResult[]>[] = [];
	for (const directory of directories) {
		runs.push(runInDirectory(spec, directory, timeout, onStep));
		if (!runAsync) await runs.at(-1);
	}
	await Promise.allSettled(runs);
	return (await Promise.all(runs)).flat();
}

async function runInDirectory(spec: Spec, directory: Directory, timeout: number | undefined, onStep: OnStep) {
	// One scope for all the steps, so that a server which one of them leaves running can serve the next.
	const place = { directory, parameters: parametersOf(spec, directory), scope: new ProcessScope(), timeout };
	const results: StepResult[] = [];
	try {
		for (const [index, step] of spec.validations.entries()) {
			const failed =
				spec.continueOnFailure || step.always ? undefined : results.find(({ status }) => status === 'failed');
			const result = failed
				? skipStep(step, index, place, `step ${failed.index + 1} failed`)
				: await runStep(step, index, place);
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
