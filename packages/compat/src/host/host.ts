import type { Decoder, Host, ScriptRunner } from '@polyspawn/core';
import { bufferClass, builtin, crossSpawn } from '../load.ts';
import { streams, toBuffer } from '../streams/bridge.ts';
import { realClock, type Timers } from './clock.ts';
import { embeddedRunner, isCompiled } from './compiled.ts';
import { installHooks, listenForSignals } from './exit-hooks.ts';
import { files } from './files.ts';
import { kill } from './kill.ts';
import { parentPort } from './parent-port.ts';
import { nodeProbe } from './probe.ts';
import { type InstallHooks, shareHooks } from './shared-hooks.ts';
import { type Probe, Situation } from './situation.ts';

/** What a runtime has in place of Node's own. */
interface Runtime {
	readonly probe?: Probe;
	readonly hooks?: InstallHooks;
	readonly timers?: Timers;
}

/** A host on Node's APIs, which Deno and Bun also offer. An adapter replaces what its runtime does differently. */
export function createHost(facts: Pick<Host, 'platform' | 'pid' | 'scriptRunner'>, runtime: Runtime = {}): Host {
	const { probe = nodeProbe, hooks = installHooks } = runtime;
	// Before Node 20.16, `builtin` works only once the library has loaded and been given the entry point's imports.
	const timers = runtime.timers ?? process.getBuiltinModule?.('node:timers') ?? globalThis;
	const clock = realClock(timers);
	const situation = new Situation(probe);
	return {
		...facts,
		scriptRunner: isCompiled() ? embeddedRunner() : facts.scriptRunner,
		clock,
		cwd: () => process.cwd(),
		getEnv,
		listEnv: () => ({ ...process.env }),
		files,
		encode: (text) => bufferClass().from(text),
		decode: (bytes, encoding) => (bytes instanceof bufferClass() ? bytes : toBuffer(bytes)).toString(encoding),
		createDecoder,
		kill,
		onExit: shareHooks(hooks, situation),
		onSignal: (listener) => listenForSignals(situation, listener),
		mayVanish: () => situation.mayVanish,
		inspect: (value) => builtin('node:util').inspect(value),
		cpuCount: () => builtin('node:os').availableParallelism(),
		isTerminal: probe.isTerminal,
		terminalWidth: (descriptor) => (descriptor === 1 ? process.stdout : process.stderr).columns,
		openByAssociation,
		parentPort,
		streams,
	};
}

/** On Windows case does not count in a name, but it does in a worker's copy of the environment, and in Jest's. */
function getEnv(name: string): string | undefined {
	const value = process.env[name];
	if (value !== undefined || process.platform !== 'win32') return value;
	return Object.entries(process.env).find(([key]) => key.toUpperCase() === name.toUpperCase())?.[1];
}

function openByAssociation(file: string, args: readonly string[]): string[] {
	// Its parser alone, since each runtime does its own spawning.
	const { _parse: parse } = crossSpawn() as { _parse(file: string, args: readonly string[]): { args: string[] } };
	return parse(file, args).args;
}

const MULTI_BYTE = /^(gb|big5|euc|shift|iso-2022)/;

/** Whether a character of such an encoding survives being cut in two. Before Bun 1.4 it does not. */
function joinsCharacters(): boolean {
	const decoder = new TextDecoder('shift_jis');
	return decoder.decode(Uint8Array.of(0x93), { stream: true }) + decoder.decode(Uint8Array.of(0xfa)) === '\u65E5';
}

function createDecoder(label: string): Decoder | undefined {
	try {
		const decoder = new TextDecoder(label, { ignoreBOM: true });
		if (MULTI_BYTE.test(decoder.encoding) && !joinsCharacters()) return undefined;
		return { write: (bytes) => decoder.decode(bytes, { stream: true }), end: () => decoder.decode() };
	} catch {
		return undefined;
	}
}

/** The flags that a script should inherit: not those that replace the script, nor those that claim a debugger's port. */
export function inheritedFlags(): ScriptRunner['flags'] {
	const takesValue = /^(-e|-p|-pe|--eval|--print|--input-type|--inspect-port|--watch-path|--watch-kill-signal)$/;
	const isDropped = /^(--(eval|print|input-type)=|--inspect|--test$|--watch($|-)|--hot$)/;
	const flags = process.execArgv;
	return flags.filter(
		(flag, index) => !takesValue.test(flag) && !isDropped.test(flag) && !takesValue.test(flags[index - 1] ?? ''),
	);
}
