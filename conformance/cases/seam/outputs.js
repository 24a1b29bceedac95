import { assert, fileNeeds, test } from '#harness';
import { expect, readAll, settled, sizeOf, slotsUpTo, start, startSync, testBothWays } from './_direct.js';

// A runtime often has other code for stderr than for stdout, and other code again above them.

fileNeeds('posix');

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);

for (const descriptor of [1, 2, 3]) {
	const name = `descriptor ${descriptor}`;
	const needs = descriptor > 2 ? ['extraDescriptors'] : [];
	const stdio = slotsUpTo(descriptor);
	const writing = (sh, source, ...args) => sh(`exec >&${descriptor}; ${source}`, ...args);
	const startWriting = ({ backend, sh }, source, ...args) => {
		const { handle, stdin } = start(backend, writing(sh, source, ...args), { stdio });
		return { handle, stdin, source: handle.stdio[descriptor].source };
	};

	testBothWays(`${name} carries all of a large output`, needs, async ({ finish, sh }) => {
		const { output } = await finish(writing(sh, 'head -c 1200000 /dev/zero'), { stdio });
		const sizes = stdio.map((_, each) => sizeOf(output[each] ?? []));
		const expected = stdio.map((_, each) => (each === descriptor ? 1_200_000 : 0));
		expect(sizes, expected, `Output on ${name} was cut short, or went to another descriptor.`);
	});

	testBothWays(`${name} carries every byte value unchanged`, needs, async ({ finish, sh, files }) => {
		const { output } = await finish(writing(sh, 'cat "$1"', files.write('bytes', EVERY_BYTE)), { stdio });
		assert.ok(output[descriptor].every(ArrayBuffer.isView), `The output of ${name} is not a Uint8Array.`);
		const bytes = output[descriptor].flatMap((chunk) => [...chunk]);
		expect(bytes, [...EVERY_BYTE], `The bytes of ${name} were changed, as if they had been taken for text.`);
	});

	testBothWays(`${name} is read to its end, which may come after the exit`, needs, async ({ finish, sh, text }) => {
		const { output } = await finish(writing(sh, 'printf a; (sleep 0.2; printf b) &'), { stdio });
		expect(text(output[descriptor]), 'ab', `The exit cut off ${name}, which a descendant still held.`);
	});

	test(`${name} delivers a chunk without waiting for more, and keeps it intact`, needs, async (context) => {
		const { stdin, source } = startWriting(context, 'printf a; read -r _; printf b');
		const first = await source.read();
		await stdin.end();
		expect(context.text([first, ...(await readAll(source))]), 'ab', 'A later read overwrote a chunk.');
	});

	test(`${name} keeps what was written before the exit until it is read`, needs, async (context) => {
		const { handle, source } = startWriting(context, 'printf kept');
		await handle.exited;
		await context.delay(20);
		expect(context.text(await readAll(source)), 'kept', `What was unread on ${name} was dropped at the exit.`);
	});

	test(`${name} stalls the child while it is not read`, ['backpressure', ...needs], async (context) => {
		const fill = 'head -c 1500000 /dev/zero';
		const { handle, source } = startWriting(context, `${fill}; : >"$1"`, context.path('finished'));
		await source.read();
		for (let round = 0; round < 2; round++) await readAll(startWriting(context, fill).source);
		assert.not(context.files.exists('finished'), `The child wrote 1500000 bytes to ${name} that nobody asked for.`);
		await source.close();
		await handle.exited;
	});

	test(`closing ${name} settles its read, and ends its writer`, needs, async (context) => {
		const { handle, stdin, source } = startWriting(context, 'read -r _; exec yes');
		const read = settled(() => source.read());
		await source.close();
		await read;
		await stdin.end();
		assert.is.not((await handle.exited).code, 0);
	});

	test(`spawnSync: maxBytes binds ${name}`, ['syncLimits', ...needs], ({ backend, sh }) => {
		const maxBytes = stdio.map((_, each) => (each === descriptor ? 10 : 1e8));
		const command = writing(sh, 'head -c 1000 /dev/zero; exec sleep 600');
		const { output, timedOut } = startSync(backend, command, { stdio, maxBytes, timeout: 10_000, limited: true });
		expect(
			[Boolean(timedOut), output[descriptor].length > 10],
			[false, true],
			`maxBytes[${descriptor}] ended nothing.`,
		);
	});
}

testBothWays('both outputs are read at once, while the input is written', [], async ({ finish, sh }) => {
	const source = 'head -c 400000 /dev/zero >&2; head -c 400000 /dev/zero; cat';
	const { output } = await finish(sh(source), { input: [new Uint8Array(400_000)] });
	expect(
		[sizeOf(output[1]), sizeOf(output[2])],
		[800_000, 400_000],
		'Bytes were lost while all three pipes were full.',
	);
});

for (const descriptor of [0, 3]) {
	const needs = descriptor > 2 ? ['extraDescriptors'] : [];
	const stdio = slotsUpTo(descriptor, 'input');
	const inputOf = (bytes) => stdio.map((_, each) => (each === descriptor ? bytes : undefined));

	testBothWays(`descriptor ${descriptor} takes exactly the bytes of a view`, needs, async ({ finish, sh }) => {
		const view = Uint8Array.from([1, ...EVERY_BYTE, 1]).subarray(1, -1);
		const { output } = await finish(sh(`cat <&${descriptor}`), { stdio, input: inputOf(view) });
		const bytes = output[1].flatMap((chunk) => [...chunk]);
		expect(bytes, [...EVERY_BYTE], "The input was taken for text, or the view's whole buffer was written.");
	});

	testBothWays(`descriptor ${descriptor} ends when its input is empty, or left unread`, needs, async (context) => {
		const { finish, printed, sh } = context;
		const empty = { stdio, input: inputOf(new Uint8Array()) };
		expect(await printed(sh(`cat <&${descriptor}; echo ended`), empty), 'ended\n', 'An empty input is not empty.');
		const { status } = await finish(sh('exit 3'), { stdio, input: inputOf(new Uint8Array(1_000_000)) });
		expect(status.code, 3, 'Input that the child left unread changed its status.');
	});
}

testBothWays('an ignored slot is the null device, not a closed descriptor', [], async ({ finish, sh }) => {
	const stdio = [{ type: 'ignore' }, { type: 'ignore' }, { type: 'ignore' }];
	const { status } = await finish(sh('cat || exit 10; echo a || exit 11; echo a >&2 || exit 12'), { stdio });
	expect(status.code, 0, `The child could not use its descriptor ${status.code - 10}.`);
});

testBothWays('a slot keeps its number after one that is ignored', ['extraDescriptors'], async (context) => {
	const stdio = [...slotsUpTo(3, 'ignore'), { type: 'output' }];
	const { output } = await context.finish(context.sh('printf a >&4'), { stdio });
	expect(context.text(output[4] ?? []), 'a', 'The slots after an ignored one were moved down.');
});
