// Tests that fail on purpose, for a runner whose `test` takes a timeout after the function.

const folder = process.env.CASE_FOLDER;
const SERVER = 'sleep 600 & echo $((40 + 2)) so far; echo $$ $! > pids; wait';

module.exports = (test, runner) => {
	test('forgets to await', () => {
		runner().spawn('false');
	});

	test('awaits later, which is fine', async () => {
		const chain = runner().spawn('true');
		await runner().spawn('true');
		await chain;
	}, 60_000);

	test('outlasts its timeout', async () => {
		await runner().cwd(folder).spawn('sh', ['-c', SERVER]).wait('stdout', 'never').kill();
	}, 2000);
};
