import configSchema from '../../../schema/config.json';
import specSchema from '../../../schema/spec.json';
import { accept, describe, refuse } from '../../stored/accept.ts';
import type { Document } from '../../stored/json.ts';
import type { KeyPath, Problem, Schema } from '../../stored/validate.ts';
import { messageOf, show } from '../../text/show.ts';
import { asPatternLiteral } from '../../text/slashes.ts';
import type { FileExpectation, Spec, SpecConfig } from '../format.ts';
import { PLACEHOLDER } from '../substitute.ts';

const PATTERN_KEYS = ['shouldContainMatch', 'shouldNotContainMatch'] as const;

/** The published schema, with what JSON cannot hold. */
function scriptSchema(): Schema {
	const { step, output, file } = specSchema.definitions;
	const extend = (schema: Schema, added: Record<string, Schema>) => ({
		...schema,
		properties: { ...schema.properties, ...added },
	});
	const pattern: Schema = { type: ['string', 'regexp', 'array'], items: { type: ['string', 'regexp'] } };
	const patterns = { shouldContainMatch: pattern, shouldNotContainMatch: pattern };
	const definitions = {
		step: extend(step, { condition: { type: 'function' }, custom: { type: 'function' } }),
		output: extend(output, patterns),
		file: extend(file, patterns),
	};
	return { ...specSchema, definitions };
}

/** Returns a document as a spec, or throws with all that is wrong with it. */
export function acceptSpec(document: Document): Spec {
	const spec = accept<Spec>(document, scriptSchema());
	refuse(
		document,
		[...expectationsOf(spec)].flatMap(([rules, path]) => [...findContradictions(rules, path)]),
	);
	return spec;
}

/** Returns a document as a config, or throws with all that is wrong with it. */
export function acceptConfig(document: Document): SpecConfig {
	return accept(document, configSchema);
}

function* expectationsOf({ validations }: Spec): Generator<[FileExpectation, KeyPath]> {
	for (const [index, { stdout = {}, stderr = {}, files = {} }] of validations.entries()) {
		yield [stdout, ['validations', index, 'stdout']];
		yield [stderr, ['validations', index, 'stderr']];
		for (const [file, rules = {}] of Object.entries(files)) yield [rules, ['validations', index, 'files', file]];
	}
}

function* findContradictions(expectation: FileExpectation, path: KeyPath): Generator<Problem> {
	if (expectation.shouldExist === false && Object.values(expectation).filter((rule) => rule !== undefined).length > 1) {
		yield { path, message: 'a file that must not exist has no content to check.' };
	}
	for (const key of PATTERN_KEYS) {
		for (const pattern of [expectation[key] ?? []].flat()) {
			try {
				if (typeof pattern === 'string') new RegExp(pattern.replace(PLACEHOLDER, 'x'));
			} catch (error) {
				yield { path: [...path, key], message: messageOf(error) };
			}
		}
	}
}

/** What is allowed in a spec, but is probably a slip. */
export function findWarnings(document: Document): string[] {
	const problems = [...expectationsOf(document.value as Spec)].flatMap(([rules, path]) => [
		...findSlashes(rules, path),
	]);
	return describe(document, problems);
}

function* findSlashes(expectation: FileExpectation, path: KeyPath): Generator<Problem> {
	for (const key of [...PATTERN_KEYS, 'shouldNotContain'] as const) {
		for (const rule of [expectation[key] ?? []].flat()) {
			// As plain text, `/tmp/` is a path. Only a pattern's syntax says otherwise.
			if (!asPatternLiteral(rule) || (key === 'shouldNotContain' && !/[\\^|*+?[(]|\/i$/.test(String(rule)))) continue;
			const remedy = key === 'shouldNotContain' ? 'shouldNotContainMatch, with no slashes' : 'no slashes or flags';
			yield {
				path: [...path, key],
				message: `the slashes of ${show(rule)} are looked for too. A pattern takes ${remedy}.`,
			};
		}
	}
}
