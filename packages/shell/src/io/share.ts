import { run, type Sink, type Source } from 'polyspawn';
import { ignore } from '../system/errors.ts';
import { type FileSystem, ifPresent, type OpenFile } from '../system/file-system.ts';
import { host, isWindows, locate } from '../system/host.ts';
import { NullDevice } from './channel.ts';
import { FileChannel } from './file.ts';
import type { SharedInput } from './stream-input.ts';

const uniqueName = (): string => `polyspawn-sh-${host.pid}-${Math.random().toString(36).slice(2)}`;

/**
 * Puts an input where programs can read it in turn: in a temporary file if it has ended, otherwise in a named pipe,
 * since no runtime can make a plain one. `onError` hears if the rest of the input fails.
 */
export async function shareInput(
	files: FileSystem,
	head: Uint8Array,
	rest: Source | undefined,
	onError: (error: unknown) => void,
): Promise<SharedInput> {
	if (!rest && head.length === 0) return { channel: new NullDevice() };
	const feed = (sink: Sink): void => void pump(head, rest, sink, onError);
	if (rest && isWindows) return { channel: new FileChannel(await openWindowsPipe(files, feed), true) };

	const folder = locate(files.temporaryFolder(), uniqueName());
	const path = locate(folder, 'input');
	const remove = (): void => {
		ifPresent(() => files.removeFile(path));
		ifPresent(() => files.removeFolder(folder));
	};
	files.makeFolder(folder, 0o700);
	try {
		if (rest || !files.sharesDescriptors) {
			await run('mkfifo', [path], { env: { PATH: `${host.getEnv('PATH')}:/usr/bin:/bin` }, verbose: 'none' });
			feed(host.files.openSink(path));
		} else host.files.write(path, head);
		const file = await files.open(path, 'read');
		// Windows may keep the name until the file is closed.
		if (files.sharesDescriptors) remove();
		const close = (): void => {
			file.close();
			remove();
		};
		return { channel: new FileChannel({ ...file, close }, true), path };
	} catch (error) {
		remove();
		throw error;
	}
}

async function pump(
	head: Uint8Array,
	rest: Source | undefined,
	sink: Sink,
	onError: (error: unknown) => void,
): Promise<void> {
	try {
		for (let chunk: Uint8Array | void = head; chunk; chunk = await rest?.read().catch(onError)) await sink.write(chunk);
		await sink.end();
	} catch {
		// The readers have gone.
		await sink.close()?.catch(ignore);
	}
}

async function openWindowsPipe(files: FileSystem, feed: (sink: Sink) => void): Promise<OpenFile> {
	const { createServer } = await import('node:net');
	const path = `\\\\.\\pipe\\${uniqueName()}`;
	const server = createServer((socket) => {
		server.close();
		socket.on('error', ignore);
		feed({
			write: (chunk) =>
				new Promise((resolve, reject) => socket.write(chunk, (error) => (error ? reject(error) : resolve()))),
			end: () => void socket.end(),
			close: () => void socket.destroy(),
		});
	});
	await new Promise<void>((resolve, reject) => server.on('error', reject).listen(path, resolve));
	return files.open(path, 'read').catch((error) => {
		server.close();
		throw error;
	});
}
