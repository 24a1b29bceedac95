import type { Subject } from './backend-module.ts';
import { type Context, createContext } from './context.ts';
import type { Place } from './programs.ts';

/** The body of a script that a case starts. */
type ScriptMain = (context: Context & { readonly data: unknown }) => unknown;

/** Runs the body of such a script. What it throws is left to the runtime, as in any program. */
export function startScript(subject: Subject, main: ScriptMain, place: Place, data: unknown): void {
	main({ ...createContext(subject, place), data });
}
