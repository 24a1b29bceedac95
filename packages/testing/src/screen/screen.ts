import type { Terminal } from '@xterm/headless';
import { backend, UnsupportedError } from 'polyspawn';
import { messageOf } from '../text/show.ts';

/** A terminal emulator, which turns a program's drawing and redrawing into the text that a person would see. */
export class Screen {
	readonly #terminal: Terminal;

	private constructor(terminal: Terminal) {
		this.#terminal = terminal;
	}

	/** `answer` gets what a terminal says back when a program asks it something, such as where the cursor is. */
	static async open(
		size: { readonly columns?: number; readonly rows?: number },
		answer: (text: string) => void,
	): Promise<Screen> {
		const { columns = 80, rows = 24 } = size;
		const terminal = new (await loadEmulator())({
			cols: columns,
			rows,
			scrollback: 0,
			allowProposedApi: true,
			logLevel: 'off',
		});
		terminal.onData((text) => text !== '' && answer(text));
		return new Screen(terminal);
	}

	/** The rows, without the blanks at the end of each and at the end of all. */
	get text(): string {
		const { rows, buffer } = this.#terminal;
		const readRow = (row: number) => buffer.active.getLine(buffer.active.baseY + row)?.translateToString() ?? '';
		return Array.from({ length: rows }, (_, row) => readRow(row).trimEnd())
			.join('\n')
			.trimEnd();
	}

	/** The same, with each line that has wrapped in one piece. */
	get unwrapped(): string {
		const { active } = this.#terminal.buffer;
		const lines = Array.from({ length: this.#terminal.rows }, (_, row) => active.getLine(active.baseY + row));
		const pieces = lines.map(
			(line, row) => `${row === 0 || line?.isWrapped ? '' : '\n'}${line?.translateToString() ?? ''}`,
		);
		return pieces.join('').replace(/ +$/gm, '').trimEnd();
	}

	/** Resolves once the output has been drawn. */
	write(output: string): Promise<void> {
		// After a key it draws at once. Otherwise it would wait for a timer, which a test may have made fake.
		this.#terminal.input('');
		return new Promise((drawn) => this.#terminal.write(output, drawn));
	}
}

async function loadEmulator(): Promise<typeof Terminal> {
	if (process.versions.fibjs)
		throw new UnsupportedError('screen', backend.name, '@xterm/headless does not load there.');
	try {
		const module = await import('@xterm/headless');
		// It is CommonJS, whose names Node cannot see from an ES module.
		return (Reflect.get(module, 'default') ?? module).Terminal;
	} catch (error) {
		const detail = `It takes the package @xterm/headless, which could not be loaded: ${messageOf(error)}`;
		throw new UnsupportedError('screen', backend.name, detail);
	}
}
