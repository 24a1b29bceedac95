// Stands in front of a program, as a package's `bin` does for a native binary, and ends as that program did.
import { run } from 'polyspawn';

const [file, ...args] = process.argv.slice(2);
const result = await run(file, args, { stdio: 'inherit', forwardSignals: true, reject: false });

if (result.signal) process.kill(process.pid, result.signal);
else if (result.exitCode === undefined) console.error(result.shortMessage);
process.exitCode = result.exitCode ?? 127;
