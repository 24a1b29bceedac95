import path from 'node:path';
import { show } from '../text/show.ts';
import type { CommandOptions, Context } from './context.ts';
import type { CallSite } from './failure.ts';
import { type FolderOptions, prepareFolder } from './folder.ts';
import { type Middleware, runMiddleware } from './middleware.ts';
import { runSteps } from './schedule.ts';
import type { Session } from './session.ts';
import type { Step, Work } from './steps.ts';

/** What the calls of a chain add up to, and the one run of it. */
export class Plan {
	readonly #session: Session;
	readonly #autoWait: boolean;
	readonly #steps: Step[] = [];
	readonly #middleware: Middleware[] = [];
	readonly #folders: [string, FolderOptions][] = [];
	#outcome: Promise<Context> | undefined;

	constructor(session: Session, autoWait: boolean) {
		this.#session = session;
		this.#autoWait = autoWait;
	}

	get hasStarted(): boolean {
		return this.#outcome !== undefined;
	}

	setCommand(cmdType: Context['cmdType'], [cmd, ...cmdArgs]: string[], options: CommandOptions, site: CallSite): void {
		const { context } = this.#session;
		if (context.cmd !== undefined) throw new TypeError('A chain tests one command. Run others with shell().');
		Object.assign(context, { cmd, cmdType, cmdArgs, cmdOpts: { ...options } });
		const written = cmdArgs.length === 0 ? [cmd] : [cmd, cmdArgs];
		this.addStep(cmdType, written, { kind: 'command', run: (session) => session.start() }, site);
	}

	setFolder(folder: string, options: FolderOptions): void {
		const absolute = path.resolve(folder);
		this.#session.context.cwd = absolute;
		this.#folders.push([absolute, options]);
	}

	addStep(method: string, values: readonly unknown[], work: Work, site: CallSite): void {
		const label = `${method}(${values.flatMap((value) => (value === undefined ? [] : show(value))).join(', ')})`;
		this.#steps.push({ ...work, label, site });
	}

	addMiddleware(middleware: Middleware): void {
		this.#middleware.push(middleware);
	}

	/** Starts the run, unless it has been started. It settles once no process of it is left. */
	start(): Promise<Context> {
		this.#outcome ??= Promise.resolve().then(() => this.#run());
		return this.#outcome;
	}

	async #run(): Promise<Context> {
		const session = this.#session;
		const tidyUps: (() => void)[] = [];
		try {
			for (const [folder, options] of this.#folders) tidyUps.push(prepareFolder(folder, options));
			await runMiddleware(this.#middleware, session.context, () => runSteps(session, this.#steps, this.#autoWait));
			return session.context;
		} finally {
			await session.scope.close();
			for (const tidyUp of tidyUps) tidyUp();
		}
	}
}
