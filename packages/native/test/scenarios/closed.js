// Closes stdin and stdout, as a daemon might, so that new pipes get their numbers.
import { closeSync } from 'node:fs';
import { run } from '../../dist/index.js';
import { countDescriptors } from './process.js';

const { stderr } = process;
const echo = () => run('cat', { input: 'sent', timeout: 30_000 });
await echo();
closeSync(0);
closeSync(1);
const before = countDescriptors();
const { stdout } = await echo();
stderr.write(`${JSON.stringify({ stdout, leaked: countDescriptors() - before })}\n`);
