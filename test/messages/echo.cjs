// Answers each message with its fingerprint as seen here, and with the message itself.
const { getEachMessage, sendMessage } = require(globalThis.Bare ? '@polyspawn/bare' : 'polyspawn');
const { fingerprint } = require((globalThis.Bare ?? process).argv.at(-1));

(async () => {
	for await (const message of getEachMessage()) await sendMessage([fingerprint(message), message]);
})();
