import type { SyncOutcome, SyncRequest } from 'polyspawn';
import { concatenate, signalName } from '../core.ts';
import type { Script } from './script.ts';

/** Works out how a script would end, without taking the time that it would. */
export function runFakeSync(request: SyncRequest, script: Script): SyncOutcome {
	const { inbox, host } = script;
	if (request.input[0]) inbox.input.push(request.input[0]);
	const writes = script.prepareSync();
	const output = request.stdio.map(({ type }, descriptor) =>
		type === 'output' ? concatenate(writes.flatMap(([to, bytes]) => (to === descriptor ? [bytes] : []))) : undefined,
	);

	const { delay = 0 } = script.reply;
	const overflows = output.some((bytes, index) => bytes && bytes.length > (request.maxBytes[index] as number));
	const stoppedAt = overflows ? 0 : (request.timeout ?? Number.POSITIVE_INFINITY);
	const timedOut = !overflows && delay > stoppedAt;
	if (delay > stoppedAt) {
		const signal = signalName(request.killSignal, host.platform);
		inbox.signals.push(signal);
		const status = script.statusAfter(signal);
		if (status) return { status, output, timedOut };
		if (delay > stoppedAt + (request.forceKillAfter ?? Number.POSITIVE_INFINITY)) {
			inbox.signals.push('SIGKILL');
			return { status: { signal: 'SIGKILL' }, output, timedOut, forced: true };
		}
	}
	if (delay === Number.POSITIVE_INFINITY) throw new Error('This fake command never ends, and nothing would end it.');
	return { status: script.status, output, timedOut };
}
