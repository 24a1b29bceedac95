import path from 'node:path';
import { checkSandboxOptions, type SandboxOptions } from '../sandbox/options.ts';
import type { Placeholders } from '../snapshots/placeholders.ts';
import { show } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import { type PathLike, toCommand, toFunction, toMilliseconds, toPath } from './arguments.ts';
import type { CommandOptions, Context, ShellOptions } from './context.ts';
import type { ChainEvents, Listener } from './events.ts';
import type { FolderOptions } from './folder.ts';
import { kill } from './interactions.ts';
import { type LogLevel, parseLevel, resolvePaths } from './logger.ts';
import type { Middleware } from './middleware.ts';
import { Plan } from './plan.ts';
import { type Extended, install, type Plugin, type PluginMethods } from './plugins.ts';
import type { ContentRule, Rule } from './rules.ts';
import { Session } from './session.ts';
import * as steps from './steps.ts';

/** The options of `runner()`. */
export interface RunnerOptions {
	/** With `false`, steps run while the command does, as they do in a chain that has `wait()` or `kill()`. */
	readonly autoWait?: boolean;
	/** What to `register()` at the start. */
	readonly plugins?: Plugin;
	/** Closes the false passes that clet allows: output of `shell()`, a crash after `kill()`, a path outside the folder. */
	readonly strict?: boolean;
	/** How many milliseconds one `wait()`, `stdin()` or `kill()` may take: 30,000, or no limit when the command has a timeout. */
	readonly waitTimeout?: number;
}

/** Starts a test of one command. Add steps to it, then await it. */
export function runner(options?: RunnerOptions): TestRunner {
	return new TestRunner(options);
}

/** A test of one command, as a chain of steps. Awaiting it runs it, once. */
export class TestRunner implements PromiseLike<Context> {
	readonly #session: Session;
	readonly #plan: Plan;

	constructor(options: RunnerOptions = {}) {
		checkKeys('The options of runner()', options, ['autoWait', 'plugins', 'strict', 'waitTimeout']);
		const { autoWait = true, plugins = [], strict = false, waitTimeout } = options;
		if (waitTimeout !== undefined) toMilliseconds('waitTimeout', waitTimeout);
		this.#session = new Session(this, { autoWait, strict, waitTimeout });
		this.#plan = new Plan(this.#session);
		install(this, plugins);
	}

	/** The context that steps are given, for plugins to keep things on. Its fields are theirs to type. */
	get ctx(): Context & Record<string, unknown> {
		return this.#session.context as Context & Record<string, unknown>;
	}

	/** Tests a script, run by the current runtime with a message channel. */
	fork(script: PathLike, args?: readonly string[] | CommandOptions, options?: CommandOptions): this {
		const [list = [], settings] = toCommand('fork', args, options);
		return this.#command('fork', [toPath('fork', script), ...list], settings);
	}

	/** Tests a program: one string, split into words with quotes honoured, or a file and its arguments. No shell is used. */
	spawn(command: PathLike, args?: readonly string[] | CommandOptions, options?: CommandOptions): this {
		const [list, settings] = toCommand('spawn', args, options);
		const words = steps.toWords(
			toPath('spawn', command),
			typeof command === 'string' ? list : (list ?? []),
			settings.shell,
		);
		return this.#command('spawn', words, settings);
	}

	/** Sets the folder of the command, and of every relative path in the chain. */
	cwd(folder: PathLike, options: FolderOptions = {}): this {
		checkKeys('The options of cwd()', options, ['init', 'clean']);
		return this.#set('cwd', () => this.#plan.workplace.useFolder(toPath('cwd', folder), options));
	}

	/** Runs the chain in a temporary folder with its own `HOME`. It is removed afterwards, unless the chain fails. */
	sandbox(options: SandboxOptions = {}): this {
		checkSandboxOptions(options);
		const from = options.from === undefined ? undefined : path.resolve(toPath('sandbox', options.from));
		return this.#set('sandbox', () => this.#plan.workplace.useSandbox({ ...options, from }));
	}

	/** Sets a variable for the command and for `shell()`. `undefined` removes it. */
	env(name: string, value: string | number | boolean | undefined): this {
		if (typeof name !== 'string') throw new TypeError(`env() takes a name and a value, not ${show(name)}.`);
		return this.#set('env', ({ context }) => Object.assign(context.env, { [name]: value?.toString() }));
	}

	/** Ends the command, and fails, if it runs for longer than this. */
	timeout(milliseconds: number): this {
		const timeout = toMilliseconds('timeout()', milliseconds);
		return this.#set('timeout', ({ settings }) => Object.assign(settings, { timeout }));
	}

