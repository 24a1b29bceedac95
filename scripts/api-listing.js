import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { fileName, listPublicPackages } from './packages.js';
import { root } from './shell.js';

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/** Each entry point, with the declarations that were built for it. */
function loadEntries() {
	const entries = listPublicPackages().flatMap(entriesOf).sort(coreFirst);
	const unbuilt = entries.find(({ types }) => !existsSync(types));
	if (unbuilt) throw new Error(`${unbuilt.name} has no type declarations yet. Run \`npm run build\`.`);

	const program = ts.createProgram(
		entries.map(({ types }) => types),
		{ module: ts.ModuleKind.NodeNext, types: [] },
	);
	const checker = program.getTypeChecker();
	return entries.map(({ name, types }) => ({ name, checker, sourceFile: program.getSourceFile(types) }));
}

/** The names that a program may use as values, by entry point, according to the built type declarations. */
export function listDeclaredValues() {
	return new Map(
		loadEntries().map(({ name, checker, sourceFile }) => {
			const values = checker.getTypeOfSymbol(checker.getSymbolAtLocation(sourceFile)).getProperties();
			return [name, values.map((value) => value.name)];
		}),
	);
}

/** The text that each file of api/ should hold, by file name, according to the built type declarations. */
export function listPublicApi() {
	const firstListedIn = new Map();
	return new Map(
		loadEntries().map(({ name, checker, sourceFile }) => {
			const blocks = describe(checker, sourceFile).map(({ title, text }) => {
				if (!firstListedIn.has(text)) firstListedIn.set(text, name);
				const first = firstListedIn.get(text);
				return first === name ? `\n// ${title}\n${text}\n` : `// ${title}, as in ${first}`;
			});
			const listing = `// The public API of ${name}. Refresh it with \`npm run api\`.\n\n${blocks.join('\n')}`;
			return [listingFile(name), `${listing.replace(/\n{3,}/g, '\n\n').trim()}\n`];
		}),
	);
}

/** `@polyspawn/execa` and `polyspawn/execa` would otherwise share a file. */
const listingFile = (name) => `${fileName(name)}${name === '@polyspawn/execa' ? '-package' : ''}.txt`;

function entriesOf({ folder, manifest }) {
	return Object.entries(manifest.exports ?? {})
		.filter(([, target]) => target.types !== undefined)
		.map(([subpath, { types }]) => ({
			name: manifest.name + subpath.slice(1),
			types: join(folder, types.import ?? types),
		}));
}

function coreFirst(a, b) {
	const rank = ({ name }) => (name === '@polyspawn/core' ? '0' : name.startsWith('@') ? `2${name}` : `1${name}`);
	return compare(rank(a), rank(b));
}

/** The exports of a module, then the types that they refer to without exporting them. */
function describe(checker, sourceFile) {
	const follow = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
	const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(sourceFile));
	const exportedSymbols = new Set(exported.map(follow));

	// A set's iteration also visits what is added on the way.
	const reached = new Set(exportedSymbols);
	const visit = (node) => {
		const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
		if (symbol && statementsOf(follow(symbol)).length > 0) reached.add(follow(symbol));
		ts.forEachChild(node, visit);
	};
	for (const symbol of reached) statementsOf(symbol).forEach(visit);

	const internal = [...reached].filter((symbol) => !exportedSymbols.has(symbol));
	const blocks = (label, symbols) =>
		symbols
			.map((symbol) => ({ title: `${label} ${symbol.name}`, text: print(follow(symbol)) }))
			.sort((a, b) => compare(a.title + a.text, b.title + b.text));
	return [...blocks('export', exported), ...blocks('not exported:', internal)];
}

/** The top-level declarations of a symbol in our own packages. */
function statementsOf(symbol) {
	return (symbol.declarations ?? [])
		.map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
		.filter(({ parent }) => parent && ts.isSourceFile(parent))
		.filter(({ parent }) => !relative(root, resolve(parent.fileName)).includes('node_modules'));
}

function print(symbol) {
	const statements = statementsOf(symbol);
	if (statements.length === 0)
		throw new Error(`The export "${symbol.name}" has no declaration. Is the build complete?`);
	return statements.map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.parent)).join('\n');
}

// Unlike localeCompare, the same on every machine.
function compare(a, b) {
	return a < b ? -1 : Number(a > b);
}
