import type { Host } from '@polyspawn/core';
import { extensionOf, type Setting, withBundleInlined } from '../protocol.ts';
import { joinPath } from './folder.ts';

/** A program and its arguments, to spread into a call: `run(...command, options)`. */
export type Command = [file: string, args: string[]];

/** Where a case, or a script that it started, finds things. */
export interface Place extends Setting {
	/** The folder that holds the bundles and the fixture programs. */
	readonly root: string;
	/** The case's own folder. */
	readonly folder: string;
}

/** Builds the tools that name a child program. */
export function createProgramTools(host: Host, place: Place) {
	let scriptCount = 0;

	/** The portable fixture program, taking these steps in order. */
	function fixture(...steps: string[]): Command {
		return host.platform === 'win32'
			? [place.node, [joinPath(host, place.root, 'fixture.cjs'), ...steps]]
			: ['/bin/sh', [joinPath(host, place.root, 'fixture.sh'), ...steps]];
	}

	/** A POSIX shell that runs `source`, with `args` as `$1` and on. */
	function sh(source: string, ...args: string[]): Command {
		return ['/bin/sh', ['-c', source, 'sh', ...args]];
	}

	/** The text of a script that loads the bundle in a way that the runtime has, and makes this call of an export. */
	function callBundle(call: string): string {
		const bundle = joinPath(host, place.root, `scripts.${extensionOf(place.format)}`);
		if (place.format === 'esm') {
			const url = `file://${host.platform === 'win32' ? '/' : ''}${encodeURI(bundle.replaceAll('\\', '/'))}`;
			return `import { startScript } from ${JSON.stringify(url)};\n${call};\n`;
		}
		if (typeof require === 'function') return `require(${JSON.stringify(bundle)}).${call};\n`;
		return withBundleInlined(host.decode(host.files.read(bundle), 'utf8'), call);
	}

	/** Writes a script that calls `main` on the same backend. `main` travels as text, so it can close over nothing. */
	function scriptFile(main: (context: never) => unknown, data?: unknown): string {
		const path = joinPath(host, place.folder, `script-${host.pid}-${++scriptCount}.${extensionOf(place.format)}`);
		const call = `startScript(${main}, ${JSON.stringify(place)}, ${JSON.stringify(data)})`;
		host.files.write(path, host.encode(callBundle(call)));
		return path;
	}

	/** The command that runs such a script under the runtime being tested. */
	function script(main: (context: never) => unknown, data?: unknown): Command {
		const runner = host.scriptRunner?.();
		const [file = '', ...args] = runner ? [runner.file, ...runner.args, ...runner.flags] : place.runtime;
		return [file, [...args, scriptFile(main, data)]];
	}

	return { fixture, sh, script, scriptFile };
}
