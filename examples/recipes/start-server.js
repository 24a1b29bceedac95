// Starts a server, waits until it is ready, uses it, and stops it.
import { run } from 'polyspawn';

// Port 0 lets the system choose a free one, which the server then announces.
const source = `
	const server = require('node:http').createServer((request, response) => response.end('Hello from ' + request.url));
	server.listen(0, '127.0.0.1', () => console.log('Ready at http://127.0.0.1:' + server.address().port));`;

// Being stopped is how a server ends, so that is no error. `killDescendants` reaches one behind `npm start` too.
const server = run('node', ['-e', source], { reject: false, killDescendants: true });
try {
	// The pattern takes in the end of the line, or it could match half of the port.
	const address = await server.waitFor(/http:\S+(?=\r?\n)/, { timeout: 20_000 });
	console.log(await (await fetch(`${address}/health`)).text());
} finally {
	server.kill();
	await server;
}
