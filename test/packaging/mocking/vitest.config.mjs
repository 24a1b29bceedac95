const project = (name, inline) => ({
	test: {
		name,
		include: ['vitest.spec.mjs'],
		testTimeout: 60_000,
		server: { deps: { inline } },
		provide: { isInlined: inline.length > 0 },
	},
});

export default { test: { projects: [project('default', []), project('inlined', [/polyspawn/])] } };
