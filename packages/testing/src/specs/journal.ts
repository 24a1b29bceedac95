import { createReport, type SpecError, type SpecReport, type SpecResult, type StepResult } from '../reports/report.ts';
import { abridge, messageOf } from '../text/show.ts';

type Heading = Pick<SpecResult, 'name' | 'file'>;

/** Who hears of a run as it goes. */
export interface Audience {
	/** Called when a spec starts. */
	onSpec?(spec: Heading): void;
	/** Called as soon as a step has ended, or has been skipped. */
	onStep?(step: StepResult): void;
}

/** The record of one spec while it runs. */
export interface Entry {
	add(step: StepResult): void;
	/** Replaces the steps, which came as they ended, with the same in their order. */
	close(outcome: Omit<SpecResult, keyof Heading>): void;
}

/** What a run has come to so far. A report can be made of it at any moment, even while the process exits. */
export class Journal {
	readonly #specs: { readonly position: number; result: SpecResult }[] = [];
	readonly #errors: SpecError[] = [];
	readonly #warnings: SpecError[] = [];
	/** The files that have not been started. */
	readonly waiting = new Set<string>();
	readonly #audience: Audience;
	readonly #onFailure: () => void;
	readonly #isGrouped: boolean;

	/** With `isGrouped`, the audience hears of a spec only once it is over, so that specs which overlap do not mix. */
	constructor(audience: Audience, isGrouped: boolean, onFailure: () => void) {
		this.#audience = audience;
		this.#isGrouped = isGrouped;
		this.#onFailure = onFailure;
	}

	get report(): SpecReport {
		const specs = [...this.#specs].sort((a, b) => a.position - b.position).map(({ result }) => result);
		return createReport({ specs, errors: [...this.#errors], warnings: [...this.#warnings], notRun: [...this.waiting] });
	}

	/** `position` is that of the spec's source among those of the run. */
	open(position: number, heading: Heading): Entry {
		const steps: StepResult[] = [];
		const record = { position, result: { ...heading, steps } as SpecResult };
		const { onSpec, onStep } = this.#audience;
		this.#specs.push(record);
		if (!this.#isGrouped) onSpec?.(heading);
		return {
			add: (step) => {
				steps.push(step);
				if (step.status === 'failed') this.#onFailure();
				if (!this.#isGrouped) onStep?.(step);
			},
			close: (outcome) => {
				record.result = { ...heading, ...outcome };
				if (!this.#isGrouped) return;
				onSpec?.(heading);
				for (const step of outcome.steps) onStep?.(step);
			},
		};
	}

	fail(file: string | undefined, error: unknown): void {
		this.#errors.push(remark(file, error));
		this.#onFailure();
	}

	warn(file: string | undefined, message: string): void {
		this.#warnings.push(remark(file, message));
	}
}

function remark(file: string | undefined, problem: unknown): SpecError {
	return { ...(file !== undefined && { file }), message: abridge(messageOf(problem)) };
}
