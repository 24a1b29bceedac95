import fs from 'node:fs';
import path from 'node:path';
import { backend } from 'polyspawn';
import * as assert from 'uvu/assert';
import { sh } from '../../src/index.ts';

/**
 * Given by `support/suite.js`: a scratch folder, the command lines of `fixtures/tool.cjs` and of `polyspawn-sh`, and
 * the file with what dash made of the generated scripts.
 */
export const { scratch, tool, command, generated } = SETTING;

export const { host, capabilities } = backend;
export const isWindows = process.platform === 'win32';

let folders = 0;

/** A new folder with these files in it. A name that ends in a slash is a folder. */
export function makeFolder(files = {}) {
	const folder = path.join(scratch, String(++folders));
	fs.mkdirSync(folder);
	for (const [name, content] of Object.entries(files)) {
		const target = path.join(folder, name);
		const parent = name.endsWith('/') ? path.resolve(target) : path.dirname(target);
		if (!fs.existsSync(parent)) fs.mkdirSync(parent, { recursive: true });
		if (!name.endsWith('/')) host.files.write(target, typeof content === 'string' ? host.encode(content) : content);
	}
	return folder;
}

/** All that is in a folder, in the form that `makeFolder` takes. A link is `-> target`. */
export function readFolder(folder, prefix = '') {
	const entries = [...fs.readdirSync(folder)].sort().flatMap((name) => {
		const file = path.join(folder, name);
		const stats = fs.lstatSync(file);
		if (stats.isSymbolicLink()) return [[prefix + name, `-> ${fs.readlinkSync(file)}`]];
		if (!stats.isDirectory()) return [[prefix + name, host.decode(host.files.read(file), 'utf8')]];
		const inside = Object.entries(readFolder(file, `${prefix}${name}/`));
		return inside.length > 0 ? inside : [[`${prefix}${name}/`, '']];
	});
	return Object.fromEntries(entries);
}

/** Runs a script with POSIX's defaults in a new folder, and gives its result whatever its status. */
export const runText = (script, files, options) =>
	sh({ cwd: makeFolder(files), stdin: 'ignore', reject: false, stripFinalNewline: false, ...options })
		.session()
		.run(script);

/** Adds a test for each `[script, stdout, status]`. */
export function table(test, cases, files) {
	for (const [script, stdout, status = 0] of cases) {
		test(script, async () => {
			const result = await runText(script, files);
			assert.equal([result.stdout, result.exitCode], [stdout, status], result.stderr);
		});
	}
}

/** The error that `action` throws or rejects with, whose message has to match every pattern. */
export async function fails(action, ...patterns) {
	const error = await (async () => action())().then(
		() => assert.unreachable('It should have failed.'),
		(reason) => reason,
	);
	for (const pattern of patterns) assert.match(error.message, pattern);
	return error;
}

/** A signal takes a moment to act, so this asks again until the process has gone. A zombie has. */
export async function assertGone(pid) {
	assert.ok(Number(pid) > 1, `${pid} is not a pid`);
	const isAlive = async () =>
		isWindows
			? host.kill(Number(pid), 0)
			: /^\s*[^Z\s]/.test(await sh({ reject: false })`ps -o stat= -p ${pid}`.text());
	const deadline = Date.now() + 10_000;
	while (await isAlive()) assert.ok(Date.now() < deadline, `Process ${pid} was left running.`);
}
