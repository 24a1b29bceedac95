import path from 'node:path';
import { untilIdle } from '../host/idle.ts';
import { wantsUpdate } from '../host/variables.ts';
import { PAGE, readPage } from '../pages/page.ts';
import { runPage } from '../pages/run.ts';
import { type Document, readJson } from '../stored/json.ts';
import { findDirectories, labelOf } from './discover.ts';
import type { SpecConfig } from './format.ts';
import { Journal } from './journal.ts';
import { acceptSpec, findWarnings } from './load/accept.ts';
import { SCRIPT } from './load/script.ts';
import { SpecScript } from './load/spec-script.ts';
import { Halt } from './run/halt.ts';
import { runMatrix } from './run/spec.ts';
import type { RunSpecsOptions } from './run-specs.ts';
import { findConfig, findSources, type Source } from './sources.ts';

/** One run of some specs, from finding them to the last that a script gives. */
export class SpecRun {
	readonly journal: Journal;
	readonly #options: Omit<RunSpecsOptions, 'cancelSignal'>;
	readonly #cwd: string;
	readonly #patience: number;
	readonly #halt = new Halt();
	readonly #scripts = new Map<string, SpecScript>();
	#config: SpecConfig = {};

	/** `patience` is how many milliseconds the end of the run waits for scripts that may give more specs. */
	constructor(options: Omit<RunSpecsOptions, 'cancelSignal'>, patience: number) {
		this.#options = options;
		this.#cwd = path.resolve(options.cwd ?? '.');
		this.#patience = patience;
		this.journal = new Journal(options, (options.jobs ?? 1) > 1, () => options.bail && this.#halt.bail());
	}

	/** Ends the steps that are running. Only `always` steps follow. */
	interrupt(): void {
		if (this.#halt.isInterrupted) return;
		this.#halt.interrupt();
		this.journal.fail(undefined, 'The run was interrupted.');
	}

	/** Notes that the run will not get to its end, against the scripts that may be why. */
	abandon(message: string): void {
		const files = [...this.#scripts.keys()];
		for (const file of files.length === 0 ? [undefined] : files) this.journal.fail(file, message);
	}

	/** Runs everything. Whatever goes wrong is in the journal. */
	async complete(): Promise<void> {
		const { specs, cwd, config, jobs = 1, bail, update, onSpec, onStep, ...overrides } = this.#options;
		await this.#noting(undefined, async () => {
			this.#config = findConfig(this.#cwd, config, overrides);
			const sources = findSources(this.#cwd, this.#config, specs);
			for (const source of sources) this.journal.waiting.add(this.#labelOf(source));
			// The workers share one iterator, so each takes the next source as soon as it is free.
			const queue = sources.entries();
			const work = async () => {
				for (const [position, source] of queue) if (!this.#halt.reason) await this.#runSource(position, source);
			};
			await Promise.all(sources.slice(0, jobs).map(work));
			await this.#awaitLateSpecs();
		});
		for (const [file, script] of this.#scripts) {
			await script.settle();
			this.#close(file, script);
		}
	}

	async #runSource(position: number, source: Source): Promise<void> {
		const file = this.#labelOf(source);
		this.journal.waiting.delete(file);
		if (typeof source !== 'string') return void (await this.#runSpec(position, source, undefined));
		await this.#noting(file, async () => {
			if (PAGE.test(source)) return this.#runPage(position, source, file);
			if (!SCRIPT.test(source)) return void (await this.#runSpec(position, readJson(source, file), file));
			const script = new SpecScript(source, file, (document) => this.#runSpec(position, document, file));
			this.#scripts.set(file, script);
			await this.#halt.watcher()(script.load());
			await script.settle();
			if (!script.mayGiveMore) this.#close(file, script);
		});
	}

	#runSpec(position: number, document: Document, file: string | undefined): Promise<unknown> {
		return this.#noting(file, async () => {
			const spec = acceptSpec(document);
			for (const warning of findWarnings(document)) this.journal.warn(file, warning);
			const directories = findDirectories(this.#cwd, this.#config, spec);
			const entry = this.journal.open(position, { name: spec.name || file || 'spec', ...(file && { file }) });
			const steps = await runMatrix(spec, directories, { config: this.#config, halt: this.#halt, onStep: entry.add });
			entry.close({ steps });
			return steps;
		});
	}

	async #runPage(position: number, source: string, file: string): Promise<void> {
		const page = readPage(source, file);
		const update = this.#options.update ?? wantsUpdate();
		const entry = this.journal.open(position, { name: file, file });
		const conditions = { config: this.#config, halt: this.#halt, onStep: entry.add };
		entry.close(await runPage(page, { ...conditions, cwd: this.#cwd, update }));
	}

	/** clvr waits for a script's process to end. The nearest to that here is that nothing at all is pending. */
	async #awaitLateSpecs(): Promise<void> {
		const scripts = [...this.#scripts.values()];
		const count = () => scripts.reduce((sum, script) => sum + script.count, 0);
		let isIdle = scripts.length === 0;
		for (let seen = -1; !isIdle && seen < count() && !this.#halt.reason; ) {
			await Promise.all(scripts.map((script) => script.settle()));
			seen = count();
			isIdle = await this.#halt
				.watcher()(untilIdle(this.#patience))
				.catch(() => true);
		}
		if (isIdle || this.#halt.reason) return;
		const message = `something was still pending after ${this.#patience} ms, and a spec that is given later does not run. Await clvr() at the top level.`;
		for (const file of this.#scripts.keys()) this.journal.warn(file, message);
	}

	#close(file: string, script: SpecScript): void {
		const problem = script.close(this.#halt.reason !== undefined);
		this.#scripts.delete(file);
		if (problem !== undefined) this.journal.fail(file, problem);
	}

	#labelOf(source: Source): string {
		return typeof source === 'string' ? labelOf(this.#cwd, source) : source.locate([]);
	}

	async #noting<Value>(file: string | undefined, action: () => Promise<Value>): Promise<Value | undefined> {
		try {
			return await action();
		} catch (error) {
			return void this.journal.fail(file, error);
		}
	}
}
