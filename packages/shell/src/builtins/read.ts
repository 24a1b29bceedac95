import { DEFAULT_SEPARATORS, type Piece, splitFields, toText } from '../expansion/fields.ts';
import { NAME } from '../parsing/tree.ts';
import type { Shell } from '../state/shell.ts';
import { systemError } from '../system/errors.ts';
import { host, isWindows } from '../system/host.ts';
import { decode } from '../system/text.ts';
import { type Builtin, Misuse, readFlags } from './builtin.ts';

/** `read [-r] [-p prompt] name…`. The last variable gets the rest of the line. */
export const read: Builtin = async (shell, args) => {
	const promptAt = args.findIndex((argument) => /^-r?p$/.test(argument));
	const { flags, operands: names } = readFlags(
		args.filter((_, index) => promptAt === -1 || index !== promptAt + 1),
		'rp',
	);
	if (names.length === 0) throw new Misuse('a variable is needed');
	for (const name of names) if (!NAME.test(name)) throw new Misuse(`${name}: not a variable name`);
	const descriptor = shell.descriptors.get(0)?.direct;
	if (promptAt !== -1 && typeof descriptor === 'number' && host.isTerminal?.(descriptor)) {
		await shell.write(args[promptAt + 1] ?? '', 2);
	}

	const [pieces, isWhole] = await readPieces(shell, flags.includes('r'));
	const separators = shell.variables.get('IFS') ?? DEFAULT_SEPARATORS;
	const offsets: number[] = [];
	const values = splitFields(pieces, separators, (offset) => offsets.push(offset)).map(toText);
	if (values.length > names.length) {
		const line = toText(pieces);
		const lastPiece = pieces.at(-1) as Piece;
		const isSpace = (character: string): boolean =>
			DEFAULT_SEPARATORS.includes(character) && separators.includes(character);
		let end = line.length;
		while (end > line.length - lastPiece.text.length && isSpace(line.charAt(end - 1))) end--;
		values[names.length - 1] = line.slice(offsets[names.length - 1], end);
	}
	for (const [index, name] of names.entries()) shell.assign(name, values[index] ?? '');
	return isWhole ? 0 : 1;
};

/** A line, in which what a backslash protects is quoted, and whether it had its line break. */
async function readPieces(shell: Shell, isRaw: boolean): Promise<[Piece[], boolean]> {
	const input = shell.descriptors.get(0);
	if (!input) throw systemError('EBADF');
	const pieces: Piece[] = [];
	for (;;) {
		const bytes = await shell.task.until(input.readLine());
		const line = bytes ? decode(bytes).replaceAll('\0', '') : '';
		const isWhole = line.endsWith('\n');
		// Programs on Windows end their lines with CRLF.
		const text = line.replace(isWindows ? /\r?\n$/ : /\n$/, '');
		const stretches = isRaw ? [text] : text.split(/\\(.?)/su);
		const isContinued = stretches.at(-2) === '';
		for (const [index, stretch] of (isContinued ? stretches.slice(0, -2) : stretches).entries()) {
			pieces.push({ text: stretch, kind: index % 2 === 0 ? 'expanded' : 'quoted' });
		}
		if (!isContinued || !isWhole) return [pieces, isWhole];
	}
}
