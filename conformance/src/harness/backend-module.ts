import type { ProcessBackend } from '@polyspawn/core';
import { type Controls, completeControls } from './controls.ts';

/** The forms in which a module may export its backend. */
interface BackendModule {
	readonly backend?: ProcessBackend;
	readonly createBackend?: () => ProcessBackend;
	readonly default?: ProcessBackend;
	readonly controls?: Controls;
}

/** What is under test. */
export interface Subject {
	readonly backend: ProcessBackend;
	readonly controls: Controls;
}

/** Finds the backend in the module under test, and checks that it has enough for a worker to report anything. */
export function findSubject(module: BackendModule): Subject {
	const backend = module.backend ?? module.createBackend?.() ?? module.default;
	if (backend === undefined) {
		throw new TypeError('The backend module must export `backend`, `createBackend()` or a default backend.');
	}

	const { name, capabilities, spawn, host } = backend;
	const required = {
		name,
		capabilities,
		spawn,
		'host.platform': host?.platform,
		'host.cwd': host?.cwd,
		'host.encode': host?.encode,
		'host.decode': host?.decode,
		'host.files.read': host?.files?.read,
		'host.files.write': host?.files?.write,
	};
	const missing = Object.entries(required).flatMap(([member, value]) => (value === undefined ? [member] : []));
	if (missing.length > 0) throw new TypeError(`The backend lacks ${missing.join(', ')}.`);
	return { backend, controls: completeControls(module.controls) };
}
