// Answers each message with its fingerprint as seen here, and with the message itself.
const { getEachMessage, sendMessage } = require('polyspawn');
const { fingerprint } = require(process.argv.at(-1));

(async () => {
	for await (const message of getEachMessage()) await sendMessage([fingerprint(message), message]);
})();
