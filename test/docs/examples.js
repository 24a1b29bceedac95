import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { root } from '../../scripts/shell.js';

/**
 * Saves each `js` and `ts` block in `folder`, as a program of its own. One that needs more files writes them itself.
 * A block that is quoted from a script that its page links to is no whole program, so that script stands for it.
 */
export function saveExamples(pages, folder) {
	return pages.flatMap((page, index) =>
		page.blocks
			.filter(({ language }) => language === 'js' || language === 'ts')
			.map((block) => {
				const { code, line, marks } = block;
				const example = { title: `${relative(root, page.path)}:${line}`, code, runs: !marks.includes('no-run') };
				const origin = findOrigin(code, page);
				if (origin !== undefined) return { ...example, file: origin };

				const file = join(folder, `${index}-${line}${extensionOf(block)}`);
				// Padded, so that the compiler and stack traces give the line of the page.
				writeFileSync(file, `${'\n'.repeat(line - 1)}${code}\n`);
				return { ...example, file };
			}),
	);
}

const findOrigin = (code, { links }) =>
	links
		.map(({ target }) => target)
		.filter((target) => /\.[cm]?[jt]s$/.test(target) && existsSync(target))
		.find((target) => readFileSync(target, 'utf8').replaceAll('\r\n', '\n').includes(code));

function extensionOf({ language, code }) {
	const isCommonJs = /\brequire\(/.test(code) && !/^(import|export) /m.test(code);
	return `.${isCommonJs ? 'c' : 'm'}${language}`;
}
