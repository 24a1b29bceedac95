import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { readPage } from './pages.js';

/** The links of a page that lead to no file, or to no heading. */
export function findBrokenLinks({ links }, pages) {
	const anchorsOf = (target) => (pages.find(({ path }) => path === target) ?? readPage(target)).anchors;
	return links.flatMap(({ href, target, anchor }) => {
		if (!existsSync(target)) return [`${href}: no such file`];
		return anchor === undefined || anchorsOf(target).includes(anchor) ? [] : [`${href}: no such heading`];
	});
}

/** The pages that no table of `index` links to. */
export const findUnlisted = (index, paths) =>
	paths
		.filter((path) => !index.linksInTables.some(({ target }) => target === path))
		.map((path) => `${basename(path)} is not listed`);
