export default {
	test: {
		include: ['cases/*.vitest.js'],
		testTimeout: 60_000,
		// Links of the workspace would be taken for the project's own source, which an installed package is not.
		server: { deps: { external: [/\/dist\//] } },
	},
};
