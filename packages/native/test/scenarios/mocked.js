import childProcess from 'node:child_process';
import { backend, run } from '../../dist/index.js';
import { answer } from './process.js';

const calls = [];
const { spawn } = childProcess;
childProcess.spawn = (file, _args, options) => {
	calls.push(file);
	return spawn('echo', ['from the mock'], options);
};
answer({ stdout: await run('polyspawn-absent').text(), calls, realPipes: backend.capabilities.realPipes });
