/** A shell child for which `say LINE` writes a line to the channel, and `hear` reads one into `$line`. */
export const peer = ({ sh }, source, ...args) =>
	sh(
		`say() { printf '%s\\n' "$1" >&$NODE_CHANNEL_FD; }; hear() { IFS= read -r line <&$NODE_CHANNEL_FD; }; ${source}`,
		...args,
	);

/** A child that sends back every byte that it gets. */
export const mirror = (context) => peer(context, 'exec cat <&$NODE_CHANNEL_FD >&$NODE_CHANNEL_FD');

/** What comes back from a child that echoes, for each of these values. The child is ended afterwards. */
export async function echoAll(subprocess, values) {
	const replies = [];
	for (const value of values) {
		const [reply] = await Promise.all([subprocess.getOneMessage(), subprocess.sendMessage(value)]);
		replies.push(reply);
	}
	subprocess.kill();
	await subprocess.catch(() => {});
	return replies;
}

/** Arrays inside one another, that many deep. */
export const nested = (depth, core = 0) => Array.from({ length: depth }).reduce((inner) => [inner], core);
