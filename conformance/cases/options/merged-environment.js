import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

/** Prints what `stderr: 'stdout'` adds to, or takes from, the environment that this script would pass on. */
async function compare({ createApi, backend, host, print, data: hidesBash }) {
	const stat = (path) => (hidesBash && path.endsWith('/bash') ? undefined : host.files.stat(path));
	const { run } = createApi({ ...backend, host: { ...host, files: { ...host.files, stat } } });
	const list = async (options) => (await run('/usr/bin/env', { lines: true, ...options })).stdout;
	const [plain, merged] = [await list(), await list({ stderr: 'stdout' })];
	print(
		JSON.stringify([plain.filter((line) => !merged.includes(line)), merged.filter((line) => !plain.includes(line))]),
	);
}

const ENVIRONMENTS = {
	'the usual variables': {},
	"the shell's own variables": { IFS: ':', PS1: 'one', PS4: 'four', OPTIND: '3', SHLVL: '7', _: 'mine', PWD: '/else' },
	'what a shell computes': { LINENO: '7', PPID: '3', RANDOM: '4', SECONDS: '90', UID: '12', BASH: 'mine' },
	'names that are no identifiers': { 'INPUT_DRY-RUN': 'true', 'spring.profile': "it's", PS1: 'one', _: 'mine' },
	'such names and no SHLVL': { 'a-b': '', SHLVL: undefined, _: undefined, OLDPWD: undefined },
};

for (const [name, env] of Object.entries(ENVIRONMENTS)) {
	test(`stderr: 'stdout' changes nothing of ${name}`, ['host:listEnv'], async ({ run, script }) => {
		for (const hidesBash of [false, true])
			assert.is((await run(...script(compare, hidesBash), { env })).stdout, '[[],[]]');
	});
}
