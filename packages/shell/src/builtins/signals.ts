import { signalName, signalNumber } from '../core.ts';
import { forListing } from '../parsing/placeholders.ts';
import { SIGTERM } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { EXIT } from '../state/task.ts';
import { runningPrograms } from '../system/backend.ts';
import { ifPresent } from '../system/file-system.ts';
import { host, isWindows } from '../system/host.ts';
import { quote } from '../system/text.ts';
import { type Builtin, forEachOperand, Misuse, readCount, readFlags } from './builtin.ts';
import { findJob } from './jobs.ts';

/** Windows lacks some signals that a portable script names, and so takes Linux's. */
const PLATFORM = isWindows ? 'linux' : host.platform;

/** The number of `INT`, `SIGINT` or `2`. */
function readSignal(text: string): number | undefined {
	if (/^(0+|exit)$/i.test(text)) return EXIT;
	const signal = /^\d+$/.test(text) ? Number(text) : `SIG${text.toUpperCase().replace(/^SIG/, '')}`;
	return ifPresent(() => signalNumber(signal, PLATFORM));
}

const nameOf = (signal: number): string => (signal === EXIT ? 'EXIT' : signalName(signal, PLATFORM).slice(3));

/** `trap [action condition…]` */
export const trap: Builtin = (shell, args) => {
	const { operands } = readFlags(args, '');
	const { traps } = shell.task;
	const [first] = operands;
	if (first === undefined) {
		const sorted = [...traps].sort(([a], [b]) => a - b);
		return shell.write(
			sorted.map(([signal, action]) => `trap -- ${quote(forListing(action))} ${nameOf(signal)}\n`).join(''),
		);
	}
	const hasAction = operands.length > 1 && !/^\d+$/.test(first);
	return forEachOperand(shell, 'trap', hasAction ? operands.slice(1) : operands, (condition) => {
		const signal = readSignal(condition);
		if (signal === undefined) throw new Error('not a signal');
		if (!hasAction || first === '-') return void traps.delete(signal);
		traps.set(signal, first);
		if (signal !== EXIT) shell.runtime.onTrap?.(signal);
	});
};

/** `kill [-s signal | -signal] pid…`, or `kill -l [status]` */
export const kill: Builtin = (shell, args) => {
	const [first = '', second] = args;
	if (first === '-l') {
		const signals =
			second === undefined ? Array.from({ length: 31 }, (_, index) => index + 1) : [readCount(second) % 128];
		return shell.write(signals.map((signal) => `${nameOf(signal)}\n`).join(''));
	}
	const taken = first === '-s' ? 2 : Number(first.startsWith('-') && first !== '--');
	const name = taken === 2 ? (second ?? '') : first.slice(1);
	const signal = taken === 0 ? SIGTERM : readSignal(name);
	if (signal === undefined) throw new Misuse(`${name}: not a signal`);
	const targets = args.slice(args[taken] === '--' ? taken + 1 : taken);
	if (targets.length === 0) throw new Misuse('a pid or a job is needed');
	return forEachOperand(shell, 'kill', targets, async (target) => {
		if (!(await send(shell, target, signal))) throw new Error('No such process');
	});
};

/** `$$` is the script, never the application that runs it, and so is its group, `0`. */
async function send(shell: Shell, target: string, signal: number): Promise<boolean> {
	const { runtime } = shell;
	if (!/^(%.*|\d+)$/.test(target) || Number(target) === 1)
		throw new Error('only a job or one ordinary process can be signalled');
	const pid = Number(target);
	const job = [...runtime.jobs].find((each) => each.pid === pid) ?? findJob(shell, target);
	if (job && !runtime.jobs.has(job)) return false;
	// A job that is one program gets the signal alone, without its descendants. Windows would not say what ended it.
	const program = runtime.isReal && !isWindows ? runningPrograms.get(job?.pid) : undefined;
	if (program) return program.kill(signal);
	if (!job && pid !== 0 && pid !== host.pid) {
		if (runtime.isReal) return pid > 1 && host.kill(pid, signal);
		return (await runtime.interpreter.runProgram(shell, ['kill', `-${signal}`, target])) === 0;
	}
	if (signal === 0) return true;
	if (pid === host.pid) runtime.task.signal(signal);
	else if (job) job.task.signalJob(signal);
	else runtime.task.signalAll(signal);
	return true;
}
