const utf16 = (text, order) =>
	Buffer.from([...text.split('')].flatMap((unit) => order.map((shift) => (unit.charCodeAt(0) >> shift) & 0xff)));

/** How people's editors save a text. */
export const SAVINGS = {
	'UTF-8 with a BOM': (text) => `\uFEFF${text}`,
	CRLF: (text) => text.replaceAll('\n', '\r\n'),
	'UTF-16 LE': (text) => utf16(`\uFEFF${text}`, [0, 8]),
	'UTF-16 BE': (text) => utf16(`\uFEFF${text}`, [8, 0]),
	'UTF-16 LE with no BOM': (text) => utf16(text, [0, 8]),
};
