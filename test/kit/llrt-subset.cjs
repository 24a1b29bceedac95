// Preloaded into Node, this leaves only the part of child_process that LLRT's typings list. Anything else throws.
const childProcess = require('node:child_process');

const events = ['on', 'once', 'off', 'addListener', 'removeListener'];
const spawnOptions = ['cwd', 'shell', 'uid', 'gid', 'stdio', 'windowsVerbatimArguments'];
const members = {
	child: ['pid', 'stdin', 'stdout', 'stderr', 'kill', ...events],
	stdin: ['write', 'end', ...events],
	stdout: ['read', 'destroy', ...events],
	stderr: ['read', 'destroy', ...events],
};

function refuse(what) {
	throw new Error(`LLRT has no ${what}.`);
}

function narrow(object, role) {
	const get = (_target, key) => {
		if (!members[role].includes(key)) refuse(`${role}.${String(key)}`);
		const value = object[key];
		if (typeof value !== 'function') return value && key in members ? narrow(value, key) : value;
		return (...args) => {
			const returned = value.apply(object, args);
			if (key === 'write') return undefined;
			return returned === object ? proxy : returned;
		};
	};
	const proxy = new Proxy({}, { get });
	return proxy;
}

const { spawn } = childProcess;
for (const name of Object.keys(childProcess)) childProcess[name] = () => refuse(name);

childProcess.spawn = (file, args, options = {}) => {
	for (const name of Object.keys(options)) if (!spawnOptions.includes(name)) refuse(`option ${name}`);
	if (Array.isArray(options.stdio) && options.stdio.length > 3) refuse('descriptor above 2');
	return narrow(spawn(file, args, options), 'child');
};
