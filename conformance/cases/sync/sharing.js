import { fileNeeds, test } from '#harness';

fileNeeds('sync');

test(
	"one of this process's descriptors takes the output, and nothing is captured",
	['sharedDescriptors'],
	async ({ run, script, has }) => {
		const parent = script(({ runSync, fixture, print }) => {
			print(String(runSync(...fixture('out:shared'), { stdout: 2 }).stdout));
		});
		has(await run(...parent), { stdout: 'undefined', stderr: 'shared' });
	},
);

test('the node option runs a script, with no channel', ['tool:node'], ({ runSync, files, has }) => {
	const file = files.write('script.cjs', 'console.log(typeof process.send)');
	has(runSync(file, { node: true }), { stdout: 'undefined', exitCode: 0 });
});

test('a transform that serializes objects ends each line', ({ runSync, fixture, has }) => {
	function* transform(object) {
		yield JSON.stringify(object);
	}
	const stdin = [[{ a: 1 }, { b: 2 }], { transform, objectMode: true }];
	has(runSync(...fixture('cat'), { stdin }), { stdout: '{"a":1}\n{"b":2}' });
});
