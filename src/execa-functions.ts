import type { Api, createApi, ProcessBackend } from '@polyspawn/core';
import type { ExecaCommandMethod, ExecaCommandSyncMethod } from './execa-types.ts';

type Method = (...parameters: unknown[]) => unknown;

/** The functions that older versions of execa had on `execa`, with what to write instead. */
const REMOVED = {
	shell: 'execa(command, {shell: true})',
	shellSync: 'execaSync(command, {shell: true})',
	stdout: 'const {stdout} = await execa(…)',
	stderr: 'const {stderr} = await execa(…)',
	sync: 'execaSync(…)',
	command: 'execaCommand(…)',
	commandSync: 'execaCommandSync(…)',
	node: 'execaNode(…)',
};

/** execa's functions over a backend. It imports no code, so that the fake backend can bundle it without a second core. */
export function createExecaFunctions(
	create: typeof createApi,
	backend: ProcessBackend,
	errors: Record<'ExecaError' | 'ExecaSyncError', new () => Error>,
) {
	const api = create(backend, {
		defaults: { quote: false },
		errorClass: (isSync) => (isSync ? errors.ExecaSyncError : errors.ExecaError),
		followsExeca: true,
	});
	for (const [name, replacement] of Object.entries(REMOVED)) {
		const value = (): never => {
			throw new TypeError(`There is no \`execa.${name}()\` any more. Use \`${replacement}\`.`);
		};
		Object.defineProperty(api.run, name, { value, writable: true, configurable: true });
	}
	return {
		execa: api.run,
		execaSync: api.runSync,
		execaNode: api.runScript,
		$: api.$,
		execaCommand: takingString(api, api.run as Method) as ExecaCommandMethod,
		execaCommandSync: takingString(api, api.runSync as Method) as ExecaCommandSyncMethod,
	};
}

function takingString(api: Api, method: Method): Method {
	return (command, ...rest) => {
		if (Array.isArray(command) && 'raw' in command) return takingString(api, method)(joinTemplate(command, rest));
		if (typeof command === 'object' && command !== null) return takingString(api, method(command) as Method);
		if (Array.isArray(rest[0])) throw new TypeError('The command and its arguments must be passed as a single string.');
		const [file = '', ...args] = api.parseCommandString(command as string);
		return method(file, args, rest[0]);
	};
}

function joinTemplate(strings: readonly string[], values: readonly unknown[]): string {
	const text = (value: unknown): unknown =>
		Array.isArray(value) ? value.map(text).join(' ') : ((value as { stdout?: unknown })?.stdout ?? value);
	return String.raw({ raw: strings }, ...values.map(text));
}
