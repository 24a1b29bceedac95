import path from 'node:path';
import { type ProcessBackend, backend as realBackend, type SpawnRequest, type SyncOutcome } from 'polyspawn';
import { type PathLike, toPath } from '../chain/arguments.ts';
import { createModuleMocks, type ModuleMocks } from '../fake/modules.ts';
import { kindOf, readBytes } from '../files/entries.ts';
import { messageOf } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import { readRecording, toPortable, writeRecording } from './format.ts';
import { RecordingSecrets } from './secrets.ts';
import { Take } from './take.ts';

/** The options of `recordBackend()`. */
export interface RecordOptions {
	/** Secrets to mask, besides those of each run's own `redact` and of variables that are named like secrets. */
	readonly redact?: readonly string[];
}

/** A backend that runs commands for real, and writes down what they did. */
export interface RecordBackend extends ProcessBackend, ModuleMocks {}

/** Creates a backend that records into `file`, for `fakeBackend({replay: file})`. The file is whole after each run. */
export function recordBackend(file: PathLike, options: RecordOptions = {}): RecordBackend {
	checkKeys('The options of recordBackend()', options, ['redact']);
	const { redact = [] } = options;
	if (!Array.isArray(redact) || redact.some((secret) => typeof secret !== 'string')) {
		throw new TypeError('The "redact" of recordBackend() must be an array of strings.');
	}
	const target = path.resolve(toPath('recordBackend', file));
	checkReplaceable(target);

	const secrets = new RecordingSecrets(redact);
	// By origin, so that the core's second attempt at a command replaces its first.
	const takes = new Map<object, Take>();
	const save = () =>
		writeRecording(
			target,
			[...takes.values()].map((take) => take.toRun(secrets)),
		);

	function recording<Request extends SpawnRequest, Started>(
		{ origin, ...rest }: Request,
		start: (request: Request) => Started,
		watch: (take: Take, started: Started) => Started,
	): Started {
		// The core's own tools have no origin.
		if (!origin) return start(rest as Request);
		secrets.learn({ ...rest, origin } as Request);
		const take = new Take([origin.file, ...origin.args].map(toPortable), save);
		takes.set(origin, take);
		let started: Started;
		try {
			started = start(rest as Request);
		} catch (error) {
			return take.failed(error);
		}
		return watch(take, started);
	}

	const backend: ProcessBackend = {
		...realBackend,
		records: true,
		// A recording has no place for more outputs.
		capabilities: { ...realBackend.capabilities, extraDescriptors: false },
		explainMissing: (name) =>
			name === 'extraDescriptors' ? 'They cannot be recorded.' : realBackend.explainMissing?.(name),
		spawn: (request) =>
			recording(
				request,
				(real) => realBackend.spawn(real),
				(take, handle) => take.follow(handle, request.stdio),
			),
		spawnSync: (request) =>
			recording(
				request,
				(real) => realBackend.spawnSync?.(real) as SyncOutcome,
				(take, outcome) => take.note(outcome),
			),
	};
	save();
	return { ...backend, ...createModuleMocks(backend) };
}

function checkReplaceable(file: string): void {
	try {
		// An empty file, as `mktemp` leaves, has nothing to lose.
		if (kindOf(file) !== 'missing' && readBytes(file).length > 0) readRecording(file);
	} catch (error) {
		throw new Error(`Refusing to replace ${file}, which is no recording that this release reads.\n${messageOf(error)}`);
	}
}
