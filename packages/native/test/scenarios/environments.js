// Runs `env` as `process.env` grows, and as it is replaced.
import { runSync } from '../../dist/index.js';
import { answer } from './process.js';

const real = process.env;
const ours = () => runSync('env', { lines: true }).stdout.filter((line) => line.startsWith('POLYSPAWN_'));
for (const name of Object.keys(real)) if (name.startsWith('POLYSPAWN_')) delete real[name];

real.POLYSPAWN_A = '1';
const first = ours();
const names = Array.from({ length: 199 }, (_, index) => `POLYSPAWN_${index}`);
for (const name of names) real[name] = 'more';
const grown = ours().length;
for (const name of names) delete real[name];

process.env = new Proxy(real, { get: (_, name) => (name === 'POLYSPAWN_A' ? 'from the proxy' : real[name]) });
const proxied = ours();
process.env = Object.freeze({ PATH: real.PATH, POLYSPAWN_B: '2' });
const frozen = ours();
process.env = real;
answer({ first, grown, proxied, frozen, restored: ours() });
