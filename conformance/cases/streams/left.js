import { assert, test } from '#harness';

// A reader that is taken and then left hangs no run, and one that comes late loses nothing in silence.

const SIZE = 4_000_000;
const count = async (chunks) => {
	let length = 0;
	for await (const chunk of chunks) length += chunk.length;
	return length;
};

const READERS = {
	stdout: [(subprocess) => subprocess.stdout],
	'iterable()': [(subprocess) => subprocess.iterable({ binary: true })],
	'readable()': [(subprocess) => subprocess.readable(), 'nodeStreams'],
};

for (const [name, [take, ...needs]] of Object.entries(READERS)) {
	test(`${name} that is not read lets the run end, and still holds everything`, needs, async ({ run, fixture }) => {
		const subprocess = run(...fixture(`fill:${SIZE}`), { buffer: false });
		const reader = take(subprocess);
		await subprocess;
		assert.is(await count(reader), SIZE);
	});

	test(`${name} that is not read lets the run end after a small first chunk too`, needs, async ({ run, fixture }) => {
		const subprocess = run(...fixture('out:a', 'err:ready', 'cat', `fill:${SIZE}`), { buffer: { stdout: false } });
		const reader = take(subprocess);
		await subprocess.waitFor('ready', { from: 'stderr' });
		subprocess.stdin.end();
		await subprocess;
		assert.is(await count(reader), SIZE + 1);
	});

	test(`${name} that is left after one chunk lets a captured run end`, needs, async ({ run, fixture }) => {
		const subprocess = run(...fixture(`fill:${SIZE}`));
		await take(subprocess)[Symbol.asyncIterator]().next();
		assert.is((await subprocess).stdout.length, SIZE);
	});
}

test('a reader that starts after too much has piled up is told so', async ({ run, fixture, rejects }) => {
	// Made here, since the slowest runtime would take long to read as much.
	function* inflate() {
		const mebibyte = new Uint8Array(1024 * 1024);
		for (let index = 0; index < 70; index++) yield mebibyte;
	}
	const subprocess = run(...fixture('out:a'), { buffer: false, stdout: { transform: inflate, binary: true } });
	const readers = [subprocess.stdout, subprocess.iterable({ binary: true })];
	await subprocess;
	for (const reader of readers) await rejects(count(reader), { code: 'ERR_OUTPUT_CUT' });
});
