import { backend } from 'polyspawn';

/** `${name}` or `${env:NAME}`. With a second `$` in front, it stands for itself. */
export const PLACEHOLDER = /(\$?)\$\{(env:)?([\p{L}\p{N}_.-]+)\}/gu;

/** Fills in the placeholders of a text. `protect` is applied to all that is put in. */
export type Substitute = (text: string, protect?: (value: string) => string) => string;

export function createSubstitute(parameters: Readonly<Record<string, string>>, directory: string): Substitute {
	return (text, protect = (value) => value) =>
		text.replace(PLACEHOLDER, (placeholder, literal: string, env: string | undefined, name: string) => {
			if (literal) return protect(placeholder.slice(1));
			const value = env ? backend.host.getEnv(name) : lookUp(parameters, name);
			if (value !== undefined) return protect(value);
			const cause = env ? `the variable ${name} is not set` : `"parameters" has no "${name}" for "${directory}"`;
			throw new Error(`Cannot fill in ${placeholder}: ${cause}. Write $${placeholder} for the text itself.`);
		});
}

/** For reports: fills in the parameters that exist, and leaves variables, which may be secrets. */
export function substituteForDisplay(text: string, parameters: Readonly<Record<string, string>>): string {
	return text.replace(PLACEHOLDER, (placeholder, literal: string, env: string | undefined, name: string) =>
		literal || env ? placeholder : (lookUp(parameters, name) ?? placeholder),
	);
}

/** The `${env:NAME}` placeholders of a text. */
export function findVariables(text: string): string[] {
	return [...text.matchAll(PLACEHOLDER)].flatMap(([placeholder, literal, env]) => (env && !literal ? placeholder : []));
}

function lookUp(parameters: Readonly<Record<string, string>>, name: string): string | undefined {
	return Object.hasOwn(parameters, name) ? parameters[name] : undefined;
}
