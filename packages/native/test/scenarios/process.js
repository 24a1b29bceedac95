// What the kernel says about this process.
import { readdirSync, readFileSync } from 'node:fs';

export const countDescriptors = () => readdirSync('/proc/self/fd').length;

/** The pids of its children, zombies included. */
export const listChildren = () =>
	readdirSync('/proc')
		.filter((name) => /^\d+$/.test(name) && parentOf(name) === process.pid)
		.join(' ');

function parentOf(pid) {
	try {
		return Number(/^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1]);
	} catch {
		return undefined; // It has ended.
	}
}

/** A command that lists the descriptors that it was started with. */
export const LIST_DESCRIPTORS = ['sh', ['-c', 'ls /proc/$$/fd; :']];

export const answer = (value) => console.log(JSON.stringify(value));
