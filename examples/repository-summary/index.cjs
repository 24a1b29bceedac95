// A summary of the git repository in the current folder. It is CommonJS because fibjs loads nothing else.
// fibjs gives every module a `run` of its own, which `var` may redeclare and `const` may not.
var { run, runSync } = require(typeof Bare === 'undefined' ? 'polyspawn' : '@polyspawn/bare');

async function showHistory() {
	const { stdout: count } = await run`git rev-list --count HEAD`;
	console.log(`Commits: ${count}, of which the latest are`);
	for await (const subject of run`git log --format=%s -n ${5}`) console.log(`  ${subject}`);
}

async function showSize() {
	const { stdout: objects } = await run`git rev-list --objects --no-object-names ${'HEAD^{tree}'}`.pipe({
		lines: true,
	})`git cat-file ${'--batch-check=%(objecttype) %(objectsize)'}`;
	const sizes = objects.filter((line) => line.startsWith('blob ')).map((line) => Number(line.split(' ')[1]));
	const kilobytes = Math.round(sizes.reduce((total, size) => total + size, 0) / 1000);
	console.log(`Size, through a pipe: ${kilobytes} kB in ${sizes.length} distinct files`);
}

async function showTimeout() {
	// This command waits for an input that never comes.
	const { shortMessage } = await run({ timeout: 200, reject: false })`git stripspace`;
	console.log(`A timeout: ${shortMessage}`);
}

async function showFailure() {
	try {
		await run({ cwd: 'no-such-folder' })`git status`;
	} catch (error) {
		console.log(`A diagnosed failure: ${error.code}\n  ${error.hint}`);
	}
}

async function main() {
	if (runSync({ reject: false })`git rev-parse --verify HEAD`.failed) {
		console.log('There is no commit here to summarise.');
	} else {
		await showHistory();
		await showSize();
	}
	await showTimeout();
	await showFailure();
}

main().catch((error) => {
	console.error(error.message);
	(globalThis.Bare ?? process).exitCode = 1;
});
