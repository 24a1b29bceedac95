// library.js, for `require`. The code is published once, as an ES module. Node before 20.19, Jest and fibjs cannot
// require one, so it is run here as the body of a function. It imports nothing, and has one export on its last lines.

function evaluate(file) {
	// A test may have mocked what `require` gives.
	const { readFileSync } = process.getBuiltinModule?.('node:fs') ?? require('node:fs');
	const body = readFileSync(file, 'utf8')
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
