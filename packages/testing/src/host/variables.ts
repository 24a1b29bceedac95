import { backend } from 'polyspawn';

/** Whether snapshots and pages are to be rewritten. */
export const wantsUpdate = (): boolean => isOn('POLYSPAWN_UPDATE');

/** Whether this is a run that nobody watches. Jenkins, Azure Pipelines and TeamCity do not set `CI`. */
export const isCi = (): boolean => ['CI', 'JENKINS_URL', 'TF_BUILD', 'TEAMCITY_VERSION'].some(isOn);

function isOn(name: string): boolean {
	return !['', '0', 'false'].includes(backend.host.getEnv(name)?.toLowerCase() ?? '');
}
