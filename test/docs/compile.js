import { join } from 'node:path';
import ts from 'typescript';
import { root } from '../../scripts/shell.js';

const settings = {
	target: 'es2022',
	lib: ['es2022', 'esnext.disposable'],
	module: 'nodenext',
	moduleDetection: 'force',
	types: ['node'],
	typeRoots: [join(root, 'node_modules/@types')],
	paths: { '#harness': [join(root, 'conformance/src/harness/index.ts')] },
	allowImportingTsExtensions: true,
	allowJs: true,
	checkJs: true,
	noEmit: true,
	skipLibCheck: true,
	strict: true,
};

/** Plain JavaScript need not annotate its parameters, its variables or what its promises resolve with. */
const NEEDS_ANNOTATION = new Set([2810, 7005, 7006, 7019, 7031, 7034]);

/** Type-checks all the files as one program. Returns the problems of each. */
export function compile(files) {
	const { options, errors } = ts.convertCompilerOptionsFromJson(settings, root);
	const host = ts.createCompilerHost(options);
	const program = ts.createProgram(files, options, host);
	const faults = [...errors, ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()];
	if (faults.length > 0) throw new Error(ts.formatDiagnostics(faults, host));

	const check = (file) => {
		const source = program.getSourceFile(file);
		return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
			.filter(({ code }) => !(file.endsWith('js') && NEEDS_ANNOTATION.has(code)))
			.map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
	};
	return new Map(files.map((file) => [file, check(file)]));
}
