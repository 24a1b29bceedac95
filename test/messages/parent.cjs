// Sends a rich value, then a plain one, to each child command, and prints what each end saw.
const polyspawn = require(globalThis.Bare ? '@polyspawn/bare' : 'polyspawn');

const { values, children } = JSON.parse((globalThis.Bare ?? process).argv.at(-1));
const { fingerprint, richValue } = require(values);

async function converse([file, ...args]) {
	const subprocess = polyspawn.run(file, args, { ipc: true, timeout: 60_000 });
	await subprocess.sendMessage(richValue());
	await subprocess.sendMessage({ plain: [1, 'é', null] });
	const seen = [];
	for await (const [there, message] of subprocess.getEachMessage()) {
		if (seen.push({ there, back: fingerprint(message) }) === 2) break;
	}
	return seen;
}

(async () => {
	const report = {};
	for (const [name, command] of Object.entries(children)) report[name] = await converse(command).catch(String);
	console.log(JSON.stringify(report));
})();
