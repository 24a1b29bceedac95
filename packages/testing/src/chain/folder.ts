import fs from 'node:fs';
import { kindOf, list, makeFolder } from '../files/entries.ts';
import { checkDeletable, holds } from '../files/guard.ts';
import { remove } from '../files/remove.ts';
import { randomName } from '../files/temporary.ts';

/** What `cwd()` may do to its folder. */
export interface FolderOptions {
	/** Delete the folder, with all in it, and create it anew before the chain runs. */
	readonly init?: boolean;
	/** Delete the folder after the chain, pass or fail. Without `init`, it has to be missing or empty at the start. */
	readonly clean?: boolean;
}

/** What `init` must not destroy. */
export interface Valuables {
	readonly testFile: string | undefined;
	readonly programFiles: readonly string[];
	/** Steps run before the command, and may be what puts the program there. */
	readonly hasSetUp: boolean;
}

/** A folder that `cwd()` named, from before the first step until after the last. */
export class Folder {
	readonly #path: string;
	readonly #clean: boolean | undefined;
	/** Where the old content waits until the set-up has shown that it makes the program anew. */
	#aside: { readonly path: string; readonly programFiles: readonly string[] } | undefined;

	constructor(folder: string, { init, clean }: FolderOptions, findValuables: () => Valuables) {
		this.#path = folder;
		this.#clean = clean;
		if (init) this.#empty(findValuables());
		else if (clean) checkCleanable(folder);
		if (init || clean) makeFolder(folder);
	}

	/** Called just before the command starts. */
	confirm(): void {
		if (!this.#aside) return;
		const lost = this.#aside.programFiles.find((file) => kindOf(file) !== 'file');
		if (lost !== undefined) throw this.#refusal('the program under test', lost);
		remove(this.#aside.path);
		this.#aside = undefined;
	}

	/** Called once the chain has ended. */
	release(): void {
		if (this.#clean || this.#aside) remove(this.#path);
		if (this.#aside) fs.renameSync(this.#aside.path, this.#path);
	}

	#empty({ testFile, programFiles, hasSetUp }: Valuables): void {
		checkDeletable(this.#path);
		if (testFile !== undefined && holds(this.#path, testFile)) throw this.#refusal('this test', testFile);
		const atRisk = programFiles.filter((file) => holds(this.#path, file));
		if (atRisk[0] === undefined) {
			remove(this.#path);
		} else if (hasSetUp) {
			this.#aside = { path: randomName(`${this.#path}.old-`), programFiles: atRisk };
			fs.renameSync(this.#path, this.#aside.path);
		} else {
			throw this.#refusal('the program under test', atRisk[0]);
		}
	}

	#refusal(what: string, file: string): Error {
		return new Error(`Refusing to delete ${this.#path}: it holds ${what}, ${file}.`);
	}
}

function checkCleanable(folder: string): void {
	checkDeletable(folder);
	const kind = kindOf(folder);
	if (kind === 'missing' || (kind === 'folder' && list(folder).length === 0)) return;
	throw new Error(`Refusing to clean ${folder}: it holds what the test did not create. Add init: true to delete that.`);
}
