import type { DescriptorPlan } from '../stdio/plan.ts';
import type { Fields } from '../system/shapes.ts';

/** Every point at which `polyspawn/execa` behaves differently from `polyspawn`. `dialect/` has the two sets. */
export interface Conventions {
	/** Throws for a wrong option, or returns the error that fails the run instead. */
	checkOptions(options: Fields): Error | undefined;
	/** The same, for stdio values that the core could serve. */
	checkStdio(descriptors: readonly DescriptorPlan[], isSync: boolean): Error | undefined;
	/** The options of a command that is written inside `.pipe()`. */
	destinationOptions(options: Fields): Fields;
	/** How to decode what a text transform yields, when it was given text in `encoding`. */
	encodingAfterText(encoding: string): string;
	/** Whether a result has a field that execa lacks. It is named by its option, if it has one. */
	reports(option: string, options: Fields): boolean;
	/** A call with no `cwd` throws once the current directory has been deleted. */
	readonly needsCurrentDirectory: boolean;
}
