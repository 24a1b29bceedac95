/** The suite could not start. The message says why, and is all that a user needs to see. */
export class SetupError extends Error {
	override readonly name = 'SetupError';
}
