import {
	backend,
	type Channel,
	type ExitStatus,
	type ProcessHandle,
	type Slot,
	type Source,
	type SyncOutcome,
} from 'polyspawn';
import { type CutOff, concatenate, signalName } from '../core.ts';
import { HARMLESS_SIGNALS } from '../fake/script.ts';
import type { RecordedRun } from './format.ts';
import type { RecordingSecrets } from './secrets.ts';

/** One real run, as far as it has been seen. Its secrets are still in it. */
export class Take {
	readonly #command: readonly string[];
	readonly #onChange: () => void;
	readonly #chunks: Record<'stdout' | 'stderr' | 'messages', Uint8Array[]> = { stdout: [], stderr: [], messages: [] };
	#end: Pick<RecordedRun, 'exitCode' | 'signal' | 'spawnError'> | undefined;
	#wasSignalled = false;
	#cutOff: RecordedRun['cutOff'];

	/** `onChange` is called at its end, and whenever an output ends after that: always before the run has its result. */
	constructor(command: readonly string[], onChange: () => void) {
		this.#command = command;
		this.#onChange = onChange;
	}

	/** The handle, with all that passes through it noted. */
	follow(handle: ProcessHandle, slots: readonly Slot[]): ProcessHandle {
		const tap = (channel: Channel | undefined, descriptor: number): Channel | undefined => {
			const name = slots[descriptor]?.type === 'channel' ? 'messages' : descriptor === 1 ? 'stdout' : 'stderr';
			const onCutOff = (how: CutOff) => {
				if (name !== 'messages' && !this.#end && !this.#wasSignalled) this.#cutOff = { ...this.#cutOff, [name]: how };
			};
			if (!channel?.source) return channel;
			// Without `handOver`, the bytes of a pipeline pass through here too.
			return { sink: channel.sink, source: this.#tap(channel.source, this.#chunks[name], onCutOff) };
		};
		return {
			pid: handle.pid,
			simulated: handle.simulated,
			stdio: handle.stdio.map(tap),
			exited: handle.exited.then(
				(status) => this.#exited(status),
				(error) => this.failed(error),
			),
			kill: (signal) => {
				// A replay survives a harmless signal, and would wait for another for ever.
				this.#wasSignalled ||= signal !== 0 && !HARMLESS_SIGNALS.test(signalName(signal, backend.host.platform));
				return handle.kill(signal);
			},
			resize: handle.resize?.bind(handle),
			explainExit: handle.explainExit?.bind(handle),
			unref: handle.unref?.bind(handle),
			nodeChildProcess: handle.nodeChildProcess,
		};
	}

	/** The outcome of a synchronous run, noted. */
	note(outcome: SyncOutcome): SyncOutcome {
		const [, stdout, stderr] = outcome.output;
		if (stdout) this.#chunks.stdout.push(stdout);
		if (stderr) this.#chunks.stderr.push(stderr);
		this.#wasSignalled = outcome.timedOut === true;
		this.#exited(outcome.status);
		return outcome;
	}

	/** Notes that it could not start, and throws that on. */
	failed(error: unknown): never {
		const code = (error as { code?: unknown } | undefined)?.code;
		this.#end = { spawnError: typeof code === 'string' ? code : 'EINVAL' };
		this.#onChange();
		throw error;
	}

	/** One that is still running is recorded as running until it is killed. */
	toRun(secrets: RecordingSecrets): RecordedRun {
		const { stdout, stderr, messages } = this.#chunks;
		const values = backend.host.decode(concatenate(messages), 'utf8').split('\n').flatMap(parseMessage);
		return {
			command: this.#command.map((word) => secrets.maskText(word)),
			stdout: secrets.maskOutput(concatenate(stdout)),
			stderr: secrets.maskOutput(concatenate(stderr)),
			messages: values.length === 0 ? undefined : values.map((value) => secrets.maskValue(value)),
			...(this.#end ?? { signal: 'SIGTERM' }),
			untilKilled: this.#wasSignalled || this.#end === undefined || undefined,
			cutOff: this.#end?.exitCode === 0 ? undefined : this.#cutOff,
		};
	}

	#exited(status: ExitStatus): ExitStatus {
		const { code, signal } = status;
		this.#end = signal === undefined ? { exitCode: code } : { signal: signalName(signal, backend.host.platform) };
		this.#onChange();
		return status;
	}

	#tap(source: Source, chunks: Uint8Array[], onCutOff: (how: CutOff) => void): Source {
		let saved = 0;
		let isReading = false;
		let isOver = false;
		const settle = () => {
			if (this.#end && saved < chunks.length) this.#onChange();
			saved = chunks.length;
		};
		return {
			async read() {
				isReading = true;
				const chunk = await source.read();
				isReading = false;
				isOver ||= !chunk;
				if (chunk) chunks.push(Uint8Array.from(chunk));
				else settle();
				return chunk;
			},
			close(error) {
				// The core cuts off a flood right after a read, and a program that has paused while it waits for one.
				if (!isOver && chunks.length > 0) onCutOff(isReading ? 'idle' : 'flooding');
				isOver = true;
				const closing = source.close(error);
				settle();
				return closing;
			},
			catchUp: source.catchUp?.bind(source),
		};
	}
}

function parseMessage(line: string): unknown[] {
	try {
		return [JSON.parse(line)];
	} catch {
		return [];
	}
}