	/** Runs the command under a pseudo-terminal, for menus and password prompts. All its output is then `stdout`. */
	terminal(size?: { readonly columns?: number; readonly rows?: number }): this {
		return this.#set('terminal', ({ settings }) => Object.assign(settings, { terminal: size ?? true }));
	}

	/** Waits for the command to end. */
	wait(type: 'close' | 'end'): this;
	/** The same as `wait('close')`. */
	wait(): this;
	/** Waits for new output that meets the rule, or any of several. Fails if none comes. */
	wait(type: 'stdout' | 'stderr', rule: Rule | readonly Rule[]): this;
	/** Waits until the rendered terminal meets the rule, or any of several. Fails if it never does. */
	wait(type: 'screen', rule: Rule | readonly Rule[]): this;
	/** Waits for a new message that meets the rule, or any of several. Fails if none comes. */
	wait<Message>(type: 'message', rule: Rule<Message> | readonly Rule<Message>[]): this;
	wait(type = 'close', rule?: unknown): this {
		return this.#add('wait', [type, rule], steps.waitStep(type, rule));
	}

	/** Waits for a prompt on stdout or stderr, then types each reply. Enter follows text, but not one of `KEYS`. */
	stdin(prompt: Rule, reply: string | readonly string[], options: { readonly enter?: boolean } = {}): this {
		checkKeys('The options of stdin()', options, ['enter']);
		// The reply stays out of the label, since it may be a password.
		return this.#add('stdin', [prompt], steps.replyStep(prompt, reply, options.enter ?? true));
	}

	/** Ends the command and what it started, by default with SIGTERM, and waits for that. */
	kill(signal?: string | number): this {
		return this.#add('kill', [signal], { kind: 'kill', run: (session) => kill(session, signal) });
	}

	/** Checks that the standard output meets the rule. */
	stdout(rule: ContentRule): this {
		return this.#add('stdout', [rule], steps.outputStep('stdout', rule, true));
	}

	/** Checks that the standard output does not meet the rule. */
	notStdout(rule: ContentRule): this {
		return this.#add('notStdout', [rule], steps.outputStep('stdout', rule, false));
	}

	/** Checks that the standard error meets the rule. */
	stderr(rule: ContentRule): this {
		return this.#add('stderr', [rule], steps.outputStep('stderr', rule, true));
	}

	/** Checks that the standard error does not meet the rule. */
	notStderr(rule: ContentRule): this {
		return this.#add('notStderr', [rule], steps.outputStep('stderr', rule, false));
	}

	/** Checks the terminal as a person would see it, after all its redrawing. The command then runs under one. */
	screen(rule: Rule): this {
		return this.#add('screen', [rule], steps.screenStep(rule));
	}

	/** Compares the exit code and both outputs with a file, by its path from the current folder. `POLYSPAWN_UPDATE=1` writes it. */
	snapshot(file: PathLike, options: { readonly placeholders?: Placeholders } = {}): this {
		checkKeys('The options of snapshot()', options, ['placeholders']);
		const target = toPath('snapshot', file);
		return this.#add('snapshot', [target], steps.snapshotStep(path.resolve(target), options.placeholders ?? {}));
	}

	/** Checks that a path exists and, given a rule, that the file's content meets it. */
	file(file: PathLike, rule?: ContentRule): this {
		return this.#add('file', [file, rule], steps.fileStep(toPath('file', file), rule, true));
	}

	/** Checks that a path does not exist or, given a rule, that the file exists and its content does not meet it. */
	notFile(file: PathLike, rule?: ContentRule): this {
		return this.#add('notFile', [file, rule], steps.fileStep(toPath('notFile', file), rule, false));
	}

	/** Checks the exit code, which otherwise has to be 0. A function fails by throwing or by returning `false`. */
	code(expected: number | ((code: number | undefined) => unknown)): this {
		return this.#add('code', [expected], steps.codeStep(expected));
	}

	/** Runs a check of your own, which fails by throwing or by returning `false`. */
	expect(check: (context: Context) => unknown): this {
		return this.#add('expect', [check], steps.expectStep(toFunction('expect', check)));
	}

	/** Runs a function, and waits for it. */
	tap(action: (context: Context) => unknown): this {
		return this.#add('tap', [action], steps.action(toFunction('tap', action)));
	}

	/** Prints like `console.log`, with dotted paths of the context, such as `'result.stdout'`, replaced by their values. */
	log(...values: readonly unknown[]): this {
		const print = (context: Context) => context.logger.log(...resolvePaths(context, values));
		return this.#add('log', values, steps.action(print));
	}

