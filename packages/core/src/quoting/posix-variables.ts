import { type Place, VALUE } from './cursor.ts';
import { type Hazard, NO_SUBSCRIPT, NUMBER, PLAIN_TEXT, SUBSCRIPT } from './hazards.ts';
import type { ShellWord } from './posix-word.ts';
import { mayBe, type Shell } from './shells.ts';

export const VARIABLE_NAME: Hazard = { place: 'the name of a variable', harmless: NO_SUBSCRIPT };
const KEY: Hazard = { place: 'the key of an array', harmless: PLAIN_TEXT };
const NUMERIC: Hazard = { place: 'an assignment to a numeric variable', harmless: NUMBER };
const EXPANDED: Hazard = { place: 'an assignment to a variable that is expanded again', harmless: PLAIN_TEXT };
const ARRAY: Hazard = { place: 'a declaration, where it would be read as an array', harmless: PLAIN_TEXT };

const names = (list: string): Set<string> => new Set(list.split(' '));
const BASH_NUMBERS = names('BASHPID HISTCMD OPTIND RANDOM SECONDS SRANDOM');
const ZSH_AND_KSH_NUMBERS = names(
	'BAUD COLUMNS EGID ERRNO EUID FUNCNEST GID HISTSIZE JOBMAX KEYTIMEOUT KSHEGID KSHGID KSHUID LINENO LINES LISTMAX ' +
		'MAILCHECK PGRP PPID SAVEHIST SHLVL TMOUT TRY_BLOCK_ERROR TRY_BLOCK_INTERRUPT UID USER_ID ZLE_RPROMPT_INDENT',
);
const BASH_ARRAY = /^(BASH_\w+|COMP\w+|COPROC|DIRSTACK|FUNCNAME|GROUPS|MAPFILE|PIPESTATUS)$/;

/** What a line declares about its variables, which decides what a shell does with text that is assigned to them. */
export class Variables {
	readonly #shell: Shell;
	/** The options that each was declared with anywhere in the line, since a loop or a function changes the order. */
	readonly #attributes = new Map<string, string>();

	constructor(shell: Shell) {
		this.#shell = shell;
	}

	/** Notes the variable that a word names or assigns. */
	declare({ text, items }: ShellWord, options = ''): void {
		const [, name = '', subscript] = /^(\w*)(\[)?/.exec(text) ?? [];
		this.#attributes.set(name, (this.#attributes.get(name) ?? '') + options + (items || subscript ? 'a' : ''));
	}

	/** Judges a word that is `name`, `name[subscript]`, or either of them with `=text`. */
	judge(word: ShellWord, { isDeclaration = false, arrayName = '' } = {}): void {
		const { text, shape, places } = word;
		const name = arrayName || (/^\w*/.exec(text)?.[0] ?? '');
		const assigned: Place[] = [];
		let index = 0;
		let depth = 0;
		let isAssigned = false;
		for (const character of shape) {
			const place = character === VALUE ? places[index++] : undefined;
			if (isAssigned) {
				if (place) assigned.push(place);
			} else if (place && depth > 0) {
				if (this.#hasArrays) place.hazards.push(this.#has(name, /A/) ? KEY : SUBSCRIPT);
			} else if (place && /^[^[]*=/.test(place.value)) {
				isAssigned = true;
				assigned.push(place);
			} else if (place) {
				if (this.#hasArrays) place.hazards.push(VARIABLE_NAME);
			} else if (character === '[') depth++;
			else if (character === ']' && depth > 0) depth--;
			else isAssigned = character === '=' && depth === 0;
		}
		// A declaration reads `name=(…)` again, once the quotes are gone.
		const isArray = isDeclaration && /^[^=]*=\(/.test(text) && (this.#has(name, /a/i) || BASH_ARRAY.test(name));
		if (isArray && mayBe(this.#shell, 'bash', 'ksh')) for (const place of assigned) place.hazards.push(ARRAY);
		this.judgeContent(name, assigned);
		for (const item of word.items ?? []) {
			if (/^\[.*\]\+?=/s.test(item.source)) this.judge(item, { arrayName: name });
			else this.judgeContent(name, item.places);
		}
	}

	/** Judges values that become the content of a variable. */
	judgeContent(name: string, places: readonly Place[]): void {
		const hazard = this.#contentHazard(name);
		if (hazard) for (const place of places) place.hazards.push(hazard);
	}

	#contentHazard(name: string): Hazard | undefined {
		if (name === 'PS4' || name === 'BASH_ENV') return EXPANDED;
		if (!this.#hasArrays) return undefined;
		if (this.#has(name, /[iEF]/) || BASH_NUMBERS.has(name)) return NUMERIC;
		if (mayBe(this.#shell, 'zsh', 'ksh') && ZSH_AND_KSH_NUMBERS.has(name)) return NUMERIC;
		return this.#has(name, /n/) ? VARIABLE_NAME : undefined;
	}

	get #hasArrays(): boolean {
		return mayBe(this.#shell, 'bash', 'ksh', 'zsh');
	}

	#has(name: string, options: RegExp): boolean {
		return options.test(this.#attributes.get(name) ?? '');
	}
}
