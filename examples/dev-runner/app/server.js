import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { addressFile } from './address.js';

const server = createServer(({ method, url }, response) => {
	response.statusCode = url === '/health' ? 200 : 404;
	console.log(`${method} ${url} ${response.statusCode}`);
	response.end();
});

server.listen(Number(process.env.PORT), '127.0.0.1', () => {
	const address = `http://127.0.0.1:${server.address().port}`;
	console.log(`Listening on ${address}`);
	writeFileSync(addressFile, address);
});
