import { type ProcessBackend, backend as realBackend, type SpawnRequest } from 'polyspawn';
import { type PathLike, toPath } from '../chain/arguments.ts';
import { loadReplay } from '../recordings/replay.ts';
import { capped, messageOf, printable, show } from '../text/show.ts';
import { checkKeys } from '../text/unknown-keys.ts';
import { type FakeCall, receive, renamed } from './call.ts';
import { type CommandMatcher, Expectation } from './expectation.ts';
import { isolateHost } from './host.ts';
import { createModuleMocks, type ModuleMocks } from './modules.ts';
import { startFake } from './process.ts';
import { Programs } from './programs.ts';
import type { ComputedReply, FakeReply, ReplyTerms } from './reply.ts';
import { Script } from './script.ts';
import { runFakeSync } from './sync.ts';

const MAX_LISTED = 20;

/** A backend that starts nothing, and answers each command as it was told to. */
export interface FakeBackend extends ProcessBackend, ModuleMocks {
	/** Every command that was run, in order, expected or not. */
	readonly calls: readonly FakeCall[];
	/** Expects a command. Of several replies that match, the first that is not used up is taken. */
	on(command: CommandMatcher, reply?: FakeReply): FakeBackend;
	/** The same, with a reply that is made from each call. */
	on(command: CommandMatcher, reply: ComputedReply, terms?: ReplyTerms): FakeBackend;
	/** Says where `api.which()` finds a program or, with `undefined`, that it does not. */
	which(name: string, path: string | undefined): FakeBackend;
	/** Throws if an unexpected command was run or a reply threw, even if that was caught, or an expected one was not run. */
	verify(): void;
	/** Forgets all replies and calls, as for the next test. */
	reset(): FakeBackend;
}

/** Creates a fake backend. It expects each run of the recording that `replay` names, and what `on()` is told. */
export function fakeBackend(options: { readonly replay?: PathLike } = {}): FakeBackend {
	checkKeys('The options of fakeBackend()', options, ['replay']);
	const host = isolateHost(realBackend.host);
	const expectations = options.replay === undefined ? [] : loadReplay(toPath('fakeBackend', options.replay));
	const programs = new Programs(expectations);
	const calls: FakeCall[] = [];
	const unexpected: string[] = [];
	const faults: string[] = [];

	const findScript = (request: SpawnRequest): Script => {
		const inbox = receive(request, host);
		const { call } = inbox;
		calls.push(call);
		const name = programs.nameOf(call.file);
		const take = (candidate: FakeCall) => expectations.find((each) => each.take(candidate));
		// It counts as unexpected meanwhile, since a matcher may throw.
		unexpected.push(call.command);
		const expectation = take(call) ?? (name === undefined ? undefined : take(renamed(call, name)));
		if (expectation === undefined) {
			const expected = listUnder('Expected:', expectations) ?? 'No command was expected.';
			const error = new Error(`Unexpected command: ${call.command}\n${expected}`);
			throw Object.assign(error, { code: 'ERR_UNEXPECTED_COMMAND' });
		}
		unexpected.pop();
		const onFault = (error: unknown) => faults.push(`${call.command}: ${messageOf(error)}`);
		const script = new Script(request, inbox, host, expectation, onFault);
		script.checkStart();
		return script;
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
		spawn: (request) => startFake(findScript(request)),
		spawnSync: (request) => runFakeSync(request, findScript(request)),
	};

	const { api, execa } = createModuleMocks(backend);
	const fake: FakeBackend = {
		...backend,
		api: { ...api, ...programs.over(api) },
		execa,
		calls,
		on(command: CommandMatcher, reply: FakeReply | ComputedReply = {}, terms?: ReplyTerms) {
			expectations.push(new Expectation(command, reply, terms));
			return fake;
		},
		which(...values) {
			const [name, path] = values;
			if (typeof name !== 'string' || values.length < 2 || !['string', 'undefined'].includes(typeof path)) {
				throw new TypeError(`which() takes a name, then its path or undefined, not ${show(values)}.`);
			}
			programs.declare(name, path);
			return fake;
		},
		verify() {
			const problems = [
				listUnder('Run, but not expected:', unexpected),
				listUnder('Run, but its reply failed:', faults),
				listUnder(
					'Expected, but not run:',
					expectations.filter(({ isMet }) => !isMet),
				),
			];
			if (problems.some(Boolean)) throw new Error(printable(problems.filter(Boolean).join('\n')));
		},
		reset() {
			for (const list of [expectations, calls, unexpected, faults]) list.length = 0;
			programs.clear();
			return fake;
		},
	};
	return fake;
}

function listUnder(heading: string, items: readonly unknown[]): string | undefined {
	return items.length === 0 ? undefined : [heading, ...capped(items.map(String), MAX_LISTED)].join('\n  ');
}
