import { featureTest } from '@polyspawn/compat';

/** The oldest Bun that is supported. */
export const OLDEST = '1.2';

/** The version that brought each thing which the oldest lacks. */
export const SINCE = {
	/** Before, `argv0` was taken for the program to start. */
	argv0: '1.2.9',
	/** Before, the channel to the parent counted each `ref()` and `unref()`. */
	channelFlag: '1.2.9',
	/** Before, an empty argument was left out. */
	emptyArguments: '1.2.9',
	/** `process.send` calls back once the message has left. */
	sendCallback: '1.2.23',
	/** Output that has not been read by the child's exit is kept. */
	keptOutput: '1.2.23',
	/** On Linux, a child gets only the descriptors that it is given. */
	closeOnExec: '1.3.5',
	/** `Bun.spawnSync` takes `maxBuffer`, and waits for the output of descendants. */
	syncOutput: '1.4',
	/** Before, a child that closed its descriptors was hung up on. */
	terminal: '1.4',
	/** A start works in a deleted directory, and leaks nothing when it fails. */
	cleanFailures: '1.4',
	/** A start makes the pipes that the child inherits blocking again. */
	blockingReset: '1.5',
	/** Before, `uid` and `gid` were ignored. */
	userIds: '1.4',
	/** A descriptor above 2 can be made ours to close. */
	socketDescriptors: '1.4',
	/** Output is read only when it is asked for. */
	lazyOutput: '1.4',
	/** A stdin that was never used is closed at the child's exit. */
	lazyInput: '1.4',
	/** Before, a descriptor was given to the child only after those below its slot had been replaced. */
	sharing: '1.4',
} as const;

/** This Bun's version. The package can be imported on other runtimes, where only a run fails. */
export const version = (): string => process.versions.bun ?? OLDEST;

/** Whether this Bun has it. */
export const has: (feature: keyof typeof SINCE) => boolean = featureTest(SINCE, version);
