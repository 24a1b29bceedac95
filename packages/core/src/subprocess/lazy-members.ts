// The members of a subprocess that are built on first use, so that a plain run builds no stream. All subprocesses share
// their accessors: V8 keeps one that is made for a single object, and all that it refers to, until a full collection.
import { exposeChildProcess } from './node-child-process.ts';
import { bothOutputs } from './select.ts';
import { type Stage, stageOf, takeOver } from './stage.ts';
import { convert, exposeDescriptor, exposeOutput } from './streams.ts';

/** A property that replaces itself with its value, once `build` gives one. */
function lazy(key: PropertyKey, build: (owner: object) => unknown): PropertyDescriptor {
	function set(this: object, value: unknown): void {
		Object.defineProperty(this, key, { value, writable: true });
	}
	function get(this: object): unknown {
		const value = build(this);
		if (value !== undefined) set.call(this, value);
		return value;
	}
	return { get, set, enumerable: true, configurable: true };
}

const member = (name: string, build: (stage: Stage) => unknown): PropertyDescriptor =>
	lazy(name, (owner) => build(stageOf(owner) as Stage));

const standard = (name: string, descriptor: number): PropertyDescriptor =>
	lazy(name, (owner) => (owner as { stdio: unknown[] }).stdio[descriptor]);

const STREAM_MEMBERS: PropertyDescriptorMap = {
	stdin: standard('stdin', 0),
	stdout: standard('stdout', 1),
	stderr: standard('stderr', 2),
	nodeChildProcess: member('nodeChildProcess', ({ execution }) => exposeChildProcess(execution)),
	stdio: member('stdio', ({ execution }) => {
		const streams: unknown[] = [];
		for (const { descriptor } of execution.plan.descriptors) {
			const property = lazy(descriptor, () => exposeDescriptor(execution, descriptor));
			Object.defineProperty(streams, descriptor, property);
		}
		return streams;
	}),
	// A queued command has no pid yet.
	pid: {
		get(this: object) {
			return stageOf(this)?.execution.handle?.pid;
		},
		enumerable: true,
	},
};

const ALL = member('all', ({ execution, promise, unpiped, isAlone }) =>
	// A pipeline's `all` also has to report a failure upstream, as `readable()` does.
	!isAlone && execution.command.backend.capabilities.nodeStreams
		? convert(execution, 'readable', { from: 'all' }, () => takeOver(promise), unpiped)
		: exposeOutput(execution, bothOutputs(execution)),
);

/** Gives a subprocess its streams, its `nodeChildProcess` and its `pid`. */
export function defineStreams(subprocess: object): void {
	Object.defineProperties(subprocess, STREAM_MEMBERS);
}

/** Gives a subprocess or a pipeline its `all`. */
export function defineAll({ execution, promise }: Stage): void {
	const hasAll = execution.command.settings.all && bothOutputs(execution).outlets.length > 0;
	if (hasAll) Object.defineProperty(promise, 'all', ALL);
	else Object.assign(promise, { all: undefined });
}
