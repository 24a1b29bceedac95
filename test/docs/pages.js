import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Slugger from 'github-slugger';
import { marked } from 'marked';
import { root } from '../../scripts/shell.js';

/** The topic pages, by absolute path. */
export const topics = readdirSync(join(root, 'docs'))
	.filter((name) => name.endsWith('.md'))
	.map((name) => join(root, 'docs', name));

/** Every page of the manual, by absolute path. */
export const manual = [
	...['README.md', 'CONTRIBUTING.md', 'conformance/README.md'].map((name) => join(root, name)),
	...readdirSync(join(root, 'packages'))
		.map((name) => join(root, 'packages', name, 'README.md'))
		.filter(existsSync),
	...topics,
];

/** The code blocks, relative links and anchors of a Markdown file. */
export function readPage(path) {
	const text = readFileSync(path, 'utf8').replaceAll('\r\n', '\n');
	const tokens = marked.lexer(text);
	const slugger = new Slugger();
	const linksIn = (parts) => findAll(parts, 'link', 'image').flatMap(({ href }) => resolveLink(href, path));
	let offset = 0;
	return {
		path,
		links: linksIn(tokens),
		linksInTables: linksIn(findAll(tokens, 'table')),
		anchors: findAll(tokens, 'heading').map((heading) => slugger.slug(plainText(heading))),
		blocks: findAll(tokens, 'code').map(({ lang = '', text: code }) => {
			const [language, ...marks] = lang.split(/\s+/);
			offset = text.indexOf(`\`\`\`${lang}\n`, offset + 1);
			return { language, marks, code, line: text.slice(0, offset).split('\n').length + 1 };
		}),
	};
}

function findAll(tokens, ...types) {
	const found = [];
	marked.walkTokens(tokens, (token) => {
		if (types.includes(token.type)) found.push(token);
	});
	return found;
}

const plainText = ({ tokens, text }) => (tokens ? tokens.map(plainText).join('') : text);

function resolveLink(href, page) {
	if (/^[a-z]+:/.test(href)) return [];
	const [file, anchor] = href.split('#').map(decodeURIComponent);
	return [{ href, anchor, target: file === '' ? page : join(dirname(page), file) }];
}
