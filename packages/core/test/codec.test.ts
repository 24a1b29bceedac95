import { deepStrictEqual } from 'node:assert';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pack, unpack } from '../src/messages/wire.ts';
import { check, host, textOf } from './properties.ts';

const lineOf = (value: unknown, serialization: 'advanced' | 'json' = 'advanced'): string =>
	pack({ type: 'message', value }, serialization, host);
const read = (line: string): unknown => (unpack(JSON.parse(line)) as { value: unknown }).value;

const text = textOf(['a', '"', '\\', 'ud800', '\n', '\0', '😀', '\ud800', '\udfff']);
const key = fc.oneof(
	text,
	fc.constantFrom('__proto__', 'constructor', '$polyspawn', 'type', 'value', 'text', 'cmd', 'toJSON'),
);
const tag = fc.constantFrom(
	...'undefined number bigint ref hole Array Object Map Set Error RegExp Date boxed ArrayBuffer Uint16Array'.split(' '),
);

const { value: anyValue } = fc.letrec((tie) => ({
	value: fc.oneof(
		{ maxDepth: 4 },
		fc.constantFrom(undefined, null, true, 1, 'message', 'NODE_HANDLE', /a\/b/gu),
		fc.oneof(text, tag, fc.double(), fc.bigInt(), fc.date({ noInvalidDate: true })),
		fc.oneof(fc.uint8Array(), fc.int16Array(), fc.float64Array(), fc.bigUint64Array()).map((view) => view.subarray(1)),
		fc.sparseArray(tie('value'), { maxLength: 5 }),
		fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map((entries) => Object.fromEntries(entries)),
		fc.array(fc.tuple(tie('value'), tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
		fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
		fc.tuple(text, tie('value')).map(([message, detail]) => Object.assign(new TypeError(message), { detail })),
	),
}));

test('any value comes back equal, from one line that every runtime can parse', () => {
	check(
		fc.property(anyValue, (value) => {
			const line = lineOf(value);
			assert.not.match(line, /[\n\r]/);
			JSON.parse(line, (name, item) => {
				for (const each of [name, item]) if (typeof each === 'string') assert.not.match(each, /[\ud800-\udfff]/u);
				return item;
			});
			deepStrictEqual(read(line), value);
		}),
		2000,
	);
});

test('any graph keeps its cycles and shared references', () => {
	const links = fc.array(fc.array(fc.nat(5), { maxLength: 3 }), { minLength: 6, maxLength: 6 });
	check(
		fc.property(links, (targets) => {
			const nodes = targets.map(() => ({ date: new Date(0), next: [] as unknown[] }));
			for (const [index, node] of nodes.entries()) node.next = (targets[index] ?? []).map((target) => nodes[target]);
			const copy = read(lineOf(nodes)) as typeof nodes;
			assert.equal(
				copy.map(({ next }) => next.map((node) => copy.indexOf(node as never))),
				targets,
			);
		}),
	);
});

test('plain JSON travels as it is', () => {
	check(
		fc.property(fc.json({ maxDepth: 5 }), (json) => {
			const hasLongNumber = /(^|[:,[])-?\d{19}/.test(json);
			for (const serialization of ['advanced', 'json'] as const) {
				const line = lineOf(JSON.parse(json), serialization);
				assert.is(hasLongNumber ? JSON.stringify(JSON.parse(line)) : line, json);
			}
		}),
	);
	assert.is(lineOf('C:\\ud800'), '"C:\\\\ud800"');
});

test('a whole number that 64 bits cannot hold gets an exponent', () => {
	const value = { fits: 2 ** 63, high: [2 ** 64], low: -(2 ** 63), text: ':18446744073709552000' };
	const numbers = '"fits":9223372036854776000,"high":[1.8446744073709552e+19],"low":-9.223372036854776e+18';
	assert.is(lineOf(value), `{${numbers},"text":":18446744073709552000"}`);
});

test('any envelope gives a value or an error, and alters no prototype', () => {
	const { node } = fc.letrec((tie) => ({
		node: fc.oneof(
			{ maxDepth: 4 },
			fc.oneof(key, fc.nat(3), fc.constantFrom(null, 'prototype', 'AAAA', {})),
			fc.tuple(tag, fc.array(tie('node'), { maxLength: 4 })).map(([name, items]) => [name, ...items]),
		),
	}));
	const classes = [Object, Array, Error, TypeError, Map, Set, Date, RegExp];
	const prototypes: unknown[] = classes.map(({ prototype }) => prototype);
	const snapshot = (): unknown => [...classes, ...prototypes].map((each) => Object.getOwnPropertyDescriptors(each));
	const before = snapshot();
	let accepted = 0;
	check(
		fc.property(node, (value) => {
			let decoded: unknown;
			try {
				decoded = read(JSON.stringify({ $polyspawn: 1, type: 'message', value }));
			} catch (error) {
				return assert.instance(error, Error);
			}
			accepted++;
			if (Array.isArray(value) && /^(Object|Error|Array)$/.test(value[0]))
				assert.ok(prototypes.includes(Object.getPrototypeOf(decoded)));
		}),
		5000,
	);
	assert.ok(accepted > 500);
	deepStrictEqual(snapshot(), before);
});

test('an error loses only the fields that cannot be sent', () => {
	const shared = new Date(0);
	const error = Object.assign(new Error('Lost.'), { socket: { shared, close() {} }, shared, again: shared });
	const copy = read(lineOf(error)) as typeof error;
	assert.equal([Object.keys(copy), copy.again === copy.shared, copy.shared], [['shared', 'again'], true, shared]);
});

const bareError = Object.assign(new TypeError('Bad.', { cause: 1 }), { stack: 'here', code: 'E_BAD' });
const cycle: unknown[] = [];
cycle.push(cycle);

/** Lines of version 1. Every later release has to read them, so none may ever be changed or removed. */
const VERSION_1: readonly (readonly [string, unknown])[] = [
	['{"task":"resize","sizes":[16,32]}', { type: 'message', value: { task: 'resize', sizes: [16, 32] } }],
	['{"$polyspawn":1,"type":"message","id":0,"value":"hello"}', { type: 'message', id: 0, value: 'hello' }],
	['{"$polyspawn":1,"type":"receipt","id":0,"received":true}', { type: 'receipt', id: 0, received: true }],
	['{"$polyspawn":1,"type":"cancel","value":"Enough."}', { type: 'cancel', value: 'Enough.' }],
	['{"$polyspawn":1,"type":"message","text":"\\"\\\\ud800\\""}', { type: 'message', value: '\ud800' }],
	...(
		[
			['["undefined"]', undefined],
			['["Array",["number","NaN"],["number","-0"],["number","-Infinity"]]', [Number.NaN, -0, -1 / 0]],
			['["bigint","-18446744073709551616"]', -(2n ** 64n)],
			['["Array",["hole"],1]', Object.assign([], { 1: 1 })],
			['["Object","$polyspawn",1]', { $polyspawn: 1 }],
			['["Map","key",["Set",1,2]]', new Map([['key', new Set([1, 2])]])],
			['["Date",86400000]', new Date(86_400_000)],
			['["RegExp","a+","gi"]', /a+/gi],
			['["boxed","text"]', Object('text')],
			['["ArrayBuffer","AQID"]', Uint8Array.of(1, 2, 3).buffer],
			['["Uint16Array","AQAAAQ=="]', Uint16Array.of(1, 256)],
			['["Error","TypeError","name","TypeError","message","Bad.","stack","here","cause",1,"code","E_BAD"]', bareError],
			['["Array",["ref",0]]', cycle],
		] as const
	).map(([node, value]) => [`{"$polyspawn":1,"type":"message","value":${node}}`, { type: 'message', value }] as const),
];

test('the lines of version 1 are written and read as they always were', () => {
	for (const [line, packet] of VERSION_1) {
		assert.is(pack(packet as never, 'advanced', host), line);
		deepStrictEqual({ id: undefined, ...unpack(JSON.parse(line)) }, { id: undefined, ...(packet as object) });
	}
});

test('an unknown member of an envelope is ignored, and an unknown version is refused', () => {
	assert.is(read('{"$polyspawn":1,"type":"message","value":7,"priority":"high"}'), 7);
	assert.throws(() => read('{"$polyspawn":2,"type":"message","value":7}'), /version 2/);
});

test.run();
