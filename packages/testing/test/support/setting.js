import fs from 'node:fs';
import path from 'node:path';

/** Given by `test/run.js`: the package's folder, a scratch folder, Node, and the command line of the runtime under test. */
export const { root, scratch, node, runtime } = SETTING;

export const fixture = (name) => path.join(root, 'test', 'fixtures', name);

let folders = 0;

/** A new folder with these files in it. A name that ends in a slash is a folder, and an object is written as JSON. */
export function makeFolder(files = {}) {
	const folder = path.join(scratch, String(++folders));
	fs.mkdirSync(folder, { recursive: true });
	for (const [name, content] of Object.entries(files)) {
		const target = path.join(folder, name);
		const parent = name.endsWith('/') ? path.resolve(target) : path.dirname(target);
		if (!fs.existsSync(parent)) fs.mkdirSync(parent, { recursive: true });
		const isRaw = typeof content === 'string' || content instanceof Uint8Array;
		if (!name.endsWith('/')) fs.writeFileSync(target, isRaw ? content : JSON.stringify(content, undefined, 2));
	}
	return folder;
}

export const exists = (...parts) => fs.existsSync(path.join(...parts));
export const read = (...parts) => fs.readFileSync(path.join(...parts), 'utf8');

/** Runs `action` with these variables set, or with `undefined` removed. */
export async function withVariables(variables, action) {
	const assign = (values) => {
		for (const [name, value] of Object.entries(values)) {
			if (value === undefined) delete process.env[name];
			else process.env[name] = value;
		}
	};
	const original = Object.fromEntries(Object.keys(variables).map((name) => [name, process.env[name]]));
	assign(variables);
	try {
		return await action();
	} finally {
		assign(original);
	}
}
