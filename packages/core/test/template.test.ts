import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { parseCommandString } from '../src/call/command-string.ts';
import { parseTemplate } from '../src/call/template.ts';
import { wordText } from '../src/command/program.ts';
import { awkwardText, check, host, textOf } from './properties.ts';

/** The words of a template, given the text between its values as it would be typed. */
const words = (raw: string[], ...values: unknown[]): string[] =>
	parseTemplate(Object.assign([...raw], { raw }), values, host).map(wordText);

const literal = textOf('ab-=/"\'*$|é😀', 1);
const space = textOf(' \t\r\n', 1);

test('typed white space of any kind separates words', () => {
	check(
		fc.property(space, fc.array(fc.tuple(literal, space), { minLength: 1 }), (lead, pairs) => {
			assert.equal(
				words([lead + pairs.flat().join('')]),
				pairs.map(([word]) => word),
			);
		}),
	);
});

test('a value is one word, whatever it holds', () => {
	check(
		fc.property(fc.array(fc.oneof(awkwardText, fc.integer())), (values) => {
			assert.equal(words(['run ', ...values.map(() => ' ')], ...values), ['run', ...values.map(String)]);
		}),
	);
});

test('values join the text and the values that touch them', () => {
	check(
		fc.property(literal, awkwardText, awkwardText, literal, (before, first, second, after) => {
			assert.equal(words([before, '', after], first, second), [before + first + second + after]);
		}),
	);
});

test('an array gives a word for each item, and its ends join what touches them', () => {
	check(
		fc.property(fc.array(awkwardText), (items) => {
			assert.equal(words(['run ', ' last'], items), ['run', ...items, 'last']);
			assert.equal(words(['<', '>'], items), `<${items.join('\0')}>`.split('\0'));
		}),
	);
});

test('escape sequences mean what they mean in JavaScript, and never separate words', () => {
	const sequences = String.raw`\n \t \r \v \f \b \0 \\ \' \$ \q \x20 \u0020 \u{a} \u{1F600} \😀 u x41`.split(' ');
	check(
		fc.property(textOf([...sequences, '\\ ', '\\\n']), (source) => {
			assert.equal(words([`a${source}`]), [new Function(`return \`a${source}\``)()]);
		}),
	);
});

test('parseCommandString undoes joining with spaces, once those in words are escaped', () => {
	// A backslash at the end of a word would escape the separator.
	const word = textOf('ab \\"\'$é', 1).filter((text) => !text.endsWith('\\'));
	const gap = textOf(' ', 1);
	check(
		fc.property(gap, fc.array(fc.tuple(word, gap)), (lead, pairs) => {
			const command = lead + pairs.map(([text, after]) => text.replaceAll(' ', '\\ ') + after).join('');
			assert.equal(
				parseCommandString(command),
				pairs.map(([text]) => text),
			);
		}),
	);
});

test('parseCommandString gives no empty word, and drops nothing but spaces and their escapes', () => {
	check(
		fc.property(textOf('ab \\"'), (command) => {
			const parsed = parseCommandString(command);
			assert.not(parsed.includes(''));
			assert.is(parsed.join('').replaceAll(' ', ''), command.replace(/\\? /g, ''));
		}),
	);
});

test.run();
