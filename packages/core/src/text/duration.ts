/** `842ms`, `3.2s`, `2m 5s`. */
export function formatDuration(milliseconds: number): string {
	if (milliseconds < 1000) return `${Math.floor(milliseconds)}ms`;
	const seconds = milliseconds / 1000;
	return seconds < 60
		? `${Math.floor(seconds * 10) / 10}s`
		: `${Math.floor(seconds / 60)}m ${Math.floor(seconds % 60)}s`;
}
