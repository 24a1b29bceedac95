/** What changes the colours, or the language and number formats, of the programs that cases start. */
const personal = /^(FORCE_COLOR|CLICOLOR(_FORCE)?|NODE_DISABLE_COLORS|LANG|LANGUAGE|LC_\w+)$/i;

/** A worker's variables: this process's, without the user's colours and locale. */
export function workerEnvironment(): NodeJS.ProcessEnv {
	const kept = Object.entries(process.env).filter(([name]) => !personal.test(name));
	// Deno would ask the network for its latest version, with descriptors that cases count.
	return { ...Object.fromEntries(kept), NO_COLOR: '1', DENO_NO_UPDATE_CHECK: '1' };
}
