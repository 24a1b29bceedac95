import { spawn, spawnSync } from 'node:child_process';

export const capture = (file, args) => collect(spawn(file, args));

/** The two children share one descriptor, so no byte passes through this process. */
export function pipe(source, destination) {
	const { stdout } = spawn(...source);
	const child = spawn(...destination, { stdio: [stdout, 'pipe', 'pipe'] });
	stdout.destroy();
	return collect(child);
}

function collect(child) {
	const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
		const chunks = [];
		stream.on('data', (chunk) => chunks.push(chunk));
		return () => Buffer.concat(chunks).toString();
	});
	return new Promise((resolve, reject) => {
		child.on('error', reject).on('close', (code) => (code === 0 ? resolve(stdout()) : reject(new Error(stderr()))));
	});
}

export const captureSync = (file, args) => spawnSync(file, args, { encoding: 'utf8', maxBuffer: Infinity }).stdout;
