// The same file runs on Node, Deno, Bun and fibjs.
const { getOneMessage, sendMessage } = require('polyspawn');

getOneMessage().then(({ lines }) => {
	const counts = new Map();
	for (const word of lines.flatMap((line) => line.split(' '))) counts.set(word, (counts.get(word) ?? 0) + 1);
	return sendMessage(counts);
});
