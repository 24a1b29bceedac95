/** A place in a script, counted from 1. */
export interface Position {
	readonly line: number;
	readonly column: number;
}

/** What a template was given in one place. It is data: nothing parses, splits or expands it. */
export type Value =
	| { readonly type: 'word'; readonly text: string }
	| { readonly type: 'words'; readonly texts: readonly string[] }
	/** Bytes or a stream, for `<`. */
	| { readonly type: 'input'; readonly source: object };

/** Characters as they were typed, less their quotes. */
export interface TextPart {
	readonly type: 'text';
	readonly text: string;
	readonly isQuoted: boolean;
}

/** `$name`, or `${name}` with an operator. */
export interface ParameterPart {
	readonly type: 'parameter';
	readonly name: string;
	/** As typed, such as `':-'` or `'##'`. `'length'` is `${#name}`. */
	readonly operator?: string;
	readonly word?: Word;
	readonly isQuoted: boolean;
}

/** A piece of a word. */
export type Part =
	| TextPart
	| ParameterPart
	| { readonly type: 'command'; readonly body: List; readonly isQuoted: boolean }
	| { readonly type: 'arithmetic'; readonly expression: Word; readonly isQuoted: boolean }
	| { readonly type: 'value'; readonly value: Value; readonly placeholder: string };

/** A word, before any expansion. */
export type Word = readonly Part[];

/** One redirection. For a here-document, the target is its body, which is filled in once its line has ended. */
export interface Redirection {
	readonly descriptor: number;
	readonly operator: '<' | '>' | '>>' | '>|' | '<>' | '<&' | '>&' | '<<';
	target: Word;
}

/** `name=value`. */
export interface Assignment {
	readonly name: string;
	readonly value: Word;
}

/** Where a command was written. */
export interface Located {
	readonly line: number;
	/** Its source, with placeholders where the values go. */
	readonly text: string;
}

/** Assignments, words and redirections. */
export interface SimpleCommand extends Located {
	readonly type: 'simple';
	readonly assignments: readonly Assignment[];
	readonly words: readonly Word[];
	readonly redirections: readonly Redirection[];
}

/** What a compound command does, apart from its redirections. */
export type Construct =
	| { readonly type: 'group' | 'subshell'; readonly body: List }
	| {
			readonly type: 'if';
			readonly branches: readonly { readonly condition: List; readonly body: List }[];
			readonly otherwise: List | undefined;
	  }
	| { readonly type: 'while' | 'until'; readonly condition: List; readonly body: List }
	| { readonly type: 'for'; readonly name: string; readonly words: readonly Word[]; readonly body: List }
	| {
			readonly type: 'case';
			readonly word: Word;
			readonly branches: readonly { readonly patterns: readonly Word[]; readonly body: List }[];
	  };

/** A compound command. */
export type CompoundCommand = Construct & Located & { readonly redirections: readonly Redirection[] };

/** Any stage of a pipeline. */
export type Command =
	SimpleCommand | CompoundCommand | { readonly type: 'function'; readonly name: string; readonly body: Command };

/** Commands joined by `|`. */
export interface Pipeline extends Located {
	/** The operator that joins it to the pipeline before it. */
	readonly after: '&&' | '||' | undefined;
	readonly isNegated: boolean;
	readonly commands: readonly Command[];
}

/** Pipelines joined by `&&` and `||`. */
export interface Statement {
	readonly pipelines: readonly Pipeline[];
	readonly isBackground: boolean;
}

/** Statements, one after another. */
export type List = readonly Statement[];

/** What a variable or a function may be called. */
export const NAME = /^[A-Za-z_]\w*$/;

/** The text of a word that has no expansion in it. */
export function literalText(word: Word | undefined): string | undefined {
	return word?.every((part) => part.type === 'text') ? word.map(({ text }) => text).join('') : undefined;
}

/** The text of a word that has no expansion in it and no quotes either. */
export function bareText(word: Word): string | undefined {
	const [part] = word;
	return word.length === 1 && part?.type === 'text' && !part.isQuoted ? part.text : undefined;
}

/** The word as an assignment, if it starts with an unquoted `name=`. */
export function toAssignment([first, ...rest]: Word): Assignment | undefined {
	if (first?.type !== 'text' || first.isQuoted) return undefined;
	const [, name, text] = /^([A-Za-z_]\w*)=(.*)$/s.exec(first.text) ?? [];
	return name === undefined ? undefined : { name, value: text ? [{ ...first, text }, ...rest] : rest };
}
