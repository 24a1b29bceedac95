import type { Capabilities, Host, ProcessBackend } from '@polyspawn/core';
import type { Setting, Verdict } from '../protocol.ts';
import type { Subject } from './backend-module.ts';
import type { Controls } from './controls.ts';
import { hasProc } from './processes.ts';

// Typed as a record, so that the compiler notices a capability that the kit does not know.
const noCapabilities: Record<keyof Capabilities, boolean> = {
	sync: false,
	extraDescriptors: false,
	sharedDescriptors: false,
	ipc: false,
	terminal: false,
	argv0: false,
	userIds: false,
	detached: false,
	unref: false,
	forwardSignals: false,
	nodeStreams: false,
	webStreams: false,
	realPipes: false,
	unnamedSignals: false,
	readsAhead: false,
	killsWithWorker: false,
	syncIgnoresLimits: false,
	usage: false,
};

/** Every capability, with the absent ones spelled out as false. */
export function completeCapabilities({ capabilities }: ProcessBackend): Record<string, boolean> {
	return Object.fromEntries(
		Object.keys(noCapabilities).map((name) => [name, capabilities[name as keyof Capabilities] === true]),
	);
}

/** The verdict on a case whose needs are not all met. */
export function checkNeeds(needs: readonly string[], subject: Subject, setting: Setting): Verdict | undefined {
	const unmet = needs.flatMap((need) => checkNeed(need, subject, setting) ?? []);
	return unmet.find(({ status }) => status === 'failed') ?? unmet[0];
}

function checkNeed(
	need: string,
	{ backend, controls }: Subject,
	{ isRoot, hasNamespaces }: Setting,
): Verdict | undefined {
	const { host } = backend;
	const unless = (isMet: boolean, status: Verdict['status']): Verdict | undefined =>
		isMet ? undefined : { status, reason: `needs ${need}` };

	const [kind, name = ''] = need.split(':');
	switch (kind) {
		case 'posix':
			return unless(host.platform !== 'win32', 'not run');
		case 'linux':
			return unless(hasProc(host), 'not run');
		case 'windows':
			return unless(host.platform === 'win32', 'not run');
		case 'root':
			return unless(isRoot && host.platform !== 'win32', 'not run');
		case 'namespaces':
			return unless(hasNamespaces && hasProc(host), 'not run');
		case 'tool':
			return unless(isOnPath(name, host), 'not run');
		case 'host':
			return unless(host[name as keyof Host] !== undefined, 'unsupported');
		case 'encoding':
			return unless(host.createDecoder?.(name) !== undefined, 'unsupported');
		case 'backpressure':
			return unless(backend.capabilities.readsAhead !== true, 'unsupported');
		case 'syncLimits':
			return unless(backend.capabilities.sync === true && !backend.capabilities.syncIgnoresLimits, 'unsupported');
		case 'control':
			return unless(controls[name as keyof Controls] !== undefined, 'unsupported');
		case 'module':
			return unless(canRequire(`node:${name}`) || canRequire(name), 'unsupported');
		case 'global':
			return unless(name in globalThis, 'unsupported');
		default:
			return need in noCapabilities
				? unless(backend.capabilities[need as keyof Capabilities] === true, 'unsupported')
				: { status: 'failed', reason: `The case declares an unknown need: "${need}".` };
	}
}

function canRequire(name: string): boolean {
	try {
		return require(name) !== undefined;
	} catch {
		return false;
	}
}

// Not `which`: that is under test, and a fault in it must not excuse other cases from running.
function isOnPath(tool: string, host: Host): boolean {
	const [delimiter, extension] = host.platform === 'win32' ? [';', '.exe'] : [':', ''];
	const folders = (host.getEnv('PATH') ?? '').split(delimiter);
	return folders.some((folder) => host.files.stat(`${folder}/${tool}${extension}`)?.isExecutable);
}
