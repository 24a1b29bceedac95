import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { CaseName, Listing, Setting } from '../protocol.ts';
import { bundleSuite } from './bundle.ts';
import { findCaseFiles } from './kit.ts';
import { type CaseResult, countResults, type Report, titleOf } from './report.ts';
import { dealShares, runShare } from './run-share.ts';
import { SetupError } from './setup-error.ts';
import { createStackMapper } from './source-positions.ts';
import { type Supervision, superviseWorker } from './worker-process.ts';

/** What to test, and how. */
export interface ConformanceOptions {
	/** The path of a module that exports `backend`, `createBackend()` or a default backend. */
	readonly backend: string;
	/** The command that goes before a script's path: `['deno', 'run', '-A']`. Default: this Node. */
	readonly runtime?: readonly string[];
	/** Folders or files of cases: `'calls'`, `'calls/array'`. Default: all. */
	readonly topics?: readonly string[];
	/** Keeps the cases whose `file: name` matches. */
	readonly filter?: RegExp;
	/** The time limit of one case, in milliseconds. Default: 30,000. */
	readonly timeout?: number;
	/** How many case files run at once. Default: 2. */
	readonly jobs?: number;
	/** How many case files one worker runs in turn. More save starts of the runtime, and isolate less. Default: 1. */
	readonly filesPerWorker?: number;
	/** A folder of your own case files, to run instead of the kit's. */
	readonly cases?: string;
	/** The Node that runs the fixture program on Windows. Default: this Node. */
	readonly node?: string;
	/** Imports to leave to the runtime, such as packages with a native addon. `*` stands for any text. */
	readonly external?: readonly string[];
	/** The conditions by which packages' `exports` are resolved, in place of Node's. */
	readonly conditions?: readonly string[];
	/** `'esm'` for a runtime whose own modules can only be imported. Default: `'cjs'`, which also runs as a plain script. */
	readonly format?: 'cjs' | 'esm';
	/** Hears of a case that has been silent for a third of its time limit, and what it is waiting for, if that is known. */
	readonly onStall?: (title: string, calls: readonly string[]) => void;
	/** Stops the run: every process is killed, and the promise rejects with the reason. */
	readonly signal?: AbortSignal;
	/** Hears of each case as it ends. */
	readonly onProgress?: (result: CaseResult, completed: number, total: number) => void;
}

const defaultTimeout = 30_000;

/** Runs the suite against a backend. It rejects only when the suite cannot start: failed cases are in the report. */
export async function runConformance(options: ConformanceOptions): Promise<Report> {
	const { topics = [], filter, timeout = defaultTimeout, signal, node = process.execPath } = options;
	const { external = [], conditions, format = 'cjs' } = options;
	if (format !== 'cjs' && format !== 'esm') throw new SetupError(`"format" takes "cjs" or "esm", not "${format}".`);
	checkCount('timeout', timeout);
	checkCount('jobs', options.jobs);
	checkCount('filesPerWorker', options.filesPerWorker);
	const start = Date.now();
	const backend = findPath(options.backend, 'backend module');
	const caseFiles = findCaseFiles(topics, options.cases && findPath(options.cases, 'folder of cases'));
	const [file = process.execPath, ...args] = options.runtime ?? [];
	// A worker has a folder of its own, where a relative path would mean something else.
	const runtime = [/[\\/]/.test(file) ? resolve(file) : file, ...args];
	const hasNamespaces = spawnSync('unshare', ['-pf', '--mount-proc', 'true']).status === 0;
	const setting = {
		runtime,
		format,
		node,
		isRoot: process.getuid?.() === 0,
		hasNamespaces,
		strayDescriptors: findStrays(),
	};

	const root = realpathSync(mkdtempSync(join(tmpdir(), 'polyspawn-conformance-')));
	try {
		await bundleSuite(root, backend, caseFiles, { external, conditions, format });
		const listing = await listCases(setting, { root, signal, timeout });
		const cases = await runCases(listing, setting, { root, signal, timeout }, options);
		return {
			format: 'polyspawn-conformance',
			version: 1,
			backend: listing.backend,
			runtime,
			platform: listing.platform,
			capabilities: listing.capabilities,
			selection: { topics, filter: filter?.source ?? '' },
			durationMs: Date.now() - start,
			totals: countResults(cases),
			cases,
		};
	} finally {
		rmSync(root, { recursive: true, force: true, maxRetries: 5 });
	}
}

function findStrays(): number[] {
	if (process.platform !== 'linux') return [];
	const { stdout } = spawnSync('/bin/sh', ['-c', 'ls /proc/$$/fd; :'], { encoding: 'utf8' });
	return (stdout?.match(/\d+/g) ?? []).map(Number).filter((descriptor) => descriptor > 2);
}

function checkCount(name: string, value: number | undefined): void {
	if (value === undefined || (typeof value === 'number' && value >= 1)) return;
	throw new SetupError(`"${name}" takes a number of 1 or more, not ${typeof value === 'string' ? 'a string' : value}.`);
}

function findPath(path: string, role: string): string {
	if (!existsSync(path)) throw new SetupError(`The ${role} does not exist: ${resolve(path)}`);
	return resolve(path);
}

async function listCases(setting: Setting, supervision: Supervision): Promise<Listing> {
	let cause = '';
	for await (const event of superviseWorker({ ...setting, job: 'list' }, supervision)) {
		if (event.type === 'listed') return event.listing;
		if (event.type === 'lost') cause = event.reason;
	}
	const hint = /addon|\.node\b/i.test(cause)
		? '\nA native addon cannot be bundled. Leave its package to the runtime, with --external.'
		: '';
	throw new SetupError(`The backend did not load under "${setting.runtime.join(' ')}". ${cause}${hint}`);
}

async function runCases(
	listing: Listing,
	setting: Setting,
	supervision: Supervision,
	{ filter, jobs = 2, filesPerWorker = 1, onProgress, onStall }: ConformanceOptions,
): Promise<CaseResult[]> {
	// A file that does not load has no names to match, and must not slip through a filter.
	const selected = listing.cases.filter(
		(one) => !filter || titleOf(one).search(filter) !== -1 || one.verdict?.status === 'failed',
	);
	if (selected.length === 0) throw new SetupError(filter ? `No case matches ${filter}.` : 'There are no cases.');

	const results = new Map<string, CaseResult>();
	const mapStack = createStackMapper(supervision.root, setting.format);
	const add = (raw: CaseResult): void => {
		const result = raw.reason === undefined ? raw : { ...raw, reason: mapStack(stripVTControlCharacters(raw.reason)) };
		results.set(titleOf(result), result);
		onProgress?.(result, results.size, selected.length);
	};

	const toRun: CaseName[] = [];
	for (const { file, name, verdict } of selected) {
		if (verdict) add({ file, name, ...verdict });
		else toRun.push({ file, name });
	}

	const queue = dealShares(toRun, filesPerWorker);
	const work = async (): Promise<void> => {
		for (let next = queue.shift(); next; next = queue.shift()) {
			for await (const result of runShare(next, setting, supervision, onStall)) add(result);
		}
	};

	// Every worker has to be gone before the folder is removed, even when one lane has failed.
	for (const lane of await Promise.allSettled(Array.from({ length: Math.min(jobs, queue.length) }, work))) {
		if (lane.status === 'rejected') throw lane.reason;
	}
	return selected.map((one) => results.get(titleOf(one)) as CaseResult);
}
