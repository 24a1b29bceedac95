import { expandToText } from '../expansion/words.ts';
import type { Channel } from '../io/channel.ts';
import { FileChannel } from '../io/file.ts';
import { toSource } from '../io/sources.ts';
import { StreamInput } from '../io/stream-input.ts';
import type { Redirection } from '../parsing/tree.ts';
import { Fatal, Signalled } from '../state/control.ts';
import { isDevicePath, openPath, shareDescriptor } from '../state/paths.ts';
import type { Shell } from '../state/shell.ts';
import { reasonOf, systemError } from '../system/errors.ts';
import { ifPresent, type OpenMode } from '../system/file-system.ts';
import { isWindows } from '../system/host.ts';
import { encode } from '../system/text.ts';

const MODES: Readonly<Record<string, OpenMode>> = { '>>': 'append', '<>': 'update' };

/** The status of a command whose redirection failed. */
export const REDIRECTION_FAILED = 1;

/**
 * Applies redirections in order. At the first that fails, it says why on stderr and returns `false`. `onNamedPipe` is
 * called before one of those is opened, which waits for its other end.
 */
export async function redirect(
	shell: Shell,
	redirections: readonly Redirection[],
	onNamedPipe?: () => void,
): Promise<boolean> {
	for (const { descriptor, operator, target } of redirections) {
		const [first] = target;
		if (first?.type === 'value' && first.value.type === 'input') {
			shell.descriptors.set(descriptor, new StreamInput(toSource(first.value.source)));
			continue;
		}
		if (
			operator !== '<<' &&
			target.some((part) => part.type === 'value' && part.value.type === 'words' && part.value.texts.length !== 1)
		) {
			throw new Fatal(`\`${operator}\` takes one file, not an array of them`);
		}
		const text = await expandToText(shell, target);
		if (onNamedPipe && opensNamedPipe(shell, operator, text)) onNamedPipe();
		try {
			shell.descriptors.set(descriptor, await open(shell, operator, text));
		} catch (error) {
			if (error instanceof Signalled && !error.isTrapped) throw error;
			await shell.warn(`${text}: ${error instanceof Signalled ? 'Interrupted' : reasonOf(error)}`);
			shell.blame(error);
			return false;
		}
	}
	return true;
}

const opensNamedPipe = (shell: Shell, operator: Redirection['operator'], path: string): boolean =>
	!/<<|&/.test(operator) &&
	!isDevicePath(path) &&
	!isWindows &&
	ifPresent(() => shell.runtime.files.stat(shell.locate(path)))?.kind === 'pipe';

async function open(shell: Shell, operator: Redirection['operator'], text: string): Promise<Channel | undefined> {
	if (operator === '<<') return new StreamInput(toSource(encode(text)));
	if (operator.endsWith('&'))
		return text === '-' ? undefined : shareDescriptor(shell, /^\d+$/.test(text) ? Number(text) : -1);
	if (operator === '<') return asInput(await openPath(shell, text, 'read'));
	if (operator !== '>' || !shell.options.has('noclobber')) return openPath(shell, text, MODES[operator] ?? 'write');
	const existing = isDevicePath(text)
		? 'character'
		: ifPresent(() => shell.runtime.files.stat(shell.locate(text)))?.kind;
	if (existing === 'file') throw systemError('EEXIST');
	return openPath(shell, text, existing ? 'write' : 'create');
}

/** A file that programs cannot be handed is read as a stream is, so that they can still take turns with it. */
const asInput = (channel: Channel): Channel =>
	channel instanceof FileChannel && channel.direct === undefined
		? new StreamInput({ read: () => channel.read(), close: () => channel.release() })
		: channel;
