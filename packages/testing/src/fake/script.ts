import type { ExitStatus, Host, SpawnRequest } from 'polyspawn';
import { toBytes } from '../files/entries.ts';
import { isThenable, show } from '../text/show.ts';
import type { Inbox } from './call.ts';
import type { Expectation } from './expectation.ts';
import { checkReply, type FakeReply } from './reply.ts';

export const HARMLESS_SIGNALS = /^SIG(?:CHLD|CONT|STOP|TSTP|TTIN|TTOU|URG|WINCH|INFO)$/;

/** What the process writes, in order, with the descriptor that each goes to. */
type Writes = [descriptor: number, bytes: Uint8Array][];

/** What one fake process does. The functions of its reply are called here, once. */
export class Script {
	readonly request: SpawnRequest;
	readonly inbox: Inbox;
	readonly host: Host;
	/** A computed reply has only its terms until it has been prepared. */
	reply: FakeReply;
	readonly #expectation: Expectation;
	readonly #onFault: (error: unknown) => void;

	/** `onFault` hears that one of the functions failed, which the code under test may catch. */
	constructor(
		request: SpawnRequest,
		inbox: Inbox,
		host: Host,
		expectation: Expectation,
		onFault: (error: unknown) => void,
	) {
		this.request = request;
		this.inbox = inbox;
		this.host = host;
		this.reply = expectation.reply;
		this.#expectation = expectation;
		this.#onFault = onFault;
	}

	get isComputed(): boolean {
		return this.#expectation.compute !== undefined;
	}

	/** How it ends by itself. */
	get status(): ExitStatus {
		const { signal, exitCode = 0 } = this.reply;
		return { ...(signal === undefined ? { code: exitCode } : { signal }), ...this.#expectation.cut };
	}

	/** How a signal ends it, unless it survives. */
	statusAfter(signal: string): ExitStatus | undefined {
		if (this.#expectation.endsAtSignal && !HARMLESS_SIGNALS.test(signal)) return this.status;
		const isIgnored = HARMLESS_SIGNALS.test(signal) || this.reply.ignoreSignals?.includes(signal);
		return signal !== 'SIGKILL' && isIgnored ? undefined : { signal };
	}

	/** Throws as a backend does, if the reply is that it cannot start. */
	checkStart(): void {
		const code = this.reply.spawnError;
		if (code !== undefined) throw Object.assign(new Error(`spawn ${this.request.file} ${code}`), { code });
	}

	async prepare(): Promise<Writes> {
		const work = this.#evaluate();
		let step = work.next();
		while (!step.done) {
			step = await Promise.resolve(step.value).then(
				(value) => work.next(value),
				(error) => work.throw(error),
			);
		}
		return step.value;
	}

	prepareSync(): Writes {
		const work = this.#evaluate();
		const step = work.next();
		if (step.done) return step.value;
		step.value.then(undefined, () => {});
		return work.throw(new TypeError('A synchronous run cannot wait for an async reply.')).value as never;
	}

	/** Yields each promise that it needs the value of, so that both kinds of run share it. */
	*#evaluate(): Generator<PromiseLike<unknown>, Writes, unknown> {
		const { request, host } = this;
		const { compute } = this.#expectation;
		const outputs: Uint8Array[] = [];
		try {
			if (compute) {
				const made = compute(this.inbox.call);
				this.reply = checkComputed(isThenable(made) ? yield made : made);
			}
			for (const output of [this.reply.stdout, this.reply.stderr]) {
				const made = typeof output === 'function' ? output(this.inbox.call) : output;
				outputs.push(this.#toBytes(isThenable(made) ? yield made : made));
			}
		} catch (error) {
			this.#onFault(error);
			throw error;
		}
		this.checkStart();
		const lines = (this.reply.messages ?? []).map((message) => `${JSON.stringify(message)}\n`);
		return [
			[1, outputs[0] as Uint8Array],
			[request.terminal || request.mergeStderr ? 1 : 2, outputs[1] as Uint8Array],
			[request.stdio.findIndex(({ type }) => type === 'channel'), host.encode(lines.join(''))],
		];
	}

	#toBytes(output: unknown = ''): Uint8Array {
		if (typeof output === 'string') return this.host.encode(output);
		if (ArrayBuffer.isView(output)) return Uint8Array.from(toBytes(output));
		throw new TypeError(`The function of a reply must give text or bytes, not ${show(output)}.`);
	}
}

function checkComputed(value: unknown): FakeReply {
	const reply = value as FakeReply;
	checkReply(reply);
	const term = (['times', 'waitForInput'] as const).find((key) => reply[key] !== undefined);
	if (term) throw new TypeError(`A computed reply comes too late for ${term}. Give that to on() after the function.`);
	return reply;
}
