import path from 'node:path';
import { backend, type Options, type Result, type ResultPromise } from 'polyspawn';
import { createRedactor, type Redactor } from '../core.ts';
import { checkInside } from '../files/guard.ts';
import { startTimer } from '../host/time.ts';
import { describeEnd, findFault } from '../processes/ending.ts';
import { ProcessScope } from '../processes/scope.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import type { Screen } from '../screen/screen.ts';
import { createAssert } from './assert.ts';
import type { ChainResult, Context } from './context.ts';
import { type ChainEvents, Listeners } from './events.ts';
import { createLogger } from './logger.ts';
import type { TestRunner } from './runner.ts';
import { createToolbox } from './toolbox.ts';
import { Transcript, withoutFinalNewline } from './transcript.ts';

const DEFAULT_WAIT_MS = 30_000;

/** The options of `runner()` that steps go by. */
interface Policy {
	readonly autoWait: boolean;
	readonly strict: boolean;
	readonly waitTimeout: number | undefined;
}

export type StreamName = 'stdout' | 'stderr';

/** The command of one chain, while it runs: what it has written and sent, and a way to wait for more. */
export class Session {
	readonly context: Context;
	readonly scope = new ProcessScope();
	readonly listeners = new Listeners();
	readonly output = { stdout: new Transcript(), stderr: new Transcript() };
	readonly messages: unknown[] = [];
	/** How far `wait()` and `stdin()` have read. Each has its own place, so both can name the same prompt. */
	readonly cursors = { wait: { stdout: 0, stderr: 0, message: 0 }, prompt: { stdout: 0, stderr: 0 } };
	/** The sandbox, once it has been made. */
	sandbox: Sandbox | undefined;
	/** The terminal as it is rendered, in a chain that looks at it. */
	screen: Screen | undefined;
	/** What `timeout()` and `terminal()` set. */
	settings: Options = {};
	/** The options that the command was started with. */
	options: Options = {};
	/** What the `redact` option of any `shell()` names. */
	readonly shellSecrets: string[] = [];
	/** What the `shell()` that is running has written so far. */
	shellOutput = new Transcript();
	/** Counts the chunks of output, escape sequences included. */
	activity = 0;
	ended = false;
	/** The signal that `kill()` sent. */
	stoppedBy: string | number | undefined;
	/** A wait has run into the default limit, which is longer than test runners wait. */
	isOverdue = false;
	readonly policy: Policy;
	readonly #errors: unknown[] = [];
	#wake: (() => void) | undefined;

	constructor(instance: TestRunner, policy: Policy) {
		this.policy = policy;
		const cwd = () => this.context.cwd;
		const locate = (location: string) => this.locate(location);
		this.context = {
			result: viewResult(this),
			instance,
			cwd: process.cwd(),
			env: {},
			logger: createLogger(),
			assert: createAssert(locate),
			utils: createToolbox(cwd, locate),
		} as Context;
	}

	get status(): string {
		if (this.ended) return describeEnd(this.context.res);
		return this.context.proc === undefined ? 'not started' : 'still running';
	}

	/** How long one wait may take. A command that has a timeout of its own needs no second limit. */
	get waitLimit(): number {
		return this.policy.waitTimeout ?? (this.options.timeout ? Number.POSITIVE_INFINITY : DEFAULT_WAIT_MS);
	}

	/** Why the command could not start, or was cut short by a limit. */
	get fault(): string | undefined {
		return this.ended ? findFault(this.context.res) : undefined;
	}

	/** Masks what the command, or any `shell()`, was told to redact. */
	get mask(): Redactor {
		return createRedactor([...(this.context.cmdOpts.redact ?? []), ...this.shellSecrets]);
	}

	/** The absolute path of a file that a step checks or changes. */
	locate(location: string): string {
		const { cwd } = this.context;
		const [base, relative] = this.sandbox?.anchor(location, cwd) ?? [cwd, location];
		const absolute = path.resolve(base, relative);
		if (this.policy.strict) checkInside(base, absolute, "the chain's folder");
		return absolute;
	}

