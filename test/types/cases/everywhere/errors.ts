import { ProcessError, run, runSync, UnsupportedError } from 'polyspawn';
import { typeOf } from '../expect.js';

declare const caught: unknown;

if (caught instanceof ProcessError) {
	typeOf(caught).is<ProcessError>();
	typeOf(caught.exitCode).is<number | undefined>();
	typeOf(caught.originalMessage).is<string | undefined>();
	typeOf(caught.hint).is<string | undefined>();
	typeOf(caught.stderr).is<string | string[] | Uint8Array | unknown[] | undefined>();
	caught satisfies Error;
}

if (caught instanceof UnsupportedError) {
	typeOf(caught.option).is<string>();
}

typeOf((await run`a`).shortMessage).is<undefined>();
typeOf(runSync('a', { reject: false }).shortMessage).is<string | undefined>();

const result = await run('a', { reject: false, lines: true });
if (result.failed) {
	typeOf(result.shortMessage).is<string>();
	typeOf(result.stdout).is<string[]>();
	result satisfies ProcessError;
} else {
	typeOf(result.shortMessage).is<undefined>();
}

if (result instanceof ProcessError) {
	typeOf(result.shortMessage).is<string>();
	typeOf(result.stdout).is<string[]>();
} else {
	typeOf(result.stdout).is<string[]>();
}

// What test frameworks ask of an error class.
ProcessError satisfies new () => Error;
