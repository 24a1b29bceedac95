import { spawn, spawnSync } from 'node:child_process';

export function capture(file, args) {
	const child = spawn(file, args);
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
