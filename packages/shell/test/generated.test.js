import { suite } from 'uvu';
import * as assert from 'uvu/assert';
import { generated, host, readFolder, runText } from './support/setting.js';

const test = suite('generated scripts');

(generated ? test : test.skip)('each gives the output, the status and the files that dash gives', async () => {
	const cases = JSON.parse(host.decode(host.files.read(generated), 'utf8'));
	const differences = [];
	for (const { script, expected } of cases) {
		const { stdout, exitCode, cwd } = await runText(script, {}, { extendEnv: false });
		const [actual, wanted] = [{ stdout, status: exitCode, files: readFolder(cwd) }, expected].map((each) =>
			JSON.stringify(each),
		);
		if (actual !== wanted) differences.push(`${script}\n\nhere: ${actual}\ndash: ${wanted}`);
	}
	const shortest = differences.sort((a, b) => a.length - b.length).slice(0, 3);
	assert.is(differences.length, 0, `${differences.length} differ. The shortest:\n\n${shortest.join('\n\n')}`);
	assert.ok(new Set(cases.map(({ expected }) => expected.stdout)).size > cases.length / 2, 'the scripts are varied');
});

export default test;
