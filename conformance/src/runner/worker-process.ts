import { spawn } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { extensionOf, journalFile, type Plan, planFile, type WorkerEvent } from '../protocol.ts';
import { workerEnvironment } from './environment.ts';
import { SetupError } from './setup-error.ts';
import { describeDescendants, markerVariable, sweep } from './sweep.ts';

const pollMs = 50;
// A short limit is meant for the cases, and must not fail a runtime that is slow to start.
const minStartupMs = 30_000;
const outputTailLength = 2000;

/** What it takes to start a worker and to give up on it. */
export interface Supervision {
	/** The folder that holds the bundle. */
	readonly root: string;
	/** The longest silence, in milliseconds. */
	readonly timeout: number;
	readonly signal: AbortSignal | undefined;
}

/** The worker died or fell silent before its job was done. */
interface Loss {
	readonly type: 'lost';
	readonly reason: string;
}

/** The worker has been silent for a third of its limit. */
interface Stall {
	readonly type: 'stalled';
	readonly calls: readonly string[];
}

/** Starts a worker and yields its journal. When the caller stops listening, the worker and its descendants are killed. */
export async function* superviseWorker(
	plan: Plan,
	supervision: Supervision,
): AsyncGenerator<WorkerEvent | Loss | Stall> {
	const { root, timeout, signal } = supervision;
	const home = prepareHome(root, plan);
	const outputFile = join(home, 'output.txt');
	const output = openSync(outputFile, 'a');
	const [file = '', ...args] = plan.runtime;
	const worker = spawn(file, [...args, join(root, `worker.${extensionOf(plan.format)}`)], {
		cwd: home,
		env: { ...workerEnvironment(), [markerVariable]: home },
		stdio: ['ignore', output, output],
		detached: process.platform !== 'win32',
	});
	closeSync(output);

	let ending: string | Error | undefined;
	const ended = new Promise<void>((resolve) => {
		const end = (cause: string | Error): void => {
			ending = cause;
			resolve();
		};
		worker.on('error', end);
		worker.on('exit', (code, name) => end(name ? `was killed by ${name}` : `exited with code ${code}`));
	});

	let calls: readonly string[] = [];
	const lose = (cause: string): Loss => {
		const tail = readFileSync(outputFile, 'utf8').slice(-outputTailLength).trim();
		const running = describeDescendants(worker, home);
		const details = [
			calls.length > 0 && `It was waiting for:\n  ${calls.join('\n  ')}`,
			running.length > 0 && `Still running:\n  ${running.join('\n  ')}`,
			tail !== '' && `The runtime's last output:\n${tail}`,
		];
		return { type: 'lost', reason: [cause, ...details.filter(Boolean)].join('\n') };
	};

	try {
		let limit = Math.max(timeout, minStartupMs);
		let hasStalled = false;
		for (let seen = 0, lastHeard = Date.now(); ; await delay(pollMs)) {
			signal?.throwIfAborted();
			const endingBeforeRead = ending;
			const lines = readFileSync(join(home, journalFile), 'utf8').split('\n').slice(seen, -1);
			seen += lines.length;
			// What a case waits for is no progress, or one that reads for ever would never reach its limit.
			const events: WorkerEvent[] = [];
			for (const event of lines.map((line): WorkerEvent => JSON.parse(line))) {
				calls = event.type === 'waiting' ? event.calls : [];
				if (event.type !== 'waiting') events.push(event);
			}
			yield* events;
			if (events.length === 0 && !hasStalled && Date.now() > lastHeard + limit / 3) {
				hasStalled = true;
				yield { type: 'stalled', calls };
			}

			if (events.length > 0) [lastHeard, limit, hasStalled] = [Date.now(), timeout, false];
			else if (endingBeforeRead instanceof Error) throw describeSpawnFailure(file, endingBeforeRead);
			else if (endingBeforeRead) return yield lose(`The runtime ${endingBeforeRead} before it had finished.`);
			else if (Date.now() > lastHeard + limit) return yield lose(`It did not finish within ${limit} ms.`);
		}
	} finally {
		sweep(worker, home);
		await ended;
	}
}

function prepareHome(root: string, plan: Plan): string {
	const home = mkdtempSync(join(root, 'worker-'));
	writeFileSync(join(home, planFile), JSON.stringify(plan));
	writeFileSync(join(home, journalFile), '');
	for (const { folder } of plan.job === 'list' ? [] : plan.job) mkdirSync(join(home, folder));
	return home;
}

function describeSpawnFailure(file: string, { code }: NodeJS.ErrnoException): SetupError {
	return new SetupError(
		`The runtime "${file}" could not be started: ${code === 'ENOENT' ? 'it was not found' : code}.`,
	);
}