	start(): void {
		const { cmd, cmdType, cmdArgs, cmdOpts, cwd, env } = this.context;
		const { execArgv, ...options } = cmdOpts;
		const isScript = cmdType === 'fork';
		this.options = {
			...(execArgv && { nodeOptions: execArgv }),
			...options,
			...this.settings,
			cwd,
			env: { ...this.sandbox?.env, ...options.env, ...env },
		};
		for (const name of ['stdout', 'stderr'] as const) {
			this.output[name].foldsLineEnds = Boolean(this.options.terminal) || backend.host.platform === 'win32';
			this.cursors.wait[name] = this.cursors.prompt[name] = this.output[name].text.length;
		}
		this.context.proc = this.scope.start({ file: cmd, args: cmdArgs, options: this.options, isScript });
		void this.#follow(Boolean(this.options.ipc ?? (isScript && !this.options.terminal)));
		this.#announce('spawn', this.context.proc);
	}

	/** Waits for the command of a `shell()`, and keeps its output at hand in case the test is over first. */
	async followShell(subprocess: ResultPromise): Promise<Result> {
		const read = async () => {
			for await (const { text } of subprocess.output()) this.shellOutput.append(text);
		};
		await Promise.allSettled([read()]);
		this.shellOutput = new Transcript();
		return subprocess;
	}

	/** Resolves with whether `isMet` came true before the command ended or `limit` milliseconds passed. */
	async until(isMet: () => boolean, limit = Number.POSITIVE_INFINITY): Promise<boolean> {
		let expired = false;
		const expire = () => {
			expired = true;
			this.isOverdue ||= limit === DEFAULT_WAIT_MS && this.policy.waitTimeout === undefined;
			this.#wake?.();
		};
		const timer = Number.isFinite(limit) ? startTimer(limit, expire) : undefined;
		try {
			for (;;) {
				if (this.#errors.length > 0) throw this.#errors[0];
				if (isMet()) return true;
				if (this.ended || expired) return false;
				await new Promise<void>((wake) => {
					this.#wake = wake;
				});
			}
		} finally {
			timer?.cancel();
		}
	}

	/** Closes the command's input, so that one that reads it can end, and waits for the end. */
	async finish(limit?: number): Promise<void> {
		const { terminal, input, inputFile, stdin, stdio } = this.options;
		const isOurs =
			!terminal && [input, inputFile, stdin, stdio].every((value) => value === undefined || value === 'pipe');
		if (isOurs && !this.ended) this.context.proc.stdin?.end();
		if (!(await this.until(() => this.ended, limit)))
			throw new Error(`Expected the command to end. Waited ${limit} ms.`);
		this.throwFault();
	}

	/** Fails the wait that is under way, or else the next. */
	interrupt(error: unknown): void {
		this.#errors.push(error);
		this.#wake?.();
	}

	throwFault(): void {
		if (this.fault !== undefined) throw new Error(this.fault);
	}

	async #follow(hasChannel: boolean): Promise<void> {
		const { proc } = this.context;
		// Whatever breaks a reader is in the result too.
		await Promise.allSettled([this.#readOutput(), hasChannel && this.#readMessages()]);
		this.context.res = await proc;
		this.output.stdout.flush();
		this.output.stderr.flush();
		this.ended = true;
		this.#announce('close', this.context.result);
	}

	async #readOutput(): Promise<void> {
		const { mask } = this;
		for await (const { source, text } of this.context.proc.output()) {
			this.activity++;
			await this.screen?.write(text);
			const readable = this.output[source].append(text);
			this.#wake?.();
			if (readable === '') continue;
			this.context.logger.debug('%s: %s', source, mask(withoutFinalNewline(readable)));
			this.#announce(source, readable);
		}
	}

	async #readMessages(): Promise<void> {
		for await (const message of this.context.proc.getEachMessage?.() ?? []) {
			this.messages.push(message);
			this.#announce('message', message);
		}
	}

	#announce<Name extends keyof ChainEvents>(name: Name, value: ChainEvents[Name]): void {
		try {
			this.listeners.emit(name, value);
		} catch (error) {
			this.interrupt(error);
		}
		this.#wake?.();
	}
}

function viewResult(session: Session): ChainResult {
	return {
		get stdout() {
			return withoutFinalNewline(session.output.stdout.text);
		},
		get stderr() {
			return withoutFinalNewline(session.output.stderr.text);
		},
		get code() {
			return session.context.res?.exitCode;
		},
		get signal() {
			return session.context.res?.signal;
		},
		get stopped() {
			return session.stoppedBy !== undefined;
		},
	};
}
