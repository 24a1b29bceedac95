// In the source that the parser reads, a template's value is only its number between two NULs. No script can hold one.

/** Starts and ends a placeholder. */
export const MARK = '\0';

/** What stands for the value with this index. */
export const placeholderFor = (index: number): string => `${MARK}${index}${MARK}`;

/** The text with each placeholder replaced. */
export const fillPlaceholders = (text: string, fill: (index: number) => string): string =>
	text.replace(/\0(\d+)\0/g, (_, index) => fill(Number(index)));
