import type { ProcessBackend } from '../backend/backend.ts';
import type { Host } from '../backend/host.ts';
import { UnsupportedError } from '../backend/unsupported.ts';
import { type Abortable, type Aborter, createAborter } from '../system/abort.ts';
import { sleep } from '../system/clock.ts';
import { readVariable } from '../system/permission.ts';
import { Messenger } from './messenger.ts';
import { SERIALIZATION_VARIABLE } from './wire.ts';

interface Link {
	readonly messenger: Messenger;
	readonly aborter: Aborter;
}

/** A process has one channel to its parent, however many APIs it creates. */
const links = new WeakMap<Host, Link>();

function linkOf({ host, name }: ProcessBackend, method: string): Link {
	const known = links.get(host);
	if (known) return known;
	if (!host.parentPort) throw new UnsupportedError(method, name);
	const port = host.parentPort();
	const option = method === 'getCancelSignal' ? 'gracefulCancel' : 'ipc';
	if (!port)
		throw new Error(`${method}() can only be used in a subprocess that was started with the \`${option}\` option.`);

	const aborter = createAborter();
	const side = { prefix: '', peer: 'parent process', onCancel: (reason: unknown) => aborter.abort(reason) };
	const serialization = readVariable(host, SERIALIZATION_VARIABLE) === 'json' ? 'json' : 'advanced';
	const messenger = new Messenger(port, side, serialization, host);
	const onClose = (): void => {
		messenger.close();
		aborter.abort(new Error('`cancelSignal` aborted: the parent process disconnected.'));
	};
	if (port.connected) port.listen((value) => messenger.receive(value), onClose);
	else onClose();
	const link = { messenger, aborter };
	links.set(host, link);
	return link;
}

/** The child's end of the channel. `method` names the caller, for the error when there is none. */
export const parentMessenger = (backend: ProcessBackend, method: string): Messenger =>
	linkOf(backend, method).messenger;

/** The signal that the parent's `cancelSignal` aborts, under `gracefulCancel`. */
export async function getCancelSignal(backend: ProcessBackend): Promise<Abortable> {
	const { aborter } = linkOf(backend, 'getCancelSignal');
	// Lets a cancellation that was sent before this call arrive first.
	await sleep(0);
	return aborter.signal;
}
