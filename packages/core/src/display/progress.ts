import type { Timer } from '../backend/clock.ts';
import type { Host } from '../backend/host.ts';
import { now, startTimer } from '../system/clock.ts';
import { isCapableTerminal, usesColor } from '../system/color.ts';
import { formatDuration } from '../text/duration.ts';
import { type Paint, painter, STYLES } from './colors.ts';
import type { Screen } from './screen.ts';
import { MARKS, type Verdict } from './verdict.ts';
import { clip } from './width.ts';

const FRAME_MILLISECONDS = 100;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
/** The status has to fit on the screen, or it could not be erased. */
const MOST_ROWS = 5;
const MOST_NAMES = 10;

/** `progress: true`: a line on stderr as each command ends, a live status below them on a terminal, and a summary. */
export class Progress {
	readonly #host: Host;
	readonly #screen: Screen;
	readonly #names: readonly string[];
	readonly #paint: Paint;
	readonly #startedAt = now();
	/** When each command that is running started, by its index. */
	readonly #running = new Map<number, number>();
	readonly #ended: Record<Verdict['kind'], string[]> = { done: [], failed: [], stopped: [] };
	#isLive: boolean;
	#count = 0;
	#timer: Timer | undefined;

	/** Unless the screen `isOurs`, something else prints there too, and would mix with a live status. */
	constructor(host: Host, screen: Screen, names: readonly string[], isOurs: boolean) {
		this.#host = host;
		this.#screen = screen;
		this.#names = names;
		this.#paint = painter(usesColor(host, 2));
		this.#isLive = isOurs && isCapableTerminal(host, 2);
	}

	started(index: number): void {
		this.#running.set(index, now());
		if (this.#isLive) this.#timer ??= startTimer(0, () => this.#draw());
		else this.#screen.print(2, [`${this.#paint('…', STYLES.dim)} ${this.#names[index]} started`]);
	}

	ended(index: number, { kind, text }: Verdict): void {
		const name = this.#names[index] as string;
		const hadStarted = this.#running.delete(index);
		this.#ended[kind].push(name);
		this.#count++;
		if (!hadStarted) return;
		// The status below that line must not still show it as running.
		if (this.#isLive) this.#draw();
		const line = `${this.#paint(...MARKS[kind])} ${name} ${this.#paint(`${text} [${this.#count}/${this.#names.length}]`, STYLES.dim)}`;
		this.#screen.print(2, [line]);
	}

	/** Takes the live status away for good. */
	hideStatus(): void {
		this.#isLive = false;
		this.#timer?.cancel();
		this.#screen.setStatus([]);
	}

	close(): void {
		const { failed } = this.#ended;
		const names = failed.slice(0, MOST_NAMES).join(', ') + (failed.length > MOST_NAMES ? ', …' : '');
		const summary = `${this.#tally() || 'Nothing to run'} in ${formatDuration(now() - this.#startedAt)}`;
		this.hideStatus();
		this.#screen.print(2, [failed.length > 0 ? this.#paint(`${summary}. Failed: ${names}`, STYLES.red) : summary]);
	}

	#tally(more: Record<string, number> = {}): string {
		const counts = Object.entries(this.#ended).map(([kind, { length }]) => [kind, length] as const);
		return [...Object.entries(more), ...counts]
			.flatMap(([kind, count]) => (count > 0 ? `${count} ${kind}` : []))
			.join(', ');
	}

	#draw(): void {
		const columns = (this.#host.terminalWidth?.(2) || 80) - 1;
		const frame = SPINNER[Math.floor(now() / FRAME_MILLISECONDS) % SPINNER.length] as string;
		const rows = [...this.#running].slice(0, MOST_ROWS).map(([index, since]) => {
			const time = formatDuration(Math.max(1000, now() - since));
			const name = clip(this.#names[index] as string, columns - time.length - 3);
			return `${this.#paint(frame, STYLES.cyan)} ${name} ${now() - since < 1000 ? '' : this.#paint(time, STYLES.dim)}`;
		});
		const running = this.#running.size;
		const tally = this.#tally({ running, waiting: this.#names.length - this.#count - running });
		this.#screen.setStatus([...rows, this.#paint(clip(tally, columns), STYLES.dim)]);
		this.#timer?.cancel();
		this.#timer = startTimer(FRAME_MILLISECONDS, () => this.#draw());
	}
}
