import type { Slot, SpawnRequest } from '../backend/request.ts';
import type { Command } from '../command/command.ts';
import { overrides, withVariables } from '../command/environment.ts';
import { channelVariables } from '../messages/wire.ts';
import { shellKind } from '../quoting/shells.ts';
import type { DescriptorPlan, StdioPlan } from '../stdio/plan.ts';
import { taskkillPath } from '../termination/taskkill.ts';
import { mergeStderr } from './merge-stderr.ts';

/** What the backend is asked for. `marker` is the variable that tags the process's descendants, if they are tracked. */
export function buildRequest(command: Command, plan: StdioPlan, marker: string | undefined): SpawnRequest {
	const { call, settings, surroundings, backend, secrets, file, args } = command;
	const { options } = call;
	const { host } = backend;
	let env = surroundings.environment();
	// A shell's `cd` keeps this variable true, and some programs trust it.
	const followsCwd = surroundings.isChosen && host.platform !== 'win32' && !backend.simulated;
	if (followsCwd && !overrides(env, 'PWD', host.platform))
		env = withVariables(env, { PWD: surroundings.directory }, host.platform);
	if (marker) env = withVariables(env, { [marker]: '1' }, host.platform);
	if (plan.channel !== undefined)
		env = withVariables(env, channelVariables(plan.channel, settings.serialization), host.platform);
	if (settings.terminal)
		env = withVariables(
			{ inherit: env?.inherit ?? true, variables: { TERM: 'xterm-256color' } },
			env?.variables ?? {},
			host.platform,
		);

	const stdio = plan.descriptors.map((each) => slotOf(each, call.isSync === true));

	const isCmd = command.shellLine !== undefined && shellKind(file) === 'cmd';
	const request: SpawnRequest = {
		file,
		args,
		cwd: surroundings.cwd,
		env,
		stdio,
		...(backend.records && { origin: { file, args, mask: secrets.areListed ? secrets.mask : undefined } }),
		argv0: options.argv0 as string | undefined,
		uid: options.uid as number | undefined,
		gid: options.gid as number | undefined,
		detached: options.detached === true,
		terminal: settings.terminal,
		windowsHide: options.windowsHide !== false,
		windowsVerbatimArguments: isCmd || options.windowsVerbatimArguments === true,
		windowsTaskkill: marker && host.platform === 'win32' ? taskkillPath(host) : undefined,
	};
	return plan.descriptors[2]?.slot.type === 'stdout' ? mergeStderr(request, backend) : request;
}

function slotOf({ slot, buffer, endpoints, transforms }: DescriptorPlan, isSync: boolean): Slot {
	if (slot.type === 'stdout') return { type: 'ignore' };
	if (slot.type !== 'output' || buffer || isSync) return slot;
	return endpoints.length + transforms.length === 0 ? { ...slot, mayBeHandedOver: true } : slot;
}
