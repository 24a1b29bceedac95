import type { ExitStatus, ProcessBackend } from './backend.ts';

/**
 * The status that a backend gave, with `null` taken for absent. One that is malformed
 * throws, so that the backend is blamed and not the command.
 */
export function checkStatus(status: unknown, { name }: ProcessBackend): ExitStatus {
	const { code, signal } = (status ?? {}) as { readonly code?: unknown; readonly signal?: unknown };
	const hasCode = Number.isInteger(code);
	const hasSignal = typeof signal === 'string' || (Number.isInteger(signal) && (signal as number) > 0);
	if (hasCode && (signal ?? undefined) === undefined)
		return signal === null ? { code: code as number } : (status as ExitStatus);
	if (hasSignal && (code ?? undefined) === undefined)
		return code === null ? { signal: signal as string } : (status as ExitStatus);

	const given = typeof status === 'object' && status ? `{code: ${show(code)}, signal: ${show(signal)}}` : show(status);
	const message = `The backend "${name}" gave ${given} as an exit status. It has to give either a whole \`code\` or a \`signal\`.`;
	throw Object.assign(new TypeError(message), { code: 'ERR_BACKEND' });
}

const show = (value: unknown): string => (typeof value === 'string' ? `"${value}"` : String(value));
