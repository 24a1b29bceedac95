import type { Shell } from '../state/shell.ts';
import { ifPresent } from '../system/file-system.ts';
import { Pattern } from './pattern.ts';

/** The paths that a pattern matches, in order. There are none for one without a wildcard. */
export async function glob(shell: Shell, source: string): Promise<string[]> {
	const { files } = shell.runtime;
	const segments = source.split('/').map((text) => ({ pattern: new Pattern(text), showsHidden: /^\\?\./.test(text) }));
	if (segments.every(({ pattern }) => pattern.literal !== undefined)) return [];
	let paths = [''];
	for (const [index, { pattern, showsHidden }] of segments.entries()) {
		const found: string[] = [];
		for (const path of paths) {
			const folder = index === 0 ? '' : `${path}/`;
			if (pattern.literal !== undefined) {
				found.push(folder + pattern.literal);
				continue;
			}
			await shell.breathe();
			for (const name of ifPresent(() => files.list(shell.locate(folder || '.'))) ?? []) {
				if ((showsHidden || !name.startsWith('.')) && pattern.matches(name)) found.push(folder + name);
			}
		}
		paths = found;
	}
	const last = segments.at(-1)?.pattern.literal;
	const exists = (path: string): unknown =>
		ifPresent(() => (last === '' ? files.stat(shell.locate(path)).kind === 'folder' : files.lstat(shell.locate(path))));
	return (last === undefined ? paths : paths.filter(exists)).sort();
}
