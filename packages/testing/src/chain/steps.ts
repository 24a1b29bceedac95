import path from 'node:path';
import { splitCommand } from '../processes/command-line.ts';
import { describeEnd, findFault } from '../processes/ending.ts';
import { compareSnapshot } from '../snapshots/compare.ts';
import { createReplacer, type Placeholders } from '../snapshots/placeholders.ts';
import { indent, show, tail } from '../text/show.ts';
import type { CallSite } from './call-site.ts';
import { checkFile, checkText } from './checks.ts';
import type { Context, ShellOptions } from './context.ts';
import { Mismatch } from './failure.ts';
import { answer, waitForMessage, waitForOutput, waitForScreen } from './interactions.ts';
import { type ContentRule, checkRule, matches, type Rule } from './rules.ts';
import type { Session, StreamName } from './session.ts';

/** What a step does. Its kind decides when it runs: see `schedule.ts`. */
export interface Work {
	readonly kind: 'command' | 'reply' | 'wait' | 'close' | 'kill' | 'output' | 'code' | 'file' | 'action';
	/** It looks at the rendered terminal. */
	readonly needsScreen?: boolean;
	/** The snapshot that it compares with. */
	readonly snapshot?: string;
	run(session: Session): unknown;
}

/** One call of the chain. */
export interface Step extends Work {
	readonly label: string;
	readonly site: CallSite;
}

export function action(run: (context: Context) => unknown): Work {
	return { kind: 'action', run: ({ context }) => run(context) };
}

export function waitStep(type: string, rule: unknown): Work {
	if (type === 'close' || type === 'end')
		return { kind: 'close', run: (session) => session.finish(session.policy.waitTimeout) };
	if (type !== 'stdout' && type !== 'stderr' && type !== 'screen' && type !== 'message') {
		throw new TypeError(`wait() takes "stdout", "stderr", "screen", "message" or "close", not ${show(type)}.`);
	}
	const rules = [rule].flat() as Rule<unknown>[];
	if (rules.length === 0 || rules.includes('')) throw new TypeError('wait() needs a rule that is not empty.');
	for (const one of rules) checkRule('wait', one);
	if (type === 'screen') return { kind: 'wait', needsScreen: true, run: (session) => waitForScreen(session, rules) };
	return {
		kind: 'wait',
		run: (session) => (type === 'message' ? waitForMessage(session, rules) : waitForOutput(session, type, rules)),
	};
}

export function replyStep(prompt: Rule, reply: string | readonly string[], enter: boolean): Work {
	checkRule('stdin', prompt);
	const replies = [reply].flat();
	if (!replies.every((text) => typeof text === 'string')) {
		throw new TypeError(`stdin() takes a prompt, then a string or an array of strings, not ${show(reply)}.`);
	}
	return { kind: 'reply', run: (session) => answer(session, prompt, replies, enter) };
}

export function outputStep(name: StreamName, rule: ContentRule, wanted: boolean): Work {
	checkRule(name, rule);
	const run = async (session: Session) => {
		requireStream(session, name);
		const transcript = session.output[name];
		// What a running command wrote a moment ago may still be on its way.
		if (wanted && rule !== '') await session.until(() => matches(transcript.text, rule), session.waitLimit);
		checkText(name, transcript.text, rule, wanted);
	};
	return { kind: 'output', run };
}

/** A stream that is not read stays empty, which would meet every negated rule. */
function requireStream({ options, context }: Session, name: StreamName): void {
	const { terminal, stdio, [name]: target } = options;
	if (context.proc[name] && !(terminal && name === 'stderr')) return;
	const reason = terminal ? 'a terminal puts all output in stdout' : `it is set to ${show(target ?? stdio)}`;
	throw new Error(`There is no ${name} to check: ${reason}.`);
}

export function screenStep(rule: Rule): Work {
	checkRule('screen', rule);
	const run = async (session: Session) => {
		const read = () => session.screen?.text ?? '';
		await session.until(() => matches(read(), rule), session.waitLimit);
		checkText('the screen', read(), rule, true);
	};
	return { kind: 'output', needsScreen: true, run };
}

