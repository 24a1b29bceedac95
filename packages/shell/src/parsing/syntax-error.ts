import type { Position } from './tree.ts';

/** A script that is malformed, or that uses something this shell does not have. Nothing in it has run. */
export class ShellSyntaxError extends SyntaxError {
	/** The line, from 1. */
	readonly line: number;
	/** The column, from 1. A template's value counts as one character. */
	readonly column: number;

	constructor(problem: string, { line, column }: Position) {
		super(`line ${line}, column ${column}: ${problem}`);
		this.line = line;
		this.column = column;
	}
}

Object.defineProperty(ShellSyntaxError.prototype, 'name', { value: 'ShellSyntaxError', writable: true });
