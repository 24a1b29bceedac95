export { countBystanders, ENDING_SIGNALS, type EndingSignal } from './host/exit-hooks.ts';
export { createHost, inheritedFlags, kill } from './host/host.ts';
export { builtin, crossSpawn, installed } from './load.ts';
export { spawnChildProcess, toStatus } from './spawn/child-process.ts';
export { spawnChildProcessSync, totalBytes } from './spawn/child-process-sync.ts';
export { wholeEnvironment } from './spawn/environment.ts';
export { streamChannel } from './spawn/pipes.ts';
export { spawnSupervised } from './spawn/supervisor.ts';
export { type WebReadable, webSource } from './streams/web.ts';
