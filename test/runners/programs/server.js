// Serves the files of the current folder on a free port of the loopback interface, until it is sent SIGTERM.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { basename } from 'node:path';

const server = createServer(async (request, response) => {
	console.log(request.method, request.url);
	response.end(await readFile(basename(request.url)));
});
server.listen(0, '127.0.0.1', () =>
	console.log(`Serving ${process.cwd()} at http://127.0.0.1:${server.address().port}`),
);
process.on('SIGTERM', () => server.close(() => console.log('Stopped')).closeAllConnections());
