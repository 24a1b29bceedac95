import { test } from '#harness';

test('leaves children, then spins', ({ run, fixture, host, files }) => {
	const options = { cleanup: false, stdio: 'ignore' };
	const children = [
		run(...fixture('hang'), options),
		run(...fixture('hang'), { ...options, detached: true }),
		run(...fixture('hang'), { ...options, extendEnv: false }),
	];
	files.write(host.getEnv('PIDS_FILE'), JSON.stringify([host.pid, ...children.map(({ pid }) => pid)]));
	for (;;);
});
