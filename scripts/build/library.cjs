// library.js, for `require`. The code is published once, as an ES module. Node before 20.19, Jest and fibjs cannot
// require one, so it is run here as the body of a function. It imports nothing, and has one export on its last lines.

/** A test may have mocked what `require` gives, or be spying on `readFileSync`. */
function read(file) {
	const fs = process.getBuiltinModule?.('node:fs');
	if (!fs) return require('node:fs').readFileSync(file, 'utf8');
	const descriptor = fs.openSync(file, 'r');
	try {
		const bytes = process.getBuiltinModule('node:buffer').Buffer.allocUnsafe(fs.fstatSync(descriptor).size);
		return bytes.toString('utf8', 0, fs.readSync(descriptor, bytes, 0, bytes.length, 0));
	} finally {
		fs.closeSync(descriptor);
	}
}

function evaluate(file) {
	const body = read(file)
		.replace(/\bimport\.meta\.url\b/g, 'undefined')
		.replace(/^export \{\s*(\w+) as default\s*\};/m, 'return $1;');
	// Unlike `node:vm`, this stays in a test runner's sandbox. Stack traces keep the file's name and its line numbers.
	const name = file.replace(/[\s'"]/g, encodeURIComponent);
	// biome-ignore lint/security/noGlobalEval: the text is this package's own file
	const run = globalThis.eval(`(function (require) { 'use strict'; ${body}\n})\n//# sourceURL=${name}`);
	const library = run(require);
	library.adoptImports({ 'node:child_process': require('node:child_process') });
	return library;
}

function load() {
	// In a bundle this module has no file. Deno lets a program require a file that it may not read.
	const isBundled = !module.filename?.endsWith('library.cjs');
	const isDenied = globalThis.Deno && globalThis.Deno.permissions.querySync({ name: 'read' }).state !== 'granted';
	try {
		if (!isBundled && !isDenied) return evaluate(module.filename.replace(/cjs$/, 'js'));
	} catch (error) {
		// Node's --disallow-code-generation-from-strings.
		if (!(error instanceof EvalError)) throw error;
	}
	return require('./library.js').default;
}

module.exports = load();
