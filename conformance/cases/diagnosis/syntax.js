import { assert, fileNeeds, test } from '#harness';

fileNeeds('posix');

test('a failed template with shell syntax says that it was text, and names the ways out', async ({ run, rejects }) => {
	const attempts = {
		'&&': run`false && true`,
		'|': run`false | cat`,
		'>': run`false >out`,
		'*': run`ls *.absent`,
		"'": run`'true'`,
	};
	const check = async ([syntax, subprocess]) => {
		const { hint } = await rejects(subprocess, { hint: /plain text.*`shell`.*@polyspawn\/shell/ });
		assert.match(hint, `\`${syntax}\``);
	};
	await Promise.all(Object.entries(attempts).map(check));
});

test('a value, an array and a real shell get no such hint', async ({ run, rejects }) => {
	const attempts = [run`false ${'a && b'}`, run('false', ['&&']), run({ shell: true })`false && true`];
	await Promise.all(attempts.map((subprocess) => rejects(subprocess, { hint: undefined })));
});

test('so does a string in runAll(), and an array there does not', async ({ runAll, rejects }) => {
	await rejects(runAll(['false && true']), { hint: /`&&`.*plain text.*`shell`/ });
	await rejects(runAll([['false', '&&', 'true']]), { hint: undefined });
});
