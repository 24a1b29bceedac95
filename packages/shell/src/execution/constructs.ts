import { expandToFields, expandToPattern, expandToText } from '../expansion/words.ts';
import type { Construct, List } from '../parsing/tree.ts';
import { LoopJump } from '../state/control.ts';
import type { Shell } from '../state/shell.ts';
import { MIDWAY, type Place } from './place.ts';
import { handOver, inSubshell } from './subshell.ts';

/** Runs statements. */
export type RunList = (shell: Shell, list: List, place: Place) => Promise<number>;

/** Runs something whose failure is an answer, and so does not stop the script under `set -e`. */
export async function asCondition({ depth }: Shell, action: () => Promise<number>): Promise<number> {
	depth.conditions++;
	try {
		return await action();
	} finally {
		depth.conditions--;
	}
}

/** Runs a compound command whose redirections are in place. */
export async function runConstruct(
	shell: Shell,
	construct: Construct,
	place: Place,
	runList: RunList,
): Promise<number> {
	const holds = async (condition: List): Promise<boolean> =>
		(await asCondition(shell, () => runList(shell, condition, MIDWAY))) === 0;

	switch (construct.type) {
		case 'group':
			return runList(shell, construct.body, place);
		case 'subshell': {
			const subshell = shell.fork();
			if (place.isLast) handOver(shell);
			return inSubshell(shell, subshell, () => runList(subshell, construct.body, { isLast: true }));
		}
		case 'if':
			for (const { condition, body } of construct.branches)
				if (await holds(condition)) return runList(shell, body, place);
			return runList(shell, construct.otherwise ?? [], place);
		case 'case': {
			const text = await expandToText(shell, construct.word);
			for (const { patterns, body } of construct.branches) {
				for (const word of patterns)
					if ((await expandToPattern(shell, word)).matches(text)) return runList(shell, body, place);
			}
			return 0;
		}
		case 'for': {
			const lists: string[][] = [];
			for (const word of construct.words) lists.push(await expandToFields(shell, word));
			const items = lists.flat().values();
			const advance = (): boolean => {
				const { done, value } = items.next();
				if (!done) shell.assign(construct.name, value);
				return !done;
			};
			return loop(shell, advance, () => runList(shell, construct.body, MIDWAY));
		}
		default: {
			const advance = async (): Promise<boolean> => (await holds(construct.condition)) === (construct.type === 'while');
			return loop(shell, advance, () => runList(shell, construct.body, MIDWAY));
		}
	}
}

async function loop(
	shell: Shell,
	advance: () => boolean | Promise<boolean>,
	body: () => Promise<number>,
): Promise<number> {
	const { depth } = shell;
	let status = 0;
	depth.loops++;
	try {
		for (;;) {
			try {
				await shell.breathe();
				if (!(await advance())) return status;
				status = await body();
			} catch (error) {
				if (!(error instanceof LoopJump) || --error.levels > 0) throw error;
				status = 0;
				shell.status = 0;
				if (error.type === 'break') return status;
			}
		}
	} finally {
		depth.loops--;
	}
}
