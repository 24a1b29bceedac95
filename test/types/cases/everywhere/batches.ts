import { isExecutable, type OutputChunk, observe, quote, retry, run, runAll, which } from 'polyspawn';
import { typeOf } from '../expect.js';

for (const result of await runAll(['a b', ['c', 'd']])) {
	typeOf(result.stdout).is<string>();
}

const results = await runAll(['a'], {
	concurrency: 2,
	lines: true,
	reject: false,
	onProgress: ({ completed }) => typeOf(completed).is<number>(),
});
for (const result of results) {
	typeOf(result.stdout).is<string[]>();
	typeOf(result.shortMessage).is<string | undefined>();
}

// @ts-expect-error a string would run each of its characters
runAll('a b');

typeOf((await retry(() => run('a', { lines: true }), { when: (_, attempt) => attempt < 2 })).stdout).is<string[]>();
typeOf(await retry((attempt) => attempt)).is<number>();
// @ts-expect-error a started subprocess cannot run again
retry(run`a`);

observe('a', ['b'], { timeout: 1 })
	.subscribe((chunk) => typeOf(chunk).is<OutputChunk>())
	.unsubscribe();

typeOf(which('a', { cwd: 'b', preferLocal: true })).is<string | undefined>();
typeOf(isExecutable('a')).is<boolean>();
typeOf(quote('a', 'pwsh')).is<string>();
// @ts-expect-error it has no bearing on the lookup
which('a', { timeout: 1 });
