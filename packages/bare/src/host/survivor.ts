import { bare, fs, ignore } from '../runtime.ts';
import { launch } from '../spawn/launch.ts';
import { files } from './files.ts';
import { reportInterrupts } from './witness.ts';

/**
 * Reads `add ID WORDS`, `drop ID` and `interrupted` until its input ends with this process, and then runs the script
 * with each list of words that is left.
 */
const SURVIVOR = `
PATH=/usr/bin:/bin script=$1 ids=' '
while read -r verb id words; do
	case $verb in
		interrupted) export POLYSPAWN_INTERRUPTED=1 ;;
		add) unset POLYSPAWN_INTERRUPTED; ids="$ids$id "; eval "call$id=\\$words" ;;
		drop) ids="\${ids%% $id *} \${ids#* $id }"; unset "call$id" ;;
	esac
done
for id in $ids; do
	eval "words=\\$call$id"
	eval "set -- $words"
	/bin/sh -c "$script" polyspawn-watcher "$@" &
done`;

/** One idle shell that waits for this process to end, and the calls that it then has to make. */
class Survivor {
	readonly #script: string;
	readonly #calls = new Map<number, string>();
	#count = 0;
	#input: number | undefined;

	constructor(script: string) {
		this.#script = script;
		// A thread's descriptors stay open after it.
		if (!bare.Thread.isMainThread) bare.on('exit', () => this.#hangUp());
	}

	add(args: readonly string[]): () => void {
		const id = ++this.#count;
		const line = `add ${id} ${args.map((each) => `'${each.replaceAll("'", "'\\''")}'`).join(' ')}\n`;
		if (!this.#tell(line)) this.#start(line);
		this.#calls.set(id, line);
		return () => void (this.#calls.delete(id) && this.#tell(`drop ${id}\n`));
	}

	/** The write blocks, so that the shell knows even if this process is killed next. */
	#tell(lines: string): boolean {
		if (this.#input === undefined) return false;
		try {
			files.write(this.#input, Buffer.from(lines));
			return true;
		} catch {
			this.#hangUp(); // Somebody has ended it.
			return false;
		}
	}

	#start(line: string): void {
		const [output, input]: [number, number] = require('bare-pipe').pipe();
		this.#input = input;
		try {
			const shell = launch(
				{
					file: '/bin/sh',
					// In the background it is no child of this process, which Bare would wait for.
					args: ['-c', `exec 3<&0; { ${SURVIVOR}\n} <&3 3<&- &`, 'polyspawn-survivor', this.#script],
					cwd: '/',
					env: { inherit: false, variables: {} },
					stdio: [{ type: 'inherit', descriptor: output }, { type: 'ignore' }, { type: 'ignore' }],
					// In a session of its own, it outlives whatever is sent to this process's group.
					detached: true,
				},
				ignore,
			);
			shell.unref();
			reportInterrupts(input);
		} catch (error) {
			this.#hangUp();
			throw error;
		} finally {
			fs.closeSync(output);
		}
		this.#tell([...this.#calls.values(), line].join(''));
	}

	#hangUp(): void {
		if (this.#input !== undefined) fs.closeSync(this.#input);
		this.#input = undefined;
	}
}

const survivors = new Map<string, Survivor>();

/**
 * `Host.runAfterDeath`. An uncaught error aborts Bare with no event, and a hook cannot tell whether the application
 * handles a signal itself. So the children are ended from outside.
 */
export function runAfterDeath(script: string, args: readonly string[]): () => void {
	const survivor = survivors.get(script) ?? new Survivor(script);
	survivors.set(script, survivor);
	return survivor.add(args);
}