	/** Pauses the chain. */
	sleep(milliseconds: number): this {
		toMilliseconds('sleep()', milliseconds);
		const pause = ({ utils }: Context) => utils.sleep(milliseconds);
		return this.#add('sleep', [milliseconds], steps.action(pause));
	}

	/** Creates a folder and those above it. */
	mkdir(folder: PathLike): this {
		const target = toPath('mkdir', folder);
		const create = ({ utils }: Context) => utils.mkdir(target);
		return this.#add('mkdir', [target], steps.action(create));
	}

	/** Deletes a file or a folder for good. Refuses the root, the home folder, the current folder and those above them. */
	rm(location: PathLike): this {
		const target = toPath('rm', location);
		const remove = ({ utils }: Context) => utils.rm(target);
		return this.#add('rm', [target], steps.action(remove));
	}

	/** Writes text, bytes, or any other value as JSON, and creates the folders above the file. */
	writeFile(file: PathLike, content: string | object): this {
		const target = toPath('writeFile', file);
		if (content === undefined) throw new TypeError('writeFile() needs the content to write.');
		const write = ({ utils }: Context) => utils.writeFile(target, content);
		return this.#add('writeFile', [target], steps.action(write));
	}

	/** Runs another command in a shell, with the chain's folder and variables. `args` are quoted. It has to succeed. */
	shell(command: string, args?: readonly string[] | ShellOptions, options?: ShellOptions): this {
		const [list, settings] = toCommand('shell', args, options);
		this.#session.shellSecrets.push(...(settings.redact ?? []));
		return this.#add('shell', [command, list], steps.shellStep(toPath('shell', command), list, settings));
	}

	/** Wraps the whole chain in middleware. */
	use(middleware: Middleware): this {
		return this.#set('use', () => this.#plan.addMiddleware(toFunction('use', middleware)));
	}

	/** Adds methods to this chain. */
	register<Methods extends PluginMethods>(plugin: Methods): Extended<this, Methods>;
	/** Applies a function to this chain, or several plugins in turn. */
	register(plugin: Plugin): this;
	register(plugin: Plugin): this {
		return this.#set('register', () => install(this, plugin));
	}

	/** Sets how much the chain prints: by default each step and the command's output, but never its variables. */
	debug(level: keyof typeof LogLevel | number = 'DEBUG'): this {
		this.#session.context.logger.level = parseLevel(level);
		return this;
	}

	/** Listens to an event. If the listener throws, the chain fails. */
	on<Name extends keyof ChainEvents>(name: Name, listener: Listener<Name>): this {
		this.#session.listeners.add(name, listener, false);
		return this;
	}

	/** Listens to the next event of that name. */
	once<Name extends keyof ChainEvents>(name: Name, listener: Listener<Name>): this {
		this.#session.listeners.add(name, listener, true);
		return this;
	}

	/** Stops listening. */
	off<Name extends keyof ChainEvents>(name: Name, listener: Listener<Name>): this {
		this.#session.listeners.remove(name, listener);
		return this;
	}

	/** Runs the chain, unless it has been run. Resolves with its context once no process of it is left. */
	end(): Promise<Context> {
		return this.#plan.start();
	}

	/** Runs the chain, so that it can be awaited. */
	then<Passed = Context, Failed = never>(
		onPass?: ((context: Context) => Passed | PromiseLike<Passed>) | null,
		onFail?: ((error: unknown) => Failed | PromiseLike<Failed>) | null,
	): Promise<Passed | Failed> {
		return this.end().then(onPass, onFail);
	}

	/** Runs the chain, and handles its failure. */
	catch<Failed = never>(onFail?: ((error: unknown) => Failed | PromiseLike<Failed>) | null): Promise<Context | Failed> {
		return this.end().catch(onFail);
	}

	/** Runs the chain, then the function, pass or fail. */
	finally(onEnd?: (() => void) | null): Promise<Context> {
		return this.end().finally(onEnd);
	}

	#command(method: 'fork' | 'spawn', words: string[], options: CommandOptions): this {
		const site = new Error();
		this.#set(method, () => this.#plan.setCommand(method, words, options, site));
		return options.cwd === undefined ? this : this.cwd(options.cwd);
	}

	#add(method: keyof TestRunner, values: readonly unknown[], work: steps.Work): this {
		const site = new Error();
		return this.#set(method, () => this.#plan.addStep(method, values, work, site));
	}

	#set(method: keyof TestRunner, change: (session: Session) => unknown): this {
		if (this.#plan.hasStarted) throw new TypeError(`${method}() was called after the chain had started.`);
		change(this.#session);
		return this;
	}
}
