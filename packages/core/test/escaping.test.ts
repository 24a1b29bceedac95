import { execFileSync, type StdioOptions } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseTemplate } from '../src/call/template.ts';
import { writeShellLine } from '../src/quoting/line.ts';
import { quoteFor } from '../src/quoting/quote.ts';
import { identifyShell } from '../src/quoting/shells.ts';
import { displayArgument } from '../src/text/display.ts';
import { awkwardText, check, host } from './properties.ts';

const INVISIBLE = /(?! )[\p{Separator}\p{Other}]/u;

/** The arguments that a real shell reads in a line. It runs in an empty folder, in case the quoting is wrong. */
function readBack(shell: string, line: string): string[] {
	const cwd = mkdtempSync(join(tmpdir(), 'polyspawn-quoting-'));
	try {
		// With a socket for its stdin, bash would read the user's start-up file.
		const stdio: StdioOptions = ['ignore', 'pipe', 'inherit'];
		const output = execFileSync(shell, ['-c', `printf '%s\\0' first ${line}`], { cwd, stdio, env: {} });
		return String(output).split('\0').slice(1, -1);
	} finally {
		rmSync(cwd, { recursive: true });
	}
}

// Starting a shell is what takes the time, so each one reads many values.
const batchOf = <Value>(value: fc.Arbitrary<Value>) => fc.array(value, { maxLength: 100, size: 'max' });
const BATCHES = 15;

/** What a template has before and after a value, and the word that the shell should make of them. */
const places = fc.constantFrom<[string, string, (value: string) => string]>(
	['', '', (value) => value],
	['--name=', '.txt', (value) => `--name=${value}.txt`],
	['"a  ', ' b"', (value) => `a  ${value} b`],
	["'a  ", " b'", (value) => `a  ${value} b`],
	['x$unset', '', (value) => `x${value}`],
	['"x$unset', '"', (value) => `x${value}`],
	['"$(printf %s. ', ')"', (value) => `${value}.`],
);

for (const shell of ['/bin/sh', '/bin/bash']) {
	const testShell = existsSync(shell) ? test : test.skip;

	testShell(`${shell} reads quoted text back exactly`, () => {
		const property = fc.property(batchOf(awkwardText), (values) => {
			assert.equal(readBack(shell, values.map((value) => quoteFor('posix', value)).join(' ')), values);
		});
		check(property, BATCHES);
	});

	testShell(`${shell} reads a template's value back exactly, wherever it stands`, () => {
		const property = fc.property(batchOf(fc.tuple(places, awkwardText)), (cases) => {
			const lines = cases.map(([[before, after], value]) => {
				const strings = Object.assign([before, after], { raw: [before, after] });
				return writeShellLine(parseTemplate(strings, [value], host), identifyShell(shell));
			});
			assert.equal(
				readBack(shell, lines.join(' ')),
				cases.map(([[, , expect], value]) => expect(value)),
			);
		});
		check(property, BATCHES);
	});

	testShell(`an escapedCommand of visible text can be pasted into ${shell}`, () => {
		const property = fc.property(batchOf(awkwardText.filter((text) => !INVISIBLE.test(text))), (values) => {
			assert.equal(readBack(shell, values.map((value) => displayArgument(value, 'linux')).join(' ')), values);
		});
		check(property, BATCHES);
	});
}

test('an escapedCommand never holds a control or an invisible character', () => {
	check(
		fc.property(awkwardText, fc.constantFrom('linux', 'win32'), (text, platform) => {
			assert.not.match(displayArgument(text, platform), INVISIBLE);
		}),
	);
});

test.run();
