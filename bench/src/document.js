// A page of docs/ holds each measured part between a pair of comments: <!-- speed --> and <!-- /speed -->.
import { readFileSync, writeFileSync } from 'node:fs';

const pathOf = (page) => new URL(`../../docs/${page}`, import.meta.url);

function locate(name, page) {
	const parts = new RegExp(`^(.*<!-- ${name} -->\n)(.*?)(<!-- /${name} -->.*)$`, 's').exec(
		readFileSync(pathOf(page), 'utf8'),
	);
	if (!parts) throw new Error(`docs/${page} has no part called "${name}".`);
	return parts.slice(1);
}

/** The text of a part. */
export const readPart = (name) => locate(name, 'performance.md')[1];

/** Replaces the text of a part. */
export function writePart(name, text, page = 'performance.md') {
	const [before, , after] = locate(name, page);
	writeFileSync(pathOf(page), `${before}${text}\n${after}`);
}
