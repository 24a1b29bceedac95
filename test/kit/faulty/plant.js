import { createBackend } from '../../../packages/node/src/backend.ts';

/**
 * Node's backend, with a fault planted in it. Each option alters one thing: `request` and `syncRequest` what is asked,
 * `handle` and `outcome` what comes back, `source` and `sink` a pipe, and `files` the host's files.
 */
export function plant(faults) {
	const { request = same, syncRequest = same, handle = same, outcome = same } = faults;
	const { source = same, sink = same, files = same, capabilities } = faults;
	const sound = createBackend();
	const alterChannel = (channel, descriptor) =>
		channel && {
			source: channel.source && source(channel.source, descriptor),
			sink: channel.sink && sink(channel.sink),
		};

	return {
		name: 'faulty',
		host: { ...sound.host, files: files(sound.host.files) },
		capabilities: { ...sound.capabilities, ...capabilities },
		spawnSync: (original) => outcome(sound.spawnSync(syncRequest(original))),
		spawn(original) {
			const started = sound.spawn(request(original));
			const { pid, exited } = started;
			return handle({ pid, exited, stdio: started.stdio.map(alterChannel), kill: (signal) => started.kill(signal) });
		},
	};
}

/** Alters a request so that a shell takes these steps, and then becomes the program. */
export function preceding(steps) {
	return ({ file, args, ...rest }) => ({
		...rest,
		file: '/bin/sh',
		args: ['-c', `${steps}; exec "$@"`, 'sh', file, ...args],
	});
}

function same(value) {
	return value;
}
