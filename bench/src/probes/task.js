// How a probe hears from the driver, and answers. Neither touches `process` on Deno, which would warm its Node layer.

/** What the driver asks for. */
export const task = JSON.parse(globalThis.Deno?.args[0] ?? process.argv[2]);

/** Hands the measurement back. */
export const answer = (value) => console.log(JSON.stringify(value));

/** Collects garbage, so that nobody pays for what another left. */
export const collectGarbage = () => (globalThis.Bun ? Bun.gc(true) : globalThis.gc());
