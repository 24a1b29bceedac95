// The inputs that a runtime cannot hand to a program. The system's shell opens those, and then starts the program.
import { backend } from 'polyspawn';
import type { Shell } from '../state/shell.ts';
import { hasSystemShell } from '../system/host.ts';
import { quote } from '../system/text.ts';
import type { Launch } from './launch.ts';
import type { Wiring } from './wiring.ts';

const NAMES_STDIN = /(^|[=@:])\/dev\/(stdin|fd\/0)$/;

/** The command that starts a program with its inputs in place. Mostly that is the program itself. */
export function withInputs(
	shell: Shell,
	file: string,
	args: readonly string[],
	wiring: Wiring,
): Pick<Launch, 'file' | 'args' | 'isIndirect'> {
	const needsPipe = opensSocket(shell, args, wiring);
	if (wiring.namedPipes.size === 0 && !needsPipe) return { file, args, isIndirect: false };
	// Opening for both directions first keeps the second opening from waiting for a writer that has finished.
	const openings = [...wiring.namedPipes].map(
		([descriptor, path]) => `9<>${quote(path)} ${descriptor}<${quote(path)} 9>&-`,
	);
	const script = `${needsPipe ? 'command -p cat | ' : ''}exec "$@" ${openings.join(' ')}`;
	return { file: '/bin/sh', args: ['-c', script, 'sh', file, ...args], isIndirect: needsPipe };
}

/** Whether a program is told to read `/dev/stdin` while that is a socket, which cannot be opened by name. */
const opensSocket = ({ runtime }: Shell, args: readonly string[], { stdio }: Wiring): boolean =>
	runtime.isReal &&
	!backend.capabilities.realPipes &&
	typeof stdio[0] === 'object' &&
	args.some((argument) => NAMES_STDIN.test(argument)) &&
	hasSystemShell();
