import { escapeControls } from './controls.ts';

/** Masks secrets in a text. */
export type Redactor = (text: string) => string;

/** What stands for a secret. */
export const MASK = '***';
const URL_PASSWORD = /(:\/\/[^\s/:]*:)[^\s/]+@/g;

const maskUrlPasswords: Redactor = (text) => (text.includes('://') ? text.replace(URL_PASSWORD, `$1${MASK}@`) : text);

/** A redactor for these values, and for the password of any URL. */
export function createRedactor(secrets: readonly string[] | undefined): Redactor {
	if (!secrets) return maskUrlPasswords;
	const forms = [...new Set(secrets.flatMap(formsOf))].filter((form) => form.trim() !== '');
	if (forms.length === 0) return maskUrlPasswords;
	// Longest first, so that a secret that holds another leaves nothing showing.
	forms.sort((first, second) => second.length - first.length);
	const pattern = new RegExp(forms.map((form) => form.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|'), 'g');
	return (text) => maskUrlPasswords(text.replace(pattern, MASK));
}

/** The ways a secret may be spelled by the time it is shown: escaped, in a URL, or one line at a time. */
function formsOf(secret: string): string[] {
	const wellFormed = secret.replace(/[\ud800-\udfff]/gu, '\ufffd');
	return [
		secret,
		escapeControls(secret),
		JSON.stringify(secret).slice(1, -1),
		encodeURIComponent(wellFormed),
		...secret.split(/\r?\n/),
	];
}
