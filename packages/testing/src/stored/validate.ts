import { nameOpaque } from '../text/opaque.ts';
import { isRegExp, show } from '../text/show.ts';
import { describeUnknownKey } from '../text/unknown-keys.ts';

export type KeyPath = readonly (string | number)[];

/** The part of JSON Schema that the published schemas use, with the types `function` and `regexp` for scripts. */
export interface Schema {
	readonly $ref?: string;
	readonly definitions?: Readonly<Record<string, Schema>>;
	readonly type?: string | readonly string[];
	readonly properties?: Readonly<Record<string, Schema>>;
	readonly additionalProperties?: boolean | Schema;
	readonly required?: readonly string[];
	readonly items?: Schema;
	readonly minItems?: number;
	readonly minimum?: number;
}

export interface Problem {
	readonly path: KeyPath;
	readonly message: string;
}

const TYPE_NAMES: Record<string, string> = {
	string: 'a string',
	number: 'a number',
	integer: 'a whole number',
	boolean: 'true or false',
	array: 'an array',
	object: 'an object',
	function: 'a function, which only a .js or .ts spec can give',
	regexp: 'a RegExp',
	null: 'null',
};

/** Every way in which a value departs from a schema. */
export function* validate(value: unknown, schema: Schema, root = schema, path: KeyPath = []): Generator<Problem> {
	if (schema.$ref !== undefined) {
		return yield* validate(value, root.definitions?.[schema.$ref.split('/').pop() as string] as Schema, root, path);
	}
	const types = [schema.type ?? []].flat();
	const type = typeOf(value);
	if (!types.includes(type) && !(type === 'integer' && types.includes('number'))) {
		return yield {
			path,
			message: `expected ${types.map((name) => TYPE_NAMES[name]).join(' or ')}, not ${show(value)}.`,
		};
	}
	if (typeof value === 'number' && value < (schema.minimum ?? value)) {
		yield { path, message: `expected ${schema.minimum} or more, not ${value}.` };
	}
	if (Array.isArray(value)) {
		if (value.length < (schema.minItems ?? 0)) yield { path, message: 'the list is empty.' };
		if (schema.items)
			for (const [index, item] of value.entries()) yield* validate(item, schema.items, root, [...path, index]);
	}
	if (type !== 'object') return;
	// As the rules of an output, it would check nothing.
	const opaque = nameOpaque(value as object);
	if (opaque) yield { path, message: `expected plain data, not ${opaque}.` };
	else yield* validateKeys(value as Record<string, unknown>, schema, root, path);
}

function* validateKeys(
	object: Record<string, unknown>,
	schema: Schema,
	root: Schema,
	path: KeyPath,
): Generator<Problem> {
	const { properties = {}, additionalProperties = true, required = [] } = schema;
	for (const [key, value] of Object.entries(object)) {
		const rule = Object.hasOwn(properties, key) ? (properties[key] as Schema) : additionalProperties;
		if (rule === false) yield { path: [...path, key], message: describeUnknownKey(key, Object.keys(properties)) };
		else if (rule !== true && value !== undefined) yield* validate(value, rule, root, [...path, key]);
	}
	for (const key of required) if (object[key] === undefined) yield { path, message: `"${key}" is missing.` };
}

function typeOf(value: unknown): string {
	if (value === null) return 'null';
	if (Array.isArray(value)) return 'array';
	if (isRegExp(value)) return 'regexp';
	return Number.isInteger(value) ? 'integer' : typeof value;
}
