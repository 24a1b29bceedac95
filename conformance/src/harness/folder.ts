import type { Host } from '@polyspawn/core';

/** Runs the fixture program to its end. */
type RunFixture = (...steps: string[]) => PromiseLike<unknown>;

/** Joins path segments, which may hold `/`, with the platform's separator. */
export function joinPath(host: Host, ...segments: string[]): string {
	const path = segments.join('/');
	return host.platform === 'win32' ? path.replaceAll('/', '\\') : path;
}

/** Builds the tools for a case's own folder. Every name is relative to it, or absolute. */
export function createFolderTools(host: Host, folder: string, runFixture: RunFixture) {
	const path = (name: string): string => (/^(\/|[a-z]:\\)/i.test(name) ? name : joinPath(host, folder, name));

	const write = (name: string, content: string | Uint8Array = ''): string => {
		host.files.write(path(name), typeof content === 'string' ? host.encode(content) : content);
		return path(name);
	};

	// The host has no call that makes a folder or sets a mode, so a child does it.
	const change = async (step: string, name: string): Promise<string> => {
		await runFixture(`${step}:${path(name)}`);
		return path(name);
	};

	return {
		folder,
		path,
		files: {
			write,
			read: (name: string): string => host.decode(host.files.read(path(name)), 'utf8'),
			readBytes: (name: string): Uint8Array => new Uint8Array(host.files.read(path(name))),
			exists: (name: string): boolean => host.files.stat(path(name)) !== undefined,
			makeFolder: (name: string): Promise<string> => change('mkdir', name),
			writeExecutable: (name: string, content: string | Uint8Array): Promise<string> =>
				change('chmod', write(name, content)),
		},
	};
}
