/** Each kind of run: given `run` and a number that is its own, the run and the fields that its result must have. */
module.exports = {
	success: (run, id) => [run('echo', [id]), { failed: false, stdout: id }],
	input: (run, id) => [run('cat', { input: id.repeat(5000) }), { failed: false, stdout: id.repeat(5000) }],
	failure: (run, id) => [run('sh', ['-c', 'echo $0 >&2; exit 3', id]), { failed: true, exitCode: 3, stderr: id }],
	missing: (run, id) => [run(`/no-such-folder/${id}`), { failed: true, code: 'ENOENT' }],
	timeout: (run) => [run('sleep', ['600'], { timeout: 20 }), { timedOut: true, signal: 'SIGTERM' }],
	kill(run) {
		const subprocess = run('sleep', ['600']);
		subprocess.kill('SIGKILL');
		return [subprocess, { failed: true, signal: 'SIGKILL' }];
	},
	pipe: (run, id) => [run('echo', [id]).pipe('cat'), { failed: false, stdout: id }],
	message: (run, id) => [run('head', ['-n', '1'], { ipc: 'stdio', ipcInput: id }), { failed: false, ipcOutput: [id] }],
};
