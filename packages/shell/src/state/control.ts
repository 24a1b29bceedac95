// What is thrown to leave commands early. None is an `Error`, since a stack would only slow a loop down.

/** `exit`, or a failure under `set -e`. */
export class Exit {
	readonly status: number;

	constructor(status: number) {
		this.status = status;
	}
}

/** `return`. */
export class Return extends Exit {}

/** `break` or `continue`. */
export class LoopJump {
	readonly type: 'break' | 'continue';
	/** How many loops are still to be left, counting the one that it is aimed at. */
	levels: number;

	constructor(type: 'break' | 'continue', levels: number) {
		this.type = type;
		this.levels = levels;
	}
}

/** A signal cut a wait short. Unless it is trapped, it ends the shell. */
export class Signalled {
	readonly signal: number;
	readonly isTrapped: boolean;

	constructor(signal: number, isTrapped = false) {
		this.signal = signal;
		this.isTrapped = isTrapped;
	}
}

/** A utility's reader has gone. That ends the utility alone, as it would end the program that it stands for. */
export class CutOff {}

/** An error that ends the shell, as a bad expansion does. */
export class Fatal {
	readonly message: string;

	constructor(message: string) {
		this.message = message;
	}
}

/** Whether something thrown is one of these, and so no failure to report. Under Jest, `fs` throws no `Error` of ours. */
export const isControlFlow = (thrown: unknown): boolean =>
	[Exit, LoopJump, Signalled, CutOff, Fatal].some((type) => thrown instanceof type);

/** The status of a command that a signal ended. */
export const signalStatus = (signal: number): number => 128 + signal;

/** The same on every system that has them. */
export const [SIGKILL, SIGPIPE, SIGTERM] = [9, 13, 15] as const;
