import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readSignal } from '../src/command/signal-option.ts';
import type { Host } from '../src/index.ts';
import { host } from './properties.ts';

/** A Linux whose programs name this loader. */
const linuxWith = (loader: string): Host =>
	({ ...host, platform: 'linux', files: { read: () => host.encode(`\x7FELF\0${loader}\0`) } }) as unknown as Host;

test("SIGRTMIN is where the system's C library has it", () => {
	const numbers = (loader: string): number[] =>
		['SIGRTMIN', 'SIGRTMIN+2', 'SIGRTMAX-1', 34].map((signal) => readSignal(signal, linuxWith(loader), 'signal'));
	assert.equal(numbers('/lib64/ld-linux-x86-64.so.2'), [34, 36, 63, 34]);
	assert.equal(numbers('/lib/ld-musl-x86_64.so.1'), [35, 37, 63, 34]);
});

test.run();
