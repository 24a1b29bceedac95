import { type Api, createApi, type ProcessBackend, backend as realBackend, type SpawnRequest } from 'polyspawn';
import { type FakeCall, record } from './call.ts';
import { type CommandMatcher, Expectation, type FakeReply } from './expectation.ts';
import { isolateHost } from './host.ts';
import { runFakeSync, type Script, startFake } from './process.ts';

/** A backend that starts nothing, and answers each command as it was told to. */
export interface FakeBackend extends ProcessBackend {
	/** `run`, `runSync`, `$` and the rest, on this backend: give them to the code under test. */
	readonly api: Api;
	/** Every command that was run, in order, expected or not. */
	readonly calls: readonly FakeCall[];
	/** Expects a command. Of several replies that match, the first that is not used up is taken. */
	on(command: CommandMatcher, reply?: FakeReply): FakeBackend;
	/** Throws if an unexpected command was run, even one whose failure was caught, or an expected one was not. */
	verify(): void;
}

/** Creates a fake backend, which expects no command until `on()` is called. */
export function fakeBackend(): FakeBackend {
	const host = isolateHost(realBackend.host);
	const expectations: Expectation[] = [];
	const calls: FakeCall[] = [];
	const unexpected: string[] = [];

	const findScript = (request: SpawnRequest): Script => {
		const recording = record(request, host);
		const { call } = recording;
		calls.push(call);
		const reply = expectations.find((expectation) => expectation.take(call))?.reply;
		if (reply === undefined) {
			unexpected.push(call.command);
			const expected = listUnder('Expected:', expectations) ?? 'No command was expected.';
			throw failure('ERR_UNEXPECTED_COMMAND', `Unexpected command: ${call.command}\n${expected}`);
		}
		if (reply.spawnError !== undefined) throw failure(reply.spawnError, `spawn ${call.file} ${reply.spawnError}`);
		return { reply, recording, host };
	};

	const backend: ProcessBackend = {
		name: 'fake',
		simulated: true,
		host,
		capabilities: {
			sync: true,
			extraDescriptors: true,
			sharedDescriptors: true,
			ipc: true,
			terminal: true,
			argv0: true,
			userIds: true,
			detached: true,
			unref: true,
			forwardSignals: true,
			nodeStreams: realBackend.capabilities.nodeStreams,
			webStreams: realBackend.capabilities.webStreams,
		},
		spawn: (request) => startFake(request, findScript(request)),
		spawnSync: (request) => runFakeSync(request, findScript(request)),
	};

	const fake: FakeBackend = {
		...backend,
		api: createApi(backend),
		calls,
		on(command, reply = {}) {
			expectations.push(new Expectation(command, reply));
			return fake;
		},
		verify() {
			const unmet = expectations.filter(({ isMet }) => !isMet);
			const problems = [listUnder('Run, but not expected:', unexpected), listUnder('Expected, but not run:', unmet)];
			if (problems.some(Boolean)) throw new Error(problems.filter(Boolean).join('\n'));
		},
	};
	return fake;
}

function listUnder(heading: string, items: readonly unknown[]): string | undefined {
	return items.length === 0 ? undefined : [heading, ...items].join('\n  ');
}

function failure(code: string, message: string): Error {
	return Object.assign(new Error(message), { code });
}
