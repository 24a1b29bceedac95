/** Identity of types: stricter than assignability both ways, and false for `any`. */
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Expected>()` compiles only when the value has exactly that type. */
export declare function typeOf<Actual>(value: Actual): {
	is<Expected>(...mismatch: Same<Actual, Expected> extends true ? [] : [mismatch: never]): void;
};

// @ts-expect-error a wider type is not the same
typeOf('' as string).is<string | undefined>();
// @ts-expect-error nor is `any`
typeOf(JSON.parse('')).is<string>();
// @ts-expect-error nor is `never`
typeOf('' as never).is<string>();
