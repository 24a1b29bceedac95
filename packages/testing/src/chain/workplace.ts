import path from 'node:path';
import { checkInside } from '../files/guard.ts';
import { warn } from '../host/print.ts';
import { Sandbox, type SandboxContent } from '../sandbox/sandbox.ts';
import { ChainError } from './failure.ts';
import { Folder, type FolderOptions, type Valuables } from './folder.ts';
import type { Session } from './session.ts';

/** Where a chain runs: what `cwd()` and `sandbox()` ask for, from before the first step until after the last. */
export class Workplace {
	readonly #session: Session;
	readonly #wanted: { readonly written: string; readonly absolute: string; readonly options: FolderOptions }[] = [];
	readonly #folders: Folder[] = [];
	#content: SandboxContent | undefined;

	constructor(session: Session) {
		this.#session = session;
	}

	useFolder(written: string, options: FolderOptions): void {
		const absolute = path.resolve(written);
		this.#session.context.cwd = absolute;
		this.#wanted.push({ written, absolute, options });
	}

	useSandbox(content: SandboxContent): void {
		if (this.#content) throw new TypeError('A chain has one sandbox.');
		this.#content = content;
	}

	prepare(findValuables: () => Valuables): void {
		if (this.#content) this.#enterSandbox(this.#content);
		else
			for (const { absolute, options } of this.#wanted)
				this.#folders.push(new Folder(absolute, options, findValuables));
	}

	/** Called just before the command starts. */
	confirm(): void {
		for (const folder of this.#folders) folder.confirm();
	}

	release(failure: { readonly error: unknown } | undefined): void {
		const { sandbox } = this.#session;
		for (const folder of this.#folders.reverse()) folder.release();
		if (!failure) sandbox?.remove();
		else if (sandbox && !(failure.error instanceof ChainError)) warn(`The sandbox is kept: ${sandbox.folder}`);
	}

	/** In a sandbox, `cwd()` names a folder inside it. */
	#enterSandbox(content: SandboxContent): void {
		const session = this.#session;
		if (this.#wanted.some(({ options }) => options.init || options.clean)) {
			throw new TypeError('A sandbox is new, and is removed afterwards, so cwd() takes no init or clean with it.');
		}
		const sandbox = new Sandbox(content, process.cwd());
		const cwd = path.resolve(sandbox.folder, this.#wanted.at(-1)?.written ?? '.');
		sandbox.guarding(() => checkInside(sandbox.folder, cwd, 'the sandbox'));
		session.sandbox = sandbox;
		session.scope.firstOnPath = [sandbox.programs];
		session.context.cwd = cwd;
	}
}
