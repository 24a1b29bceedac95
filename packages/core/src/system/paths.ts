import { invalid, isUrl } from './shapes.ts';

/** The path rules of one platform. */
export interface Paths {
	/** Separates the folders in `PATH`. */
	readonly delimiter: string;
	/** Whether it is a path, as opposed to a bare name to look up. */
	hasFolder(path: string): boolean;
	/** Whether it starts at a root. */
	isAbsolute(path: string): boolean;
	/** `path` made absolute against the absolute `base`, with `.` and `..` folded. */
	resolve(base: string, path: string): string;
	/** The folder that holds an absolute path. The root is its own parent. */
	parent(path: string): string;
	/** The last part. */
	name(path: string): string;
}

function createPaths(separator: string, delimiter: string, separators: RegExp, rootPattern: RegExp): Paths {
	const rootOf = (path: string): string => rootPattern.exec(path)?.[0] ?? '';
	const resolve = (base: string, path: string): string => {
		const start = rootOf(path) ? '' : separators.test(path.charAt(0)) ? rootOf(base) : base + separator;
		const whole = start + path;
		const root = rootOf(whole);
		const parts: string[] = [];
		for (const part of whole.slice(root.length).split(separators)) {
			if (part === '..') parts.pop();
			else if (part !== '' && part !== '.') parts.push(part);
		}
		return root.split(separators).join(separator) + parts.join(separator);
	};
	return {
		delimiter,
		resolve,
		isAbsolute: (path) => rootOf(path) !== '',
		hasFolder: (path) => separators.test(path),
		parent: (path) => resolve(path, '..'),
		name: (path) => path.split(separators).pop() ?? '',
	};
}

const posix = createPaths('/', ':', /\//, /^\//);
const windows = createPaths('\\', ';', /[\\/]/, /^(?:[a-z]:[\\/]|[\\/]{2}[^\\/]+[\\/][^\\/]+[\\/]?)/i);

/** The path rules of a platform. */
export const pathsOf = (platform: string): Paths => (platform === 'win32' ? windows : posix);

/** A path from a string or a `file:` URL. `subject` names it in the error. */
export function toPath(value: unknown, subject: string, platform: string): string {
	// Older versions of Deno give `process.execPath` as a `String` object.
	const text = value instanceof String ? String(value) : value;
	const path = isUrl(value) ? fromFileUrl(value.href, subject, platform) : text;
	if (typeof path !== 'string') throw invalid(subject, 'a path string or a file URL', value);
	return refuseNul(path, subject);
}

/** Returns `text`, unless it has a NUL: the system would cut it there. */
export function refuseNul(text: string, subject: string): string {
	if (text.includes('\0')) throw new TypeError(`${subject} must not contain null bytes ("\\0").`);
	return text;
}

function fromFileUrl(href: string, subject: string, platform: string): string {
	const [, server, encoded] = /^file:\/\/([^/]*)(\/[^?#]*)/.exec(href) ?? [];
	if (encoded === undefined || (server && platform !== 'win32')) {
		const error = new TypeError(`${subject} must be a URL of a local file, which starts with "file:///".`);
		throw Object.assign(error, { code: 'ERR_INVALID_URL_SCHEME' });
	}
	const path = decodeURIComponent(encoded);
	if (platform !== 'win32') return path;
	return (server ? `//${server}${path}` : path.slice(1)).replaceAll('/', '\\');
}
