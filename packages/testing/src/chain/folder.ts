import { kindOf, list, makeFolder } from '../files/entries.ts';
import { checkDeletable } from '../files/guard.ts';
import { remove } from '../files/remove.ts';

/** What `cwd()` may do to its folder. */
export interface FolderOptions {
	/** Delete the folder, with all in it, and create it anew before the chain runs. */
	readonly init?: boolean;
	/** Delete the folder after the chain, pass or fail. Without `init`, it has to be missing or empty at the start. */
	readonly clean?: boolean;
}

/** Gets a folder ready, and returns what to do once the chain has ended. */
export function prepareFolder(folder: string, { init, clean }: FolderOptions): () => void {
	if (init) remove(folder);
	else if (clean) checkCleanable(folder);
	if (init || clean) makeFolder(folder);
	return () => {
		if (clean) remove(folder);
	};
}

function checkCleanable(folder: string): void {
	checkDeletable(folder);
	const kind = kindOf(folder);
	if (kind === 'missing' || (kind === 'folder' && list(folder).length === 0)) return;
	throw new Error(`Refusing to clean ${folder}: it holds what the test did not create. Add init: true to delete that.`);
}
