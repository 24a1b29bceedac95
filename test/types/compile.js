import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const defaults = { strict: true, declaration: true, target: 'es2022', module: 'nodenext', types: [] };
const parsedFiles = new Map();

/** Compiles `files` in one environment. Returns the problems of each, and those of our own declarations. */
export function compile(files, { compiler = 'typescript', options }) {
	const ts = require(compiler);
	const settings = ts.convertCompilerOptionsFromJson({ ...defaults, ...options }, process.cwd());
	const host = createHost(ts, settings.options);
	const program = ts.createProgram(files, settings.options, host);
	const format = (diagnostics) => diagnostics.map((diagnostic) => ts.formatDiagnostic(diagnostic, host).trim());
	const check = (source) =>
		format([
			...program.getSyntacticDiagnostics(source),
			...program.getSemanticDiagnostics(source),
			...program.getDeclarationDiagnostics(source),
		]);

	// Checked one by one, as `skipLibCheck: false` would, without paying for every library's declarations.
	const ours = program.getSourceFiles().filter(({ fileName }) => /^(?!.*\/node_modules\/).*\.d\.c?ts$/.test(fileName));
	const declarations = [
		...format([...settings.errors, ...program.getOptionsDiagnostics(), ...program.getGlobalDiagnostics()]),
		...ours.flatMap((source) => [...check(source), ...findAny(ts, source)]),
	];
	return new Map([['declarations', declarations], ...files.map((file) => [file, check(program.getSourceFile(file))])]);
}

/** Parsing the same libraries for each environment would take most of the time. */
function createHost(ts, options) {
	const host = ts.createCompilerHost(options);
	const { getSourceFile } = host;
	host.getSourceFile = (file, ...rest) => {
		const key = `${ts.version} ${options.module} ${file}`;
		if (!parsedFiles.has(key)) parsedFiles.set(key, getSourceFile(file, ...rest));
		return parsedFiles.get(key);
	};
	return host;
}

function findAny(ts, source) {
	const found = [];
	const visit = (node) => {
		if (node.kind === ts.SyntaxKind.AnyKeyword) {
			found.push(`${source.fileName}:${source.getLineAndCharacterOfPosition(node.end).line + 1}: uses "any"`);
		}
		ts.forEachChild(node, visit);
	};
	visit(source);
	return found;
}
