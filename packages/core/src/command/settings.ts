import type { ProcessBackend } from '../backend/backend.ts';
import type { Capabilities } from '../backend/capabilities.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { requireCapability, UnsupportedError } from '../backend/unsupported.ts';
import type { Call } from '../call/call.ts';
import type { Abortable } from '../system/abort.ts';
import { refuseNul } from '../system/paths.ts';
import { describe, type Fields } from '../system/shapes.ts';
import { SIGTERM } from '../system/signals.ts';
import { isBinary } from '../text/encoding.ts';
import { readSignal } from './signal-option.ts';

/** The options that shape a run once it has started, checked and with their defaults. */
export interface Settings {
	readonly all: boolean;
	readonly reject: boolean;
	readonly encoding: string;
	readonly delimiter: string | undefined;
	readonly timeout: number | undefined;
	readonly idleTimeout: number | undefined;
	readonly maxMemory: number | undefined;
	readonly successCodes: readonly number[];
	readonly forwardSignals: boolean;
	readonly drainTimeout: number | undefined;
	readonly killSignal: number;
	readonly forceKillAfter: number | undefined;
	readonly cancelSignal: Abortable | undefined;
	readonly gracefulCancel: boolean;
	readonly cleanup: boolean | 'always';
	/** The child is out of reach of the Ctrl-C that this process gets. */
	readonly hasOwnSession: boolean;
	/** Which signals also go to descendants. */
	readonly treeSignals: 'none' | 'ending' | 'all';
	readonly ipc: boolean | 'stdio';
	readonly serialization: 'advanced' | 'json';
	readonly terminal: SpawnRequest['terminal'];
}

const DEFAULT_FORCE_KILL_DELAY = 5000;
const ONLY_ZERO = [0];

const CAPABILITY_OF: Readonly<Record<string, keyof Capabilities>> = {
	argv0: 'argv0',
	uid: 'userIds',
	gid: 'userIds',
	detached: 'detached',
	terminal: 'terminal',
	forwardSignals: 'forwardSignals',
};

const isSet = (value: unknown): boolean => value !== undefined && value !== false;

/** Reads options whose types have been checked, and refuses what conflicts or what the backend cannot do. */
export function readSettings({ options, context: { backend }, isSync, isScript }: Call): Settings {
	const { forceKillAfterDelay: delay = true, killSignal, terminal } = options;
	const needsChannel = options.ipcInput !== undefined || options.gracefulCancel === true;
	const listsChannel = Array.isArray(options.stdio) && options.stdio.includes('ipc');
	const isScriptWithChannel = Boolean(isScript || options.node) && !terminal && !isSync;

	const settings: Settings = {
		all: options.all === true,
		reject: options.reject !== false,
		encoding: readEncoding(options.encoding, backend),
		delimiter: options.delimiter as string | undefined,
		timeout: (options.timeout as number) || undefined,
		idleTimeout: (options.idleTimeout as number) || undefined,
		maxMemory: options.maxMemory as number | undefined,
		successCodes: options.successCodes ? [...(options.successCodes as number[])] : ONLY_ZERO,
		forwardSignals: options.forwardSignals === true,
		drainTimeout: options.drainTimeout as number | undefined,
		killSignal: killSignal === undefined ? SIGTERM : readSignal(killSignal, backend.host, 'option `killSignal`'),
		forceKillAfter: delay === true ? DEFAULT_FORCE_KILL_DELAY : delay === false ? undefined : (delay as number),
		cancelSignal: options.cancelSignal as Abortable | undefined,
		gracefulCancel: options.gracefulCancel === true,
		cleanup: options.cleanup === 'always' ? 'always' : options.cleanup !== false && !options.detached,
		hasOwnSession: Boolean(options.detached || terminal),
		treeSignals: options.killDescendants ? 'all' : options.shell || options.maxMemory ? 'ending' : 'none',
		ipc: (options.ipc as Settings['ipc'] | undefined) ?? (needsChannel || listsChannel || isScriptWithChannel),
		serialization: options.serialization === 'json' ? 'json' : 'advanced',
		terminal: terminal ? readTerminal(terminal as Fields) : undefined,
	};

	if (settings.gracefulCancel && !settings.cancelSignal) {
		throw new TypeError('The `gracefulCancel` option needs the `cancelSignal` option.');
	}
	if (!settings.ipc && (needsChannel || listsChannel)) {
		throw new TypeError(
			'`ipcInput`, `gracefulCancel` and "ipc" in `stdio` need a channel, so `ipc` must not be false.',
		);
	}
	if (typeof options.argv0 === 'string') refuseNul(options.argv0, 'The `argv0` option');
	if (isSync) checkSynchronous(options, settings, backend);
	checkCapabilities(options, settings, backend);
	return settings;
}

const readTerminal = ({ columns = 80, rows = 24 }: Fields): Settings['terminal'] => ({
	columns: columns as number,
	rows: rows as number,
});

const isBuiltIn = (encoding: string): boolean => encoding === 'utf8' || encoding === 'utf16le' || isBinary(encoding);

function readEncoding(encoding: unknown, { host, name }: ProcessBackend): string {
	if (encoding === undefined) return 'utf8';
	if (typeof encoding === 'string' && isBuiltIn(encoding)) return encoding;
	if (encoding === 'utf-8') return 'utf8';
	if (encoding === 'utf-16le') return 'utf16le';
	// Node's other spellings are refused. As WHATWG labels, "LATIN1" and "ASCII" would silently mean windows-1252.
	const spelling = String(encoding).toLowerCase().replace('-', '');
	const meant = { null: 'buffer', binary: 'latin1', ucs2: 'utf16le' }[spelling] ?? spelling;
	const refuse = (remedy: string): TypeError =>
		new TypeError(`Invalid option \`encoding: ${describe(encoding)}\`. Please rename it to ${remedy}.`);
	if (isBuiltIn(meant)) throw refuse(`"${meant}"`);
	if (typeof encoding === 'string' && !host.createDecoder) throw new UnsupportedError(`encoding: "${encoding}"`, name);
	if (typeof encoding === 'string' && host.createDecoder?.(encoding)) return encoding;
	const accepted = '"utf8", "utf16le", "buffer", "hex", "base64", "base64url", "latin1", "ascii"';
	throw refuse(`one of ${accepted}, or a WHATWG label that ${name} can decode`);
}

function checkSynchronous(options: Fields, settings: Settings, backend: ProcessBackend): void {
	requireCapability(backend, 'sync', 'runSync');
	const refused =
		['cancelSignal', 'detached', 'terminal', 'idleTimeout', 'maxMemory', 'forwardSignals'].find((name) =>
			isSet(options[name]),
		) ?? (options.ipcInput !== undefined ? 'ipcInput' : settings.ipc && 'ipc');
	const name = refused || (settings.cleanup === 'always' && 'cleanup: "always"');
	if (name)
		throw new TypeError(`The \`${name}\` option needs an event loop: it cannot be used with synchronous methods.`);
}

function checkCapabilities(options: Fields, settings: Settings, backend: ProcessBackend): void {
	for (const name in CAPABILITY_OF) {
		if (isSet(options[name])) requireCapability(backend, CAPABILITY_OF[name] as keyof Capabilities, name);
	}
	if (settings.ipc === true) requireCapability(backend, 'ipc', 'ipc');
	if (settings.cleanup === 'always') requireCapability(backend, 'detached', 'cleanup: "always"');
	if (options.cleanup === true && !backend.host.onExit) throw new UnsupportedError('cleanup', backend.name);
}
