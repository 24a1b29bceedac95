import { isBinary } from '../text/encoding.ts';
import type { Direction, Transform } from './items.ts';

/** A transform at its place in a chain. */
export type ChainedTransform = Transform & {
	/** It takes arbitrary values, as opposed to text or bytes. */
	readonly objectsIn: boolean;
	/** It gives arbitrary values. */
	readonly objectsOut: boolean;
	/** The encoding of the bytes that reach it. */
	readonly encoding: string;
};

/** Works out what passes between each transform and the next. Also gives the encoding of what leaves the last. */
export function chainTransforms(
	transforms: readonly Transform[],
	direction: Direction,
	initialEncoding: string,
	encodingAfterText: (encoding: string) => string,
): [ChainedTransform[], string] {
	const chain: ChainedTransform[] = [];
	let encoding = initialEncoding;
	for (const [index, transform] of transforms.entries()) {
		const isInput = direction === 'input';
		const own = transform.kind === 'duplex' ? transform.value : undefined;
		const objectsIn = own
			? own.writableObjectMode === true
			: (chain.at(-1)?.objectsOut ?? (isInput && transform.objectMode === true));
		// The child itself only takes bytes.
		const feedsChild = isInput && index === transforms.length - 1;
		const objectsOut = own ? own.readableObjectMode === true : !feedsChild && (transform.objectMode ?? objectsIn);
		if (own && transform.objectMode !== undefined && transform.objectMode !== objectsOut) {
			throw new TypeError('The `objectMode` option of a Duplex must match its `readableObjectMode`.');
		}
		chain.push({ ...transform, objectsIn, objectsOut, encoding });
		const takesText = transform.kind === 'generator' && !transform.binary && !isBinary(encoding);
		if (takesText) encoding = encodingAfterText(encoding);
	}
	return [chain, encoding];
}