/** It has the exit code in it, so it stands for `code()`. */
export function snapshotStep(file: string, placeholders: Placeholders): Work {
	const replace = createReplacer(placeholders);
	const run = (session: Session) => {
		const { context, output, sandbox, mask } = session;
		if (!context.proc.stderr) requireStream(session, 'stdout');
		// Masked first: a placeholder in the middle of a secret would keep the rest of it from being found.
		const stabilize = (text: string) => replace(mask(sandbox?.generalize(text) ?? text));
		const outputs = { stdout: stabilize(output.stdout.text), stderr: stabilize(output.stderr.text) };
		const complaint = compareSnapshot(file, { end: describeEnd(context.res), ...outputs });
		if (complaint !== undefined) throw new Error(complaint);
	};
	return { kind: 'code', snapshot: file, run };
}

export function fileStep(file: string, rule: ContentRule | undefined, wanted: boolean): Work {
	if (rule !== undefined) checkRule('file', rule);
	return { kind: 'file', run: (session) => checkFile(session.locate(file), rule, wanted) };
}

export function codeStep(expected: number | ((code: number | undefined) => unknown)): Work {
	if (typeof expected !== 'function' && !Number.isInteger(expected)) {
		throw new TypeError(`code() takes an integer or a function, not ${show(expected)}.`);
	}
	const run = async ({ context: { res } }: Session) => {
		const holds = typeof expected === 'function' ? (await expected(res.exitCode)) !== false : res.exitCode === expected;
		if (holds) return;
		const wanted =
			typeof expected === 'function' ? `an exit code that satisfies ${show(expected)}` : `exit code ${expected}`;
		throw new Mismatch(`Expected ${wanted}, got: ${describeEnd(res)}`, expected, res.exitCode ?? res.signal);
	};
	return { kind: 'code', run };
}

export function expectStep(check: (context: Context) => unknown): Work {
	return action(async (context) => {
		if ((await check(context)) === false) throw new Mismatch('The function returned false', true, false);
	});
}

export function shellStep(command: string, args: readonly string[] | undefined, settings: ShellOptions): Work {
	const { collectLog, reject = true, ...options } = settings;
	const [file, ...rest] = toWords(command, args, options.shell ?? true);
	const run = async (session: Session) => {
		const { context, scope, output, policy, sandbox } = session;
		const isCollected = collectLog ?? !policy.strict;
		const cwd = typeof options.cwd === 'string' ? path.resolve(context.cwd, options.cwd) : (options.cwd ?? context.cwd);
		const hasInput = [options.input, options.inputFile, options.stdin, options.stdio].some((set) => set !== undefined);
		const subprocess = scope.start({
			file,
			args: rest,
			options: {
				shell: true,
				...(!hasInput && { stdin: 'ignore' }),
				...options,
				cwd,
				env: { ...sandbox?.env, ...context.env, ...options.env },
			},
		});
		const result = await session.followShell(subprocess);
		const [stdout, stderr] = [String(result.stdout ?? ''), String(result.stderr ?? '')];
		if (isCollected) {
			output.stdout.append(stdout);
			output.stderr.append(stderr);
		}
		if (!reject || !result.failed) return;
		const summary = findFault(result) ?? `The extra command failed: ${describeEnd(result)}`;
		const details = isCollected ? '' : `\n${indent(tail(stdout + stderr), 2)}`;
		throw new Mismatch(summary + details, 0, result.exitCode ?? result.signal);
	};
	return { kind: 'action', run };
}

/** One string is split, unless a shell will do that. A file that comes with arguments is taken as it is. */
export function toWords(command: string, args: readonly string[] | undefined, shell: unknown): [string, ...string[]] {
	return args === undefined && !shell ? (splitCommand(command) as [string]) : [command, ...(args ?? [])];
}
