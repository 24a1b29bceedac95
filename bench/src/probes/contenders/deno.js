const decoder = new TextDecoder();

export async function capture(file, args) {
	const { success, stdout, stderr } = await new Deno.Command(file, { args }).output();
	if (!success) throw new Error(decoder.decode(stderr));
	return decoder.decode(stdout);
}

export async function pipe(...commands) {
	const [source, destination] = commands.map(([file, args], index) =>
		new Deno.Command(file, { args, stdin: index === 0 ? 'null' : 'piped', stdout: 'piped' }).spawn(),
	);
	const [{ stdout }] = await Promise.all([
		destination.output(),
		source.stdout.pipeTo(destination.stdin),
		source.status,
	]);
	return decoder.decode(stdout);
}

export const captureSync = (file, args) => decoder.decode(new Deno.Command(file, { args }).outputSync().stdout);
