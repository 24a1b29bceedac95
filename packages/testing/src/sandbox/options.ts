import type { PathLike } from '../chain/arguments.ts';
import { show } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';

/** A program that stands in for a real one: a script, for `sh` unless it starts with `#!`, or what it answers. */
export type Stub = string | { readonly stdout?: string; readonly stderr?: string; readonly exitCode?: number };

/** What a sandbox starts with. */
export interface SandboxOptions {
	/** Text, bytes, or any other value as JSON, by path. A path that ends in `/` is a folder, and `~/` is the sandbox's home. */
	readonly files?: Readonly<Record<string, string | object>>;
	/** A folder to start as a copy of. `files` go on top. */
	readonly from?: PathLike;
	/** Programs to put first on `PATH`, by name. */
	readonly stubs?: Readonly<Record<string, Stub>>;
}

export function checkSandboxOptions(options: SandboxOptions): void {
	checkKeys('The options of sandbox()', options, ['files', 'from', 'stubs']);
	for (const [name, content] of entriesOf('files', options.files)) {
		if (content === undefined) throw new TypeError(`The sandbox's file ${show(name)} has no content.`);
	}
	for (const [name, stub] of entriesOf('stubs', options.stubs)) checkStub(name, stub);
}

function entriesOf<Value>(option: string, values: Readonly<Record<string, Value>> = {}): [string, Value][] {
	if (Object.prototype.toString.call(values) === '[object Object]') return Object.entries(values);
	throw new TypeError(`The ${option} of sandbox() must be an object, by name, not ${show(values)}.`);
}

function checkStub(name: string, stub: Stub): void {
	if (/^\.{0,2}$|[\\/]/.test(name)) throw new TypeError(`A stub takes the name of a program, not ${show(name)}.`);
	if (typeof stub === 'string') return;
	checkKeys(`The stub ${show(name)}`, stub, ['stdout', 'stderr', 'exitCode']);
	const { stdout = '', stderr = '', exitCode = 0 } = stub;
	if (typeof stdout === 'string' && typeof stderr === 'string' && exitCode === (exitCode & 0xff)) return;
	throw new TypeError(`The stub ${show(name)} takes text, and an exit code from 0 to 255, not ${show(stub)}.`);
}
