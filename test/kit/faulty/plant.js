import { createBackend } from '../../../packages/node/src/backend.ts';

/** Node's backend, with a fault planted in its requests, handles, outputs, inputs or capabilities. */
export function plant({ request = same, handle = same, source = same, sink = same, capabilities }) {
	const sound = createBackend();
	const alterChannel = (channel) =>
		channel && { source: channel.source && source(channel.source), sink: channel.sink && sink(channel.sink) };

	return {
		name: 'faulty',
		host: sound.host,
		capabilities: { ...sound.capabilities, ...capabilities },
		spawnSync: (original) => sound.spawnSync(original),
		spawn(original) {
			const started = sound.spawn(request(original));
			const { pid, exited } = started;
			return handle({ pid, exited, stdio: started.stdio.map(alterChannel), kill: (signal) => started.kill(signal) });
		},
	};
}

function same(value) {
	return value;
}
