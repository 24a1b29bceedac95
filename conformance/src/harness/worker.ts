import { journalFile, type ListedCase, type Plan, planFile, type Verdict, type WorkerEvent } from '../protocol.ts';
import type { Subject } from './backend-module.ts';
import { createContext } from './context.ts';
import { describeFailure } from './failure.ts';
import { joinPath } from './folder.ts';
import { checkNeeds, completeCapabilities } from './needs.ts';
import { watchCalls } from './pending-calls.ts';
import { type Case, collectCases } from './registry.ts';
import { delay } from './waiting.ts';

/** The bundled case files by name, each loaded on demand. */
type CaseFiles = Readonly<Record<string, () => unknown>>;

/** Does the job in the current folder's plan, and journals every step: the runner trusts no exit code. */
export function startWorker(subject: Subject, caseFiles: CaseFiles): void {
	const { backend } = subject;
	const { host } = backend;
	const home = host.cwd();
	const plan: Plan = JSON.parse(host.decode(host.files.read(joinPath(host, home, planFile)), 'utf8'));
	const { job, ...setting } = plan;
	const record = (event: WorkerEvent): void =>
		host.files.write(joinPath(host, home, journalFile), host.encode(`${JSON.stringify(event)}\n`), true);

	if (job === 'list') {
		const cases = Object.entries(caseFiles).flatMap(([file, load]) => listCases(file, load, subject, plan));
		const capabilities = completeCapabilities(backend);
		record({ type: 'listed', listing: { backend: backend.name, platform: host.platform, capabilities, cases } });
		return;
	}

	const root = home.replace(/[\\/][^\\/]+$/, '');
	const loaded = new Map<string, Case[]>();
	const runCases = async (): Promise<void> => {
		for (const { file, name, folder } of job) {
			const start = Date.now();
			const end = (verdict: Verdict): void => record({ type: 'ended', verdict, durationMs: Date.now() - start });
			record({ type: 'started', name });
			watchCalls((calls) => record({ type: 'waiting', calls }));
			try {
				if (!loaded.has(file)) loaded.set(file, collectCases(caseFiles[file] as () => unknown));
				const found = loaded.get(file)?.find((one) => one.name === name);
				if (!found) throw new Error('The file no longer declares this case. A name must be the same at every load.');
				await found.body(createContext(subject, { ...setting, root, folder: joinPath(host, home, folder) }));
				// A rejection that the case left unhandled surfaces now, and is not blamed on the next case.
				await delay(0);
				end({ status: 'passed' });
			} catch (error) {
				end({ status: 'failed', reason: describeFailure(error) });
			}
		}
	};
	// Some runtimes act differently while the first script is still being run.
	setTimeout(runCases, 0);
}

function listCases(file: string, load: () => unknown, subject: Subject, plan: Plan): ListedCase[] {
	try {
		return collectCases(load).map(({ name, needs }) => ({ file, name, verdict: checkNeeds(needs, subject, plan) }));
	} catch (error) {
		return [{ file, name: 'the file loads', verdict: { status: 'failed', reason: describeFailure(error) } }];
	}
}
