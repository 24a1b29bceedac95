const gaps: Readonly<Record<string, readonly string[]>> = {
	"Wine's cmd expands a percent sign however it is escaped.": [
		'windows/cmd: percent signs pass through a batch file as text',
		'windows/cmd: with shell, a value names no variable',
	],
	"Wine's cmd opens no file by its type.": ['windows/programs: a type in PATHEXT is opened by its registered program'],
	"Wine's taskkill has no /T.": ['windows/ending: ending a batch file ends the program that it started'],
};

/** The cases that fail where Wine 8 differs from Windows, each with the difference. They still run, and count as failed. */
export const wineGaps = new Map(
	Object.entries(gaps).flatMap(([gap, titles]) => titles.map((title) => [title, gap] as const)),
);
