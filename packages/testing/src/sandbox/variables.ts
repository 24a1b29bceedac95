const XDG = ['CONFIG', 'CACHE', 'DATA', 'STATE'].map((name) => `XDG_${name}_HOME`);

/** A hook that runs the tests is given some of these. With them, `git commit` in a sandbox goes to the real repository. */
const GIT = [
	'DIR',
	'WORK_TREE',
	'COMMON_DIR',
	'INDEX_FILE',
	'OBJECT_DIRECTORY',
	'ALTERNATE_OBJECT_DIRECTORIES',
	'QUARANTINE_PATH',
	'PREFIX',
	'CONFIG',
	'CONFIG_GLOBAL',
].map((name) => `GIT_${name}`);

/** `npm test` sets these. With them, `npm config set` in a sandbox writes the real `~/.npmrc`. */
const NPM = ['userconfig', 'cache', 'init_module', 'local_prefix']
	.map((name) => `npm_config_${name}`)
	.flatMap((name) => [name, name.toUpperCase()]);

/** The variables that would lead a program back to the user's own files. Unset, they default to places in the sandbox. */
export const WAYS_OUT: readonly string[] = [...XDG, ...GIT, ...NPM, 'INIT_CWD', 'APPDATA', 'LOCALAPPDATA'];
