import { type AbortSignalLike, raw, run, runSync } from 'polyspawn';
import { typeOf } from '../expect.js';

declare const cancelSignal: AbortSignalLike;
declare const maybe: string | undefined;
declare function chunks(): AsyncGenerator<string>;
declare function slowly(line: string): AsyncGenerator<string>;
declare function bytes(chunk: Uint8Array): Generator<Uint8Array>;

run('a', { cancelSignal, cleanup: 'always', drainTimeout: 1, delimiter: '\0', redact: ['b'], quote: false });
run('a', { cwd: maybe, env: { A: maybe }, killSignal: 9, forceKillAfterDelay: false, ipc: 'stdio' });
run('a', {
	stdin: chunks(),
	stdout: [slowly, { file: 'log', append: true }],
	stderr: { transform: bytes, binary: true },
});
run('a', { stdin: [['b', 'c'], new Uint8Array(), new Set(['d']), 'pipe'] });
run('a', { maxBuffer: { stdout: 1, fd3: 2, ipc: 3 }, verbose: { stderr: 'full' } });
runSync('a', { killDescendants: true, forceKillAfterDelay: 1, drainTimeout: 1, stdout: bytes });
run('a', {
	verbose(line, event) {
		typeOf(line).is<string>();
		typeOf(event.timestamp).is<Date>();
	},
});

run('a', [raw('*')], { shell: true });
run`a ${'b'} ${1} ${raw('*')} ${await run`c`} ${['d', 2, runSync`e`]}`;
// @ts-expect-error it has to be awaited
run`a ${run`b`}`;
// @ts-expect-error it would become the word "undefined"
run`a ${maybe}`;
// @ts-expect-error only raw() makes raw text
run('a', [{ text: '*' }]);
// @ts-expect-error arguments are an array
run('a', 'b');

// @ts-expect-error no such option
run('a', { timeOut: 1 });
// @ts-expect-error a number
run('a', { timeout: '1s' });
// @ts-expect-error no such encoding
run('a', { encoding: 'utf9' });
// @ts-expect-error names are upper case
run('a', { killSignal: 'sigterm' });
// @ts-expect-error text goes in `input`
run('a', { stdin: 'text' });
// @ts-expect-error no such keyword
run('a', { stdin: ['inherit', 'pip'] });
// @ts-expect-error an input on an output
run('a', { stdout: new Uint8Array() });
// @ts-expect-error only stderr joins stdout
run('a', { stdout: 'stdout' });
// @ts-expect-error the channel starts at descriptor 3
run('a', { stdio: ['ipc', 'pipe', 'pipe'] });
// @ts-expect-error a transform is a generator
run('a', { stdout: (line: string) => line });
// @ts-expect-error the same type for each output
run('a', { lines: { fd3: 'yes' } });

// @ts-expect-error needs an event loop
runSync('a', { timeout: 1, cancelSignal });
// @ts-expect-error needs an event loop
runSync('a', { timeout: 1, ipc: true });
// @ts-expect-error needs an event loop
runSync('a', { timeout: 1, terminal: true });
// @ts-expect-error needs an event loop
runSync('a', { stdin: chunks() });
// @ts-expect-error needs an event loop
runSync('a', { stdout: slowly });
