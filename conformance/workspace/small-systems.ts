import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, lstatSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SetupError } from '../src/runner/setup-error.ts';

/** A system that is made from this one, in a folder of its own. */
export interface System {
	/** The kit's topics to run in it. */
	readonly topics: readonly string[];
	/** The files of `system-cases` to run in it. */
	readonly ownTopics?: readonly string[];
	/** The adapters whose runtimes start in it. Default: all. */
	readonly adapters?: readonly string[];
	/** Fills the folder, and gives the arguments of bubblewrap. */
	build(folder: string): string[];
}

const ENDING_AND_LOOKUP = ['termination', 'cleanup', 'lookup', 'spawning/lookup', 'options/merged-environment'];
/** What the cases themselves start. Not among them: `ps`, `grep`, `awk` and `bash`. */
const LEAST_TOOLS = 'sh cat chmod echo env head ln mkdir printenv setsid sleep tr true wc yes'.split(' ');
const USUAL_FOLDERS = ['/bin', '/sbin', '/usr/bin', '/usr/sbin', '/usr/local/bin'];

function locate(tool: string): string {
	const path = USUAL_FOLDERS.map((folder) => join(folder, tool)).find((each) => existsSync(each));
	if (path) return realpathSync(path);
	throw new SetupError(`${tool} is not installed. On Debian or Ubuntu: apt-get install bubblewrap busybox procps`);
}

/** A new folder with copies of these programs. */
function programs(folder: string, name: string, tools: readonly string[] = []): string {
	const path = join(folder, name);
	mkdirSync(path);
	for (const tool of tools) copyFileSync(locate(tool), join(path, tool));
	return path;
}

/** The arguments that make `bin` this system's /bin and /usr/bin, and empty its other folders of programs. */
function only(bin: string, path = '/usr/bin:/bin'): string[] {
	const folders = USUAL_FOLDERS.filter((each) => lstatSync(each, { throwIfNoEntry: false })?.isDirectory());
	const mounts = folders.flatMap((each) =>
		/^(\/usr)?\/bin$/.test(each) ? ['--ro-bind', bin, each] : ['--tmpfs', each],
	);
	return [...mounts, '--setenv', 'PATH', path];
}

/** The systems, by name. */
export const SYSTEMS: Readonly<Record<string, System>> = {
	// As NixOS: only `sh`, which is bash, and `env` are in the usual places.
	nixos: {
		topics: ENDING_AND_LOOKUP,
		build(folder) {
			const bin = programs(folder, 'bin', ['env']);
			copyFileSync(locate('bash'), join(bin, 'sh'));
			const profile = programs(folder, 'profile', [...LEAST_TOOLS.slice(1), 'bash', 'grep', 'ps', 'unshare']);
			symlinkSync('/bin/sh', join(profile, 'sh'));
			return only(bin, profile);
		},
	},
	// As Alpine, but for its C library: every tool is busybox's.
	busybox: {
		topics: ENDING_AND_LOOKUP,
		build(folder) {
			const bin = programs(folder, 'bin', ['busybox']);
			const applets = execFileSync(locate('busybox'), ['--list'], { encoding: 'utf8' }).trim().split('\n');
			for (const name of applets) if (name !== 'busybox') symlinkSync('busybox', join(bin, name));
			// Debian's busybox is built without this one, which Alpine's has.
			if (!applets.includes('printenv')) copyFileSync(locate('printenv'), join(bin, 'printenv'));
			return only(bin);
		},
	},
	'no-ps': {
		topics: ENDING_AND_LOOKUP,
		build: (folder) => only(programs(folder, 'bin', [...LEAST_TOOLS, 'unshare'])),
	},
	'no-proc': {
		topics: ENDING_AND_LOOKUP,
		ownTopics: ['no-proc'],
		// Deno and Bun find their own executables through /proc.
		adapters: ['node'],
		build(folder) {
			// Linux's `ps` reads /proc, so it alone is given one.
			const [tools, proc] = [programs(folder, 'tools', ['ps', 'unshare', 'mount']), programs(folder, 'proc')];
			const bin = programs(folder, 'bin', LEAST_TOOLS);
			const inner = `"${tools}/mount" -n --bind "${proc}" /proc && exec "${tools}/ps" "$@"`;
			const ps = `#!/bin/sh\nexec "${tools}/unshare" -m /bin/sh -c '${inner}' ps "$@"\n`;
			writeFileSync(join(bin, 'ps'), ps, { mode: 0o755 });
			return [...only(bin), '--proc', proc, '--tmpfs', '/proc', '--cap-add', 'ALL', ...asRoot()];
		},
	},
	'shell-on-path': {
		topics: [],
		ownTopics: ['shell-on-path'],
		build: (folder) => only(programs(folder, 'bin'), programs(folder, 'profile', ['sh', 'sleep'])),
	},
	// A chroot with nothing that tells the time.
	'only-shell': {
		topics: [],
		ownTopics: ['only-shell'],
		adapters: ['node'],
		build: (folder) => [...only(programs(folder, 'bin', ['sh'])), '--tmpfs', '/proc'],
	},
	// As a distroless image.
	'no-shell': { topics: [], ownTopics: ['no-shell'], build: (folder) => only(programs(folder, 'bin')) },
};

/** `mount` serves only a user whose id is 0, which in a namespace of users anyone's can be. */
const asRoot = (): string[] => (process.getuid?.() === 0 ? [] : ['--unshare-user', '--uid', '0', '--gid', '0']);

/** Builds a system, and gives the words that run a command in it. Every process in it ends with that command. */
export function buildSystem(system: System, folder: string): string[] {
	const base = [locate('bwrap'), '--dev-bind', '/', '/', '--unshare-pid', '--proc', '/proc', '--die-with-parent'];
	const { status, stderr } = spawnSync(base[0] as string, [...base.slice(1), 'true'], { encoding: 'utf8' });
	if (status !== 0) throw new SetupError(`bubblewrap cannot make a namespace here. ${stderr}`);
	return [...base, ...system.build(folder), '--'];
}
