import { type NamedCommand, run, runAll, runSync, splitArguments, type Usage } from 'polyspawn';
import { typeOf } from '../expect.js';

typeOf(await run`a`.text()).is<string>();
typeOf(await run({ encoding: 'buffer' })`a`.text()).is<string>();
typeOf(await run`a`.pipe`b`.lines()).is<string[]>();
typeOf(await run`a`.bytes()).is<Uint8Array>();
typeOf(await run`a`.json()).is<unknown>();
typeOf(await run`a`.json<{ id: number }>()).is<{ id: number }>();
for await (const line of run`a`.iterable({ killOnBreak: true })) typeOf(line).is<string>();

const limits = { successCodes: [0, 1], idleTimeout: 1000, maxMemory: 1e9, forwardSignals: true } as const;
typeOf((await run('a', limits)).usage).is<Usage | undefined>();
runSync('a', { successCodes: [1] });
// @ts-expect-error nothing can watch a synchronous run
runSync('a', { idleTimeout: 1000 });
// @ts-expect-error codes are numbers
run('a', { successCodes: ['1'] });

const server: NamedCommand = { name: 'server', command: ['node', 'server.js'], env: { PORT: '1' } };
await runAll([server, 'a b'], { output: 'prefixed', progress: true, stopOn: 'exit' });
// @ts-expect-error there is no such display
runAll(['a'], { output: 'raw' });

typeOf(splitArguments(['rm', '--'], ['a', 'b'])).is<string[][]>();
await runAll(splitArguments('rm', ['a']));
