import { isControlFlow } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { reasonOf } from '../system/errors.ts';

/** A command that runs in this process. Giving no status is giving 0. */
export type Builtin = (shell: Shell, args: readonly string[]) => number | void | Promise<number | void>;

/** A built-in was given arguments that make no sense. Its status is then 2. */
export class Misuse extends Error {}

/** A built-in was given a flag that it lacks. It has done nothing yet, so the real program can take over. */
export class MissingFlag extends Misuse {
	readonly flag: string;
	/** What the real program is to get, if not the arguments as they were. */
	readonly args: readonly string[] | undefined;

	constructor(flag: string, args?: readonly string[]) {
		super(`${flag} is not supported`);
		this.flag = flag;
		this.args = args;
	}
}

/** A command's arguments, told apart. */
export interface Arguments {
	/** The letters, in the order given. */
	readonly flags: string;
	readonly operands: readonly string[];
}

/**
 * Separates the flags from the operands. A utility, which is one that has `longFlags`, also takes flags after an
 * operand, as GNU's do.
 */
export function readFlags(
	args: readonly string[],
	letters: string,
	longFlags?: Readonly<Record<string, string>>,
): Arguments {
	let flags = '';
	const operands: string[] = [];
	for (const [index, argument] of args.entries()) {
		const isFlag = argument.length > 1 && argument.startsWith('-');
		if (argument === '--' || (!isFlag && !longFlags)) {
			return { flags, operands: operands.concat(args.slice(isFlag ? index + 1 : index)) };
		}
		if (!isFlag) operands.push(argument);
		else if (argument.startsWith('--')) flags += longFlags?.[argument] ?? refuse(argument);
		else for (const letter of argument.slice(1)) flags += letters.includes(letter) ? letter : refuse(`-${letter}`);
	}
	return { flags, operands };
}

function refuse(flag: string): never {
	throw new MissingFlag(flag);
}

/** A count or a status given as an argument. */
export function readCount(text: string): number {
	if (!/^\s*\+?\d+\s*$/.test(text)) throw new Misuse(`${text}: not a number`);
	return Number(text);
}

/** Acts on each operand in turn. One that fails is reported, and makes the status 1, but does not stop the others. */
export async function forEachOperand(
	shell: Shell,
	command: string,
	operands: readonly string[],
	act: (operand: string) => number | void | Promise<number | void>,
): Promise<number> {
	let status = 0;
	for (const operand of operands) {
		await shell.breathe();
		try {
			status = (await act(operand)) || status;
		} catch (error) {
			if (isControlFlow(error)) throw error;
			await shell.warn(`${command}: ${operand}: ${reasonOf(error)}`);
			shell.blame(error);
			status = 1;
		}
	}
	return status;
}
