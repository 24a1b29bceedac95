// Jest runs this package in a realm of its own, where what `fs` throws is no `instanceof Error`.
import { createApi } from 'polyspawn';
import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { createMethod } from '../src/api/method.ts';
import { shellBackend } from '../src/system/backend.ts';
import { realFiles } from '../src/system/files.ts';
import { makeFolder } from './support/setting.js';

const test = suite('errors from another realm');

function throwForeign({ code, message }) {
	throw { code, message };
}

const withForeignErrors =
	(method) =>
	(...parameters) => {
		try {
			const result = method(...parameters);
			return result?.then ? result.catch(throwForeign) : result;
		} catch (error) {
			return throwForeign(error);
		}
	};

const files = Object.fromEntries(
	Object.entries(realFiles).map(([name, each]) => [name, typeof each === 'function' ? withForeignErrors(each) : each]),
);

for (const [script, status] of [
	['cat none', 1],
	['cd none', 1],
	['rm none', 1],
	['cp none copy', 1],
	['mkdir none/a', 1],
	['command . ./none', 2],
]) {
	test(`\`${script}\` only fails`, async () => {
		const sh = createMethod({ api: createApi(shellBackend), files, isReal: true }, { cwd: makeFolder() });
		const { stdout, stderr } = await sh.session().run(`${script}; echo $?`);
		assert.is(stdout, String(status));
		assert.match(stderr, /none.*: No such file or directory$/);
	});
}

export default test;
