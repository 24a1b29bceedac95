// RxJS is only a development dependency, so this file is left out of the published kit.
// Its CommonJS build cannot be pruned, and would be a quarter of the bundle that every worker loads.
import { assert, test } from '#harness';
import {
	firstValueFrom,
	from,
	interval,
	lastValueFrom,
	map,
	of,
	retry,
	take,
	toArray,
} from '../../node_modules/rxjs/dist/esm/index.js';

test('from() takes what observe() gives', async ({ observe, fixture }) => {
	const chunks = await lastValueFrom(from(observe(...fixture('out:a'))).pipe(toArray()));
	assert.equal(chunks, [{ source: 'stdout', text: 'a' }]);
});

test('retry() runs the command anew, and then passes the failure on', async (context) => {
	const { observe, fixture, files, path, rejects } = context;
	const observable = observe(...fixture('out:a', 'exit:2'), { stdout: { file: path('log'), append: true } });
	await rejects(lastValueFrom(from(observable).pipe(retry(2))), { exitCode: 2 });
	assert.is(files.read('log'), 'aaa');
});

test('taking the first value ends the tree', ['linux'], async ({ observe, sh, waitUntilGone }) => {
	const { text } = await firstValueFrom(from(observe(...sh('sleep 600 & echo $$ $!; wait'))));
	const pids = text.split(' ').map(Number);
	assert.is(pids.length, 2);
	await Promise.all(pids.map(waitUntilGone));
});

test('an RxJS Observable is taken as stdin', async ({ run, observe, fixture }) => {
	const read = async (stdin) => (await run(...fixture('cat'), { stdin })).stdout;
	assert.is(await read(of('a', 'b')), 'ab');
	assert.is(await read(interval(1).pipe(take(3), map(String))), '012');
	assert.is(await read(from(observe(...fixture('err:a'))).pipe(map(({ text }) => text))), 'a');
});
