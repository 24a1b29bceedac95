/** The version of every format that this package stores. */
export const VERSION = 1;

/** Why a file of that version cannot be read, if it cannot. */
export function objectToVersion(version: number): string | undefined {
	if (version === VERSION) return undefined;
	return `this release reads version ${VERSION}, not ${version}.${version > VERSION ? ' Update @polyspawn/testing.' : ''}`;
}
