import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { createUnframer, frame } from '../src/messages/frames.ts';
import { quoteFor } from '../src/quoting/quote.ts';
import { check, textOf } from './properties.ts';
import { windowsWith } from './windows-machine.ts';

const args = fc.array(textOf([...'a "\\&|<>^()!,;=*:\té']), { maxLength: 4 });

/** One pass of cmd over a line, by its documented rules: takes the carets out, and throws at a live operator. */
function readAsCmd(line: string): string {
	return line.replace(/"[^"]*"?|\^(.)|([&|<>()])/g, (token, escaped, operator) => {
		if (operator) throw new Error(`${operator} is live in ${line}`);
		return escaped ?? token;
	});
}

/** The arguments in a command line, by the documented rules of Microsoft's C runtime. */
function readAsProgram(line: string): string[] {
	const words: string[] = [];
	let word: string | undefined;
	let isQuoted = false;
	for (let rest = `${line} `; rest !== ''; ) {
		const [token = '', slashes] = /^(\\*)"|^./.exec(rest) ?? [];
		rest = rest.slice(token.length);
		if (!isQuoted && /^[ \t]$/.test(token)) {
			if (word !== undefined) words.push(word);
			word = undefined;
			continue;
		}
		word = (word ?? '') + (slashes?.slice(0, slashes.length >> 1) ?? token);
		if (slashes === undefined) continue;
		if (slashes.length % 2 === 1) word += '"';
		else if (isQuoted && rest.startsWith('"')) [word, rest] = [`${word}"`, rest.slice(1)];
		else isQuoted = !isQuoted;
	}
	return words;
}

const lineOf = (file: string, texts: string[], options = {}): string =>
	(
		windowsWith({ [file]: '' })
			.requestFor(file, texts, options)
			.args.at(-1) as string
	).slice(1, -1);

test('arguments come through a batch file unchanged, though cmd reads them twice', () => {
	check(
		fc.property(args, (texts) => {
			assert.equal(readAsProgram(readAsCmd(readAsCmd(lineOf('C:\\a b\\c.cmd', texts)))), ['C:\\a b\\c.cmd', ...texts]);
		}),
	);
});

test('values quoted for cmd come through unchanged, to an executable or through a batch file', () => {
	check(
		fc.property(args, (texts) => {
			const once = readAsCmd(texts.map((text) => quoteFor('cmd', text)).join(' '));
			assert.equal(readAsProgram(once), texts);
			assert.equal(readAsProgram(readAsCmd(once)), texts);
		}),
	);
});

test('arguments come through the redirection of stderr unchanged', () => {
	check(
		fc.property(args, (texts) => {
			const line = lineOf('C:\\c.exe', texts, { stderr: 'stdout' }).replace(/ 2>&1$/, '');
			assert.equal(readAsProgram(readAsCmd(line)), ['C:\\c.exe', ...texts]);
		}),
	);
});

test('a frame is laid out as libuv expects', () => {
	assert.equal([...frame(new Uint8Array(258)).subarray(0, 16)], [1, 0, 0, 0, 0, 0, 0, 0, 2, 1, 0, 0, 0, 0, 0, 0]);
});

test('frames are read back however they are cut', () => {
	check(
		fc.property(fc.tuple(fc.array(fc.uint8Array()), fc.integer({ min: 1, max: 40 })), ([messages, size]) => {
			const stream = Buffer.concat(messages.map(frame));
			const unframe = createUnframer();
			const data: number[] = [];
			for (let start = 0; start < stream.length; start += size)
				data.push(...unframe(stream.subarray(start, start + size)));
			assert.equal(data, [...Buffer.concat(messages)]);
		}),
	);
});

test('a plain line is refused at its first byte', () => {
	assert.throws(() => createUnframer()(Buffer.from('1')), /ipc: "stdio"/);
});

test.run();
