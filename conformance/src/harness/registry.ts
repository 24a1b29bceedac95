import type { Context } from './context.ts';

/** The body of a case. It passes unless it throws or rejects. */
type CaseBody = (context: Context) => unknown;

/** A case as its file declared it. */
export interface Case {
	readonly name: string;
	readonly needs: readonly string[];
	readonly body: CaseBody;
}

let declared: Case[] = [];
let sharedNeeds: string[] = [];

/** Declares a case. It runs only where all of `needs` are met. */
export function test(name: string, ...rest: [body: CaseBody] | [needs: readonly string[], body: CaseBody]): void {
	const [needs, body] = rest.length === 1 ? [[], rest[0]] : rest;
	if (declared.some((other) => other.name === name)) throw new Error(`Two cases are named "${name}".`);
	declared.push({ name, needs, body });
}

/** Declares what every case of the file needs. */
export function fileNeeds(...needs: string[]): void {
	sharedNeeds.push(...needs);
}

/** Loads a case file, and returns what it declared. */
export function collectCases(load: () => unknown): Case[] {
	declared = [];
	sharedNeeds = [];
	load();
	return declared.map((one) => ({ ...one, needs: [...sharedNeeds, ...one.needs] }));
}
