import { fileURLToPath } from 'node:url';

const execaEntry = fileURLToPath(import.meta.resolve('polyspawn/execa')).replace(/\.js$/, '.d.ts');

/** The kinds of project that the declarations have to work in, each with the folders of `cases/` that apply to it. */
export const environments = [
	{
		name: 'ES2022 alone',
		folders: ['everywhere'],
		options: { lib: ['es2022'], exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
	},
	{ name: 'TypeScript 5.1', compiler: 'typescript-oldest', folders: ['everywhere'], options: { lib: ['es2022'] } },
	{ name: 'DOM', folders: ['everywhere', 'web'], options: { lib: ['es2022', 'dom'] } },
	{
		name: 'Node',
		folders: ['everywhere', 'web', 'node', 'execa'],
		options: { lib: ['es2022'], types: ['node'], paths: { execa: [execaEntry] } },
	},
	{ name: 'Node and DOM', folders: ['web', 'node'], options: { lib: ['esnext', 'dom'], types: ['node'] } },
	{
		name: 'Bun',
		folders: ['everywhere', 'web', 'node'],
		options: { lib: ['esnext'], types: ['bun'], module: 'preserve' },
	},
	// The control: what is in cases/execa really is code for execa.
	{ name: 'execa itself', folders: ['execa'], options: { lib: ['esnext'], types: ['node'] } },
];
