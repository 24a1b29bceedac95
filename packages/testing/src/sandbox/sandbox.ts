import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { backend } from 'polyspawn';
import { localFolders } from '../core.ts';
import { copyFolder } from '../files/copy.ts';
import { makeFolder, writeFile } from '../files/entries.ts';
import { checkInside } from '../files/guard.ts';
import { remove } from '../files/remove.ts';
import { makeTemporaryFolder } from '../files/temporary.ts';
import type { SandboxOptions } from './options.ts';
import { writeStub } from './stubs.ts';
import { WAYS_OUT } from './variables.ts';

/** The options, with `from` as an absolute path. */
export type SandboxContent = SandboxOptions & { readonly from?: string };

/** A temporary folder to run in, and beside it a home, a folder for temporary files, and one for programs. */
export class Sandbox {
	readonly folder: string;
	/** What goes first on `PATH`. */
	readonly programs: string;
	/** The variables of a process that runs in it. */
	readonly env: Record<string, string | undefined>;
	readonly #root = makeTemporaryFolder();
	readonly #home = path.join(this.#root, 'home');
	readonly #temporary = path.join(this.#root, 'tmp');

	/** The programs that `project` has installed stay on `PATH`. */
	constructor({ from, files = {}, stubs = {} }: SandboxContent, project: string) {
		const { host } = backend;
		const [home, temporary] = [this.#home, this.#temporary];
		this.folder = path.join(this.#root, 'work');
		this.programs = path.join(this.#root, 'bin');
		const local = [path.join(this.folder, 'node_modules', '.bin'), ...localFolders(project, host.platform)];
		this.env = {
			...Object.fromEntries(WAYS_OUT.map((name) => [name, undefined])),
			...(host.platform === 'win32' && { USERPROFILE: home, TEMP: temporary, TMP: temporary }),
			HOME: home,
			TMPDIR: temporary,
			PATH: [this.programs, ...local, host.getEnv('PATH') || []].flat().join(path.delimiter),
		};
		this.guarding(() => {
			for (const folder of [this.folder, this.programs, home, temporary]) makeFolder(folder);
			if (from !== undefined) copyFolder(from, this.folder);
			for (const [name, content] of Object.entries(files)) this.#add(name, content);
			for (const [name, stub] of Object.entries(stubs)) writeStub(this.programs, name, stub);
		});
	}

	/** Removes the sandbox if `action` throws: before anything has run in it, there is nothing to look at. */
	guarding(action: () => void): void {
		try {
			action();
		} catch (error) {
			this.remove();
			throw error;
		}
	}

	/** The text with a placeholder for each path of the sandbox, which is another in every run. */
	generalize(text: string): string {
		const places = { SANDBOX: this.folder, HOME: this.#home, TMP: this.#temporary, BIN: this.programs };
		return Object.entries(places).reduce(
			(general, [name, place]) =>
				spellingsOf(place).reduce((each, form) => each.replaceAll(form, `[${name}]`), general),
			text,
		);
	}

	/** The folder that a path starts from, and the rest of it: the home for `~/`, and otherwise `folder`. */
	anchor(location: string, folder: string): [base: string, relative: string] {
		return location.startsWith('~/') ? [this.#home, location.slice(2)] : [folder, location];
	}

	remove(): void {
		remove(this.#root);
	}

	#add(name: string, content: unknown): void {
		const [base, relative] = this.anchor(name, this.folder);
		const target = path.resolve(base, relative);
		checkInside(base, target, 'the sandbox');
		if (name.endsWith('/')) makeFolder(target);
		else writeFile(target, content);
	}
}

/** A path as it is, in JSON, and in a URL. */
function spellingsOf(place: string): string[] {
	return [JSON.stringify(place).slice(1, -1), place, String(pathToFileURL(place).href).slice('file://'.length)];
}
