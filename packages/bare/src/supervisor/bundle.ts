// A thread can load only what is in its bundle: here the supervisor's program, and the modules that `runtime.ts` requires.
import { clone, fs, os, subprocesses } from '../runtime.ts';
import { PROGRAM } from './program.generated.ts';

/** Where a module's specifiers lead: to a URL, or to one for each condition. */
type Imports = { readonly [specifier: string]: string | Imports };

/** A `Bundle` of `bare-bundle`. */
interface Bundle {
	write(url: string, source: Uint8Array | string, options: { main?: boolean; imports: Imports }): Bundle;
	toBuffer(options: { shared: boolean }): Uint8Array;
}

/** An entry of Bare's `require.cache`. An addon has no bytes. */
interface LoadedModule {
	readonly exports: unknown;
	readonly _source?: { readonly bytes?: Uint8Array | null; readonly imports: Imports };
}

/** The bundle to start the supervisor's thread with. */
export function bundleProgram(): Uint8Array {
	const bundle: Bundle = new (require('bare-bundle'))();
	const imports = addLoadedModules(bundle) ?? addModulesFromDisk(bundle);
	return bundle.write('file:///polyspawn-supervisor.cjs', PROGRAM, { main: true, imports }).toBuffer({ shared: true });
}

/** Copies the modules as this thread loaded them. In a packed application, or another thread, there is no other way. */
function addLoadedModules(bundle: Bundle): Imports | undefined {
	const cache = (require.cache ?? {}) as unknown as Readonly<Record<string, LoadedModule>>;
	const wanted = { 'bare-fs': fs, 'bare-os': os, 'bare-structured-clone': clone, 'bare-subprocess': subprocesses };
	const imports: Record<string, string> = {};
	for (const [name, exports] of Object.entries(wanted)) {
		const url = Object.keys(cache).find((each) => cache[each]?.exports === exports);
		if (url === undefined || !cache[url]?._source?.bytes) return undefined;
		imports[name] = url;
	}

	const urls = new Set(urlsIn(imports));
	for (const url of urls) {
		const source = cache[url]?._source;
		if (!source) continue;
		bundle.write(url, source.bytes ?? '', { imports: source.imports });
		for (const each of urlsIn(source.imports)) urls.add(each);
	}
	return imports;
}

const urlsIn = (imports: Imports): string[] =>
	Object.values(imports).flatMap((each) => (typeof each === 'string' ? each : urlsIn(each)));

/** For a Bare whose cache keeps no sources, since that is none of its public API. */
function addModulesFromDisk(bundle: Bundle): Imports {
	const paths = {
		'bare-fs': require.resolve('bare-fs'),
		'bare-os': require.resolve('bare-os'),
		'bare-structured-clone': require.resolve('bare-structured-clone'),
		'bare-subprocess': require.resolve('bare-subprocess'),
	};
	const imports: Record<string, string> = {};
	for (const [name, path] of Object.entries(paths)) {
		const part = require('bare-bundle').from(require('bare-thread').prepare(toUrl(path)));
		for (const [key, source] of part) bundle.write(key, source, { imports: part.resolutions[key] });
		imports[name] = part.main;
	}
	return imports;
}

/** `prepare` reads its path as a URL, in which these characters mean something else. */
const toUrl = (path: string): string => (/^\w\w+:/.test(path) ? path : path.replace(/[%#?]/g, encodeURIComponent));
