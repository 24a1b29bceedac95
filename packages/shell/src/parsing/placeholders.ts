// In the source that the parser reads, a template's value is only its number between two NULs. No script can hold one.

/** Starts and ends a placeholder. */
export const MARK = '\0';

/** What stands for the value with this index. */
export const placeholderFor = (index: number): string => `${MARK}${index}${MARK}`;

/** The text with each placeholder replaced. */
export const fillPlaceholders = (text: string, fill: (index: number) => string): string =>
	text.replace(/\0(\d+)\0/g, (_, index) => fill(Number(index)));

/** Script for a listing, which may be read back. No quoting keeps a value text wherever it stands, so none is listed. */
export function forListing(script: string): string {
	if (script.includes(MARK)) throw new Error('it holds a value from the template, which cannot be listed');
	return script;
}
