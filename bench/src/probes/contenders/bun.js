export async function capture(file, args) {
	const child = Bun.spawn([file, ...args], { stderr: 'pipe' });
	const [stdout, stderr, code] = await Promise.all([child.stdout.text(), child.stderr.text(), child.exited]);
	if (code !== 0) throw new Error(stderr);
	return stdout;
}

export const captureSync = (file, args) => Bun.spawnSync([file, ...args]).stdout.toString();
