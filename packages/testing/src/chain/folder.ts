import fs from 'node:fs';
import { kindOf, list, makeFolder } from '../files/entries.ts';
import { checkDeletable, holds } from '../files/guard.ts';
import { remove } from '../files/remove.ts';
import { randomName } from '../files/temporary.ts';
import { warn } from '../host/print.ts';
import type { ProgramFiles } from './program.ts';

/** What `cwd()` may do to its folder. */
export interface FolderOptions {
	/** Delete the folder, with all in it, and create it anew before the chain runs. */
	readonly init?: boolean;
	/** Delete the folder after the chain, pass or fail. Without `init`, it has to be missing or empty at the start. */
	readonly clean?: boolean;
}

/** What `init` and `clean` must not destroy. */
export interface Valuables {
	readonly testFile: string | undefined;
	readonly programFiles: ProgramFiles;
	readonly snapshots: readonly string[];
	/** Steps run before the command, and may be what puts the program there. */
	readonly hasSetUp: boolean;
}

/** A folder that `cwd()` named, from before the first step until after the last. */
export class Folder {
	readonly #path: string;
	readonly #clean: boolean | undefined;
	/** Where the old content waits until the chain has shown that it makes the program anew. */
	#aside: ({ readonly path: string } & ProgramFiles) | undefined;
	#hasStarted = false;

	constructor(folder: string, { init, clean }: FolderOptions, findValuables: () => Valuables) {
		this.#path = folder;
		this.#clean = clean;
		if (!init && !clean) return;
		checkDeletable(folder);
		const valuables = findValuables();
		// It would be written anew in every run, and so never be compared.
		const snapshot = valuables.snapshots.find((file) => holds(folder, file));
		if (snapshot !== undefined) throw this.#refusal("this test's snapshot", snapshot);
		if (init) this.#empty(valuables);
		else checkCleanable(folder);
		makeFolder(folder);
	}

	/** Called just before the command starts. */
	confirm(): void {
		const lost = this.#aside?.first.find(isLost);
		if (lost !== undefined) throw this.#refusal('the program under test', lost);
		this.#hasStarted = true;
		if (this.#aside?.later.length === 0) this.#dropAside();
	}

	/** Called once the chain has ended. */
	release(): void {
		const lost = this.#hasStarted ? this.#aside?.later.find(isLost) : undefined;
		if (this.#hasStarted && lost === undefined) this.#dropAside();
		if (this.#clean || this.#aside) remove(this.#path);
		if (this.#aside) fs.renameSync(this.#aside.path, this.#path);
		if (lost !== undefined) warn(`${this.#path} was put back after init: it holds the program under test, ${lost}.`);
	}

	#dropAside(): void {
		if (this.#aside) remove(this.#aside.path);
		this.#aside = undefined;
	}

	#empty({ testFile, programFiles, hasSetUp }: Valuables): void {
		if (testFile !== undefined && holds(this.#path, testFile)) throw this.#refusal('this test', testFile);
		const isHeld = (file: string) => holds(this.#path, file);
		const [first, later] = [programFiles.first.filter(isHeld), programFiles.later.filter(isHeld)];
		if (first[0] !== undefined && !hasSetUp) throw this.#refusal('the program under test', first[0]);
		if (first.length + later.length === 0) {
			remove(this.#path);
		} else {
			this.#aside = { path: randomName(`${this.#path}.old-`), first, later };
			fs.renameSync(this.#path, this.#aside.path);
		}
	}

	#refusal(what: string, file: string): Error {
		return new Error(`Refusing to delete ${this.#path}: it holds ${what}, ${file}.`);
	}
}

const isLost = (file: string): boolean => kindOf(file) !== 'file';

function checkCleanable(folder: string): void {
	const kind = kindOf(folder);
	if (kind === 'missing' || (kind === 'folder' && list(folder).length === 0)) return;
	throw new Error(`Refusing to clean ${folder}: it holds what the test did not create. Add init: true to delete that.`);
}
