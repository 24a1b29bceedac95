/**
 * A parent that starts a shell for each entry of `data.children`, prints the pid that each prints, and then ends as
 * `data.ending` says. Should it outlive that, it says so and exits with 42.
 */
async function parent({ run, sh, print, controls, data: { children, ending } }) {
	const pids = [];
	for (const { source, options } of children) {
		const subprocess = run(...sh(source), { ...options, reject: false });
		pids.push(Number(await subprocess.waitFor(/\d+\n/)));
	}
	print(JSON.stringify(pids));
	const survive = () => {
		print('survived');
		controls.exit(42);
	};
	setTimeout(survive, ending.startsWith('SIG') ? 600_000 : 300);
	if (ending === 'exit') controls.exit(3);
	if (ending === 'rejection') Promise.reject(new Error('Nobody handles this.'));
	if (ending !== 'throw') return;
	setTimeout(() => {
		throw new Error('Nobody catches this.');
	}, 0);
}

/** Runs that parent to its end, sending it the signal if `ending` is one. Gives the pids, and how it ended. */
export async function endParent({ run, script }, ending, children) {
	const subprocess = run(...script(parent, { children, ending }), { reject: false, forceKillAfterDelay: false });
	const pids = JSON.parse(await subprocess.waitFor(/\[.*\]\n/, { from: 'stdout' }));
	if (ending.startsWith('SIG')) subprocess.kill(ending);
	const { exitCode, signal, stdout } = await subprocess;
	return { pids, end: { exitCode, signal, survived: stdout.includes('survived') } };
}

export const plain = (options) => ({ source: 'echo $$; exec sleep 600', options });

export const stubborn = (options) => ({
	source: "trap '' TERM; echo $$; exec sleep 600",
	options: { forceKillAfterDelay: 100, ...options },
});

/** The pid that it prints is that of an orphaned descendant. */
export const tree = (options) => ({
	source: '(sleep 600 & echo $!); exec sleep 600',
	options: { killDescendants: true, ...options },
});
