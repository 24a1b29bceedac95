export const capture = (file, args) => collect(Bun.spawn([file, ...args], { stderr: 'pipe' }));

export const pipe = (source, destination) =>
	collect(Bun.spawn(destination.flat(), { stdin: Bun.spawn(source.flat(), { lazy: true }).stdout, stderr: 'pipe' }));

async function collect(child) {
	const [stdout, stderr, code] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
	if (code !== 0) throw new Error(stderr);
	return stdout;
}

export const captureSync = (file, args) => Bun.spawnSync([file, ...args]).stdout.toString();
