import { Screen } from '../screen/screen.ts';
import { show } from '../text/show.ts';
import { type CallSite, fileOf } from './call-site.ts';
import type { CommandOptions, Context } from './context.ts';
import type { Middleware } from './middleware.ts';
import { expectStart } from './neglect.ts';
import { perform } from './perform.ts';
import { findProgramFiles } from './program.ts';
import type { Session } from './session.ts';
import type { Step, Work } from './steps.ts';
import { Workplace } from './workplace.ts';

/** What the calls of a chain add up to, and the one run of it. */
export class Plan {
	readonly workplace: Workplace;
	readonly #session: Session;
	readonly #steps: Step[] = [];
	readonly #middleware: Middleware[] = [];
	#noteStart: (() => void) | undefined;
	#outcome: Promise<Context> | undefined;

	constructor(session: Session) {
		this.#session = session;
		this.workplace = new Workplace(session);
	}

	get hasStarted(): boolean {
		return this.#outcome !== undefined;
	}

	setCommand(cmdType: Context['cmdType'], [cmd, ...cmdArgs]: string[], options: CommandOptions, site: CallSite): void {
		const { context } = this.#session;
		if (context.cmd !== undefined) throw new TypeError('A chain tests one command. Run others with shell().');
		Object.assign(context, { cmd, cmdType, cmdArgs, cmdOpts: { ...options } });
		const run = (session: Session) => {
			this.workplace.confirm();
			session.start();
		};
		this.addStep(cmdType, cmdArgs.length === 0 ? [cmd] : [cmd, cmdArgs], { kind: 'command', run }, site);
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
			snapshots: this.#steps.flatMap(({ snapshot }) => snapshot ?? []),
			hasSetUp: position > 0 || this.#middleware.length > 0,
		});
		let failure: { readonly error: unknown } | undefined;
		try {
			if (this.#steps.some(({ needsScreen }) => needsScreen)) await attachScreen(session);
			this.workplace.prepare(findValuables);
			await perform(session, this.#steps, this.#middleware);
			return session.context;
		} catch (error) {
			failure = { error };
			throw error;
		} finally {
			await session.scope.close();
			this.workplace.release(failure);
		}
	}
}

/** A chain that looks at the screen has a terminal, whether or not it asked for one. */
async function attachScreen(session: Session): Promise<void> {
	const { context, settings } = session;
	const terminal = settings.terminal || context.cmdOpts.terminal || true;
	session.settings = { ...settings, terminal };
	session.screen = await Screen.open(terminal === true ? {} : terminal, (answer) => context.proc.stdin?.write(answer));
}
