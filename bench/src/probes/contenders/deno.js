const decoder = new TextDecoder();

export async function capture(file, args) {
	const { success, stdout, stderr } = await new Deno.Command(file, { args }).output();
	if (!success) throw new Error(decoder.decode(stderr));
	return decoder.decode(stdout);
}

export const captureSync = (file, args) => decoder.decode(new Deno.Command(file, { args }).outputSync().stdout);
