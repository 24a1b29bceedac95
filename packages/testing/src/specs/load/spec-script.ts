import { pathToFileURL } from 'node:url';
import { sleep } from '../../host/time.ts';
import type { Document } from '../../stored/json.ts';
import { messageOf } from '../../text/show.ts';
import { runScriptFile } from './script.ts';

/** Thrown by the `process.exit` that a script is given, to end that script and nothing else. */
export class ScriptExit extends Error {}

/**
 * A script that gives specs. It either exports them, or passes them, at any time, to the function that it imports from
 * `clvr`, whose promise settles once that spec has run. They run one at a time.
 */
export class SpecScript {
	/** It has imported `clvr`, so it may give a spec long after it has been loaded. */
	mayGiveMore = false;
	readonly #file: string;
	readonly #label: string;
	readonly #run: (document: Document) => Promise<unknown>;
	readonly #runs: Promise<unknown>[] = [];
	/** The steps of each spec that was given. A script may export what it has also passed, or what it got for that. */
	readonly #given = new Set<unknown>();
	#problem: string | undefined;
	#exitCode: unknown;
	/** What it has set `process.exitCode` to. */
	#finalCode: unknown;
	#isLoaded = false;
	#isClosed = false;

	/** `run` must not reject. */
	constructor(file: string, label: string, run: (document: Document) => Promise<unknown>) {
		this.#file = file;
		this.#label = label;
		this.#run = run;
	}

	/** How many specs it has given. */
	get count(): number {
		return this.#runs.length;
	}

	/** Runs the script itself. */
	async load(): Promise<void> {
		const standIns = { clvr: () => this.#createClvr(), process: this.#createProcess() };
		try {
			const exported = (await runScriptFile(this.#file, this.#label, standIns)) as { default?: unknown } | undefined;
			const specs = await (exported?.default ?? (Object.hasOwn(exported ?? {}, 'validations') ? exported : undefined));
			const hasPassed = this.count > 0;
			const isNew = (spec: unknown) => stepsOf(spec) !== undefined && !this.#given.has(stepsOf(spec));
			for (const spec of [specs ?? []].flat(2).filter((each) => !hasPassed || isNew(each))) this.#give(spec);
		} catch (error) {
			if (!(error instanceof ScriptExit)) this.#problem = this.#locate(error);
		}
		this.#isLoaded = true;
	}

	/** Waits for the specs so far, and for those that the script gives as soon as one has run. */
	async settle(): Promise<void> {
		for (let seen = 0; seen < this.count; await sleep(0)) {
			seen = this.count;
			await Promise.all(this.#runs);
		}
	}

	/** Takes no more specs, and says what was wrong with the script, if anything. `isHalted`: the run is ending early. */
	close(isHalted: boolean): string | undefined {
		this.#isClosed = true;
		if (this.#problem !== undefined) return this.#problem;
		if (this.#exitCode || (this.#exitCode === 0 && this.count === 0)) {
			return `${this.#label}: it called process.exit(${this.#exitCode}). To skip a step, give it a condition.`;
		}
		if (Number(this.#finalCode ?? 0) !== 0) return `${this.#label}: it set process.exitCode to ${this.#finalCode}.`;
		const mayHaveSpec = isHalted && (this.mayGiveMore || !this.#isLoaded);
		return this.count === 0 && !mayHaveSpec
			? `${this.#label}: it has no spec. Export one by default, or pass one to clvr().`
			: undefined;
	}

	#give(value: unknown): Promise<unknown> {
		if (this.#isClosed) throw new Error(`${this.#label}: clvr() was called after the run had ended.`);
		const run = Promise.all(this.#runs).then(() => this.#run({ value, locate: () => this.#label }));
		this.#given.add(stepsOf(value));
		this.#runs.push(run);
		return run.then((results) => [{ ...(value as object), results }]);
	}

	#createClvr(): object {
		this.mayGiveMore = true;
		const clvr = (value: unknown) => this.#give(value);
		return Object.assign(clvr, { default: clvr, __esModule: true });
	}

	/** Under clvr each script had a process of its own. Here its exit would end the other specs too, and set the result. */
	#createProcess(): object {
		const exit = (code: unknown = 0): never => {
			this.#exitCode ||= code;
			throw new ScriptExit(`process.exit(${code}) was called`);
		};
		return new Proxy(process, {
			get: (target, key) => {
				if (key === 'exitCode') return this.#finalCode;
				const value = key === 'exit' ? exit : Reflect.get(target, key);
				// A native method refuses a proxy as its `this`.
				return typeof value === 'function' ? Object.assign(value.bind(target), value) : value;
			},
			set: (target, key, value) => {
				if (key !== 'exitCode') return Reflect.set(target, key, value);
				this.#finalCode = value;
				return true;
			},
		});
	}

	#locate(error: unknown): string {
		const message = messageOf(error);
		if (message.startsWith(`${this.#label}:`)) return message;
		const [, after = ''] = String((error as Error | undefined)?.stack).split(String(pathToFileURL(this.#file).href));
		return `${this.#label}${/^(?:, <anonymous>)?(:\d+)/.exec(after)?.[1] ?? ''}: ${message}`;
	}
}

function stepsOf(spec: unknown): unknown {
	return (spec as { validations?: unknown } | null | undefined)?.validations;
}
