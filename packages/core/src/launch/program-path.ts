import type { Host } from '../backend/host.ts';
import type { SpawnRequest } from '../backend/request.ts';
import { findProgram } from '../command/lookup.ts';
import { findObstacle } from '../diagnosis/obstacle.ts';
import { ifAllowed } from '../system/permission.ts';

/** The program's path, or `undefined` when there is none or looking is not allowed. */
export const lookUp = (request: SpawnRequest, host: Host): string | undefined =>
	ifAllowed(() => findProgram(request, host));

/** The program's path, or `undefined` when looking is not allowed. Throws what a spawn would if it cannot start. */
export function requireProgram(request: SpawnRequest, host: Host): string | undefined {
	const obstacle = findObstacle(request, host);
	if (obstacle) throw Object.assign(new Error(`spawn ${request.file} ${obstacle.code}`), { code: obstacle.code });
	return lookUp(request, host);
}
