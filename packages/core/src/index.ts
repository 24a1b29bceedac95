export { createApi } from './api/api.ts';
export type { ExitStatus, ProcessBackend, ProcessHandle, SyncOutcome } from './backend/backend.ts';
export type { Capabilities } from './backend/capabilities.ts';
export type { Channel, Pending, Sink, Source } from './backend/channel.ts';
export type { Clock, Timer } from './backend/clock.ts';
export type {
	BasicEncoding,
	Decoder,
	FileStatus,
	Files,
	Host,
	Location,
	MessagePort,
	ScriptRunner,
} from './backend/host.ts';
export { keyboard } from './backend/keyboard.ts';
export type { EnvironmentChanges, Slot, SpawnRequest, SyncRequest } from './backend/request.ts';
export type {
	Absence,
	Closure,
	Conversion,
	InputPort,
	OutputPort,
	Port,
	StreamBridge,
} from './backend/stream-bridge.ts';
export { UnsupportedError } from './backend/unsupported.ts';
export type { Dialect } from './call/call.ts';
export { requireProgram } from './launch/program-path.ts';
export { execThroughShell, type ShellSteps } from './launch/through-shell.ts';
export { ProcessError } from './result/error.ts';
export { signalName } from './system/signals.ts';
export { type Supervised, Supervision, type SyncLimits } from './termination/supervision.ts';

export type * from './types/index.ts';
