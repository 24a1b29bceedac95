// docs/performance.md holds each measured part between a pair of comments: <!-- speed --> and <!-- /speed -->.
import { readFileSync, writeFileSync } from 'node:fs';

const DOCUMENT = new URL('../../docs/performance.md', import.meta.url);

function locate(name) {
	const parts = new RegExp(`^(.*<!-- ${name} -->\n)(.*?)(<!-- /${name} -->.*)$`, 's').exec(
		readFileSync(DOCUMENT, 'utf8'),
	);
	if (!parts) throw new Error(`docs/performance.md has no part called "${name}".`);
	return parts.slice(1);
}

/** The text of a part. */
export const readPart = (name) => locate(name)[1];

/** Replaces the text of a part. */
export function writePart(name, text) {
	const [before, , after] = locate(name);
	writeFileSync(DOCUMENT, `${before}${text}\n${after}`);
}
