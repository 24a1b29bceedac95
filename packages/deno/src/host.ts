import { createHost, signalOnDeno, signalThroughShell } from '@polyspawn/compat';
import type { Host } from '@polyspawn/core';
import { installHooks } from './exit-hooks.ts';
import { parentPort } from './parent-port.ts';
import { explainingDenials, isGranted, permissionFlags, requireGranted } from './permissions.ts';
import { probe } from './probe.ts';
import { deno } from './runtime.ts';
import { currentDirectory, separateEnvironment } from './surroundings.ts';
import { has } from './version.ts';
import { cancelable } from './web-streams.ts';

/** The host on Deno. A plain run touches nothing here that needs a permission, or that loads Deno's Node layer. */
export function createDenoHost(): Host {
	const { os } = deno().build;
	const shared = createHost(
		{
			platform: os === 'windows' ? 'win32' : os,
			pid: deno().pid,
			scriptRunner: explainingDenials(() => ({
				file: deno().execPath(),
				args: ['run', ...permissionFlags()],
				flags: [],
				isNode: false,
			})),
		},
		{ probe, hooks: installHooks, timers: globalThis },
	);
	const streams = shared.streams as Required<NonNullable<Host['streams']>>;
	const encoder = new TextEncoder();
	const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
	const ifReadable =
		<Result>(look: (path: string) => Result) =>
		(path: string): Result => {
			requireGranted('read', { path });
			return look(path);
		};
	return {
		...shared,
		cwd: currentDirectory,
		getEnv(variable) {
			const separate = separateEnvironment();
			if (separate) return separate[variable];
			// Deno lets any program read this one.
			if (variable !== 'NODE_DEBUG') requireGranted('env', { variable });
			return deno().env.get(variable);
		},
		listEnv() {
			const separate = separateEnvironment();
			if (separate) return { ...separate };
			requireGranted('env', {});
			return deno().env.toObject();
		},
		files: {
			stat: ifReadable(shared.files.stat),
			list: ifReadable(shared.files.list),
			read: explainingDenials(shared.files.read),
			write: explainingDenials(shared.files.write),
			openSource: explainingDenials(shared.files.openSource),
			openSink: explainingDenials(shared.files.openSink),
		},
		encode: (text) => encoder.encode(text),
		decode: (bytes, encoding) => (encoding === 'utf8' ? decoder.decode(bytes) : shared.decode(bytes, encoding)),
		// `Deno.kill` takes --allow-run with no list.
		kill: (pid, signal) =>
			isGranted('run')
				? signalOnDeno(pid, signal)
				: isGranted('run', { command: '/bin/sh' }) && signalThroughShell('/bin/sh', pid, signal),
		streams: has('webCancel') ? streams : { ...streams, toWeb: (stream) => cancelable(streams.toWeb(stream), stream) },
		parentPort: () => parentPort(shared),
		mayRun: (command) => isGranted('run', { command }),
		cpuCount: () =>
			(globalThis as unknown as { navigator: { hardwareConcurrency: number } }).navigator.hardwareConcurrency,
	};
}
