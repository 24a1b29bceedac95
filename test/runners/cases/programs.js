// Tests of a real prompt program and a real server, for any runner's `test`.
import { KEYS, runner } from '@polyspawn/testing';

const here = (path) => new URL(path, import.meta.url);

export default function define(test) {
	test('a prompt program, as a person sees it', async () => {
		await runner({ strict: true })
			.sandbox()
			.fork(here('../programs/create.js'))
			.wait('screen', 'Name?')
			.stdin('', ['d', 'e', 'm', 'o'], { enter: false })
			.screen(/Name\?\n\S +demo\S?\n/)
			.stdin('', KEYS.ENTER)
			.wait('screen', 'library')
			.stdin('', [KEYS.DOWN, KEYS.ENTER])
			.screen(/Name\?\n\S +demo\n.*\n.*Kind\?\n\S +site\n.*\n.*Created demo$/)
			.file('project.json', { name: 'demo', kind: 'site' });
	});

	test('a server, from its start to its shutdown', async () => {
		await runner({ strict: true })
			.sandbox({ files: { 'index.html': 'Hello' } })
			.fork(here('../programs/server.js'))
			.wait('stdout', /http:\S+\n/)
			.expect(async ({ result }) => {
				const response = await fetch(`${/http:\S+/.exec(result.stdout)}/index.html`);
				return (await response.text()) === 'Hello';
			})
			.kill()
			.snapshot(here('server.snap'), { placeholders: { PORT: /(?<=:)\d+/ } });
	});
}
