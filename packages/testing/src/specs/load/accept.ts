import configSchema from '../../../schema/config.json';
import specSchema from '../../../schema/spec.json';
import { messageOf } from '../../text/show.ts';
import type { FileExpectation, Spec, SpecConfig } from '../format.ts';
import { PLACEHOLDER } from '../substitute.ts';
import type { Document } from './json.ts';
import { type KeyPath, type Problem, type Schema, validate } from './validate.ts';

const LATEST_VERSION = 1;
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
	refuse(document, [...findContradictions(spec)]);
	return spec;
}

/** Returns a document as a config, or throws with all that is wrong with it. */
export function acceptConfig(document: Document): SpecConfig {
	return accept(document, configSchema);
}

function accept<Value>(document: Document, schema: Schema): Value {
	// First, since the keys that a later version adds would only be confusing complaints.
	const version = (document.value as { version?: unknown } | null | undefined)?.version;
	if (typeof version === 'number' && version !== LATEST_VERSION) {
		const remedy = version > LATEST_VERSION ? ' Update @polyspawn/testing.' : '';
		const message = `this release reads version ${LATEST_VERSION}, not ${version}.${remedy}`;
		refuse(document, [{ path: ['version'], message }]);
	}
	refuse(document, [...validate(document.value, schema)]);
	return document.value as Value;
}

function* findContradictions({ validations }: Spec): Generator<Problem> {
	for (const [index, { stdout, stderr, files }] of validations.entries()) {
		yield* checkExpectation(stdout, ['validations', index, 'stdout']);
		yield* checkExpectation(stderr, ['validations', index, 'stderr']);
		for (const [file, expectation] of Object.entries(files ?? {})) {
			yield* checkExpectation(expectation, ['validations', index, 'files', file]);
		}
	}
}

function* checkExpectation(expectation: FileExpectation = {}, path: KeyPath): Generator<Problem> {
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

function refuse({ locate }: Document, problems: readonly Problem[]): void {
	const lines = problems.map(({ path, message }) =>
		[locate(path), formatPath(path), message].filter(Boolean).join(': '),
	);
	if (lines.length > 0) throw new Error(lines.join('\n'));
}

function formatPath(path: KeyPath): string {
	return path
		.map((key) => (/^[a-z_$]\w*$/i.test(String(key)) ? `.${key}` : `[${JSON.stringify(key)}]`))
		.join('')
		.replace(/^\./, '');
}
