import path from 'node:path';
import { show } from '../text/show.ts';
import { type CallSite, fileOf } from './call-site.ts';
import type { CommandOptions, Context } from './context.ts';
import { Folder, type FolderOptions } from './folder.ts';
import type { Middleware } from './middleware.ts';
import { expectStart } from './neglect.ts';
import { perform } from './perform.ts';
import { findProgramFiles } from './program.ts';
import type { Session } from './session.ts';
import type { Step, Work } from './steps.ts';

/** What the calls of a chain add up to, and the one run of it. */
export class Plan {
	readonly #session: Session;
	readonly #steps: Step[] = [];
	readonly #middleware: Middleware[] = [];
	readonly #wantedFolders: [string, FolderOptions][] = [];
	readonly #folders: Folder[] = [];
	#noteStart: (() => void) | undefined;
	#outcome: Promise<Context> | undefined;

	constructor(session: Session) {
		this.#session = session;
	}

	get hasStarted(): boolean {
		return this.#outcome !== undefined;
	}

	setCommand(cmdType: Context['cmdType'], [cmd, ...cmdArgs]: string[], options: CommandOptions, site: CallSite): void {
		const { context } = this.#session;
		if (context.cmd !== undefined) throw new TypeError('A chain tests one command. Run others with shell().');
		Object.assign(context, { cmd, cmdType, cmdArgs, cmdOpts: { ...options } });
		const run = (session: Session) => {
			for (const folder of this.#folders) folder.confirm();
			session.start();
		};
		this.addStep(cmdType, cmdArgs.length === 0 ? [cmd] : [cmd, cmdArgs], { kind: 'command', run }, site);
	}

	setFolder(folder: string, options: FolderOptions): void {
		const absolute = path.resolve(folder);
		this.#session.context.cwd = absolute;
		this.#wantedFolders.push([absolute, options]);
	}

	addStep(method: string, values: readonly unknown[], work: Work, site: CallSite): void {
		const label = `${method}(${values.flatMap((value) => (value === undefined ? [] : show(value))).join(', ')})`;
		this.#steps.push({ ...work, label, site });
		this.#noteStart ??= expectStart(site);
	}

	addMiddleware(middleware: Middleware): void {
		this.#middleware.push(middleware);
	}

	/** Starts the run, unless it has been started. It settles once no process of it is left. */
	start(): Promise<Context> {
		this.#noteStart?.();
		this.#outcome ??= Promise.resolve().then(() => this.#run());
		return this.#outcome;
	}

	async #run(): Promise<Context> {
		const session = this.#session;
		const position = this.#steps.findIndex(({ kind }) => kind === 'command');
		const command = this.#steps[position];
		if (command === undefined) throw new TypeError('The chain has no command. Call spawn() or fork().');
		const findValuables = () => ({
			testFile: fileOf(command.site),
			programFiles: findProgramFiles(session.context),
			hasSetUp: position > 0 || this.#middleware.length > 0,
		});
		try {
			for (const [folder, options] of this.#wantedFolders)
				this.#folders.push(new Folder(folder, options, findValuables));
			await perform(session, this.#steps, this.#middleware);
			return session.context;
		} finally {
			await session.scope.close();
			for (const folder of this.#folders.reverse()) folder.release();
		}
	}
}
