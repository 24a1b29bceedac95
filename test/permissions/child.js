// Echoes one message, and then says which permissions it has.
import { getOneMessage, sendMessage } from './polyspawn.js';

await sendMessage(await getOneMessage());
const asked = ['read', 'write', 'net', 'env', 'sys', 'run', 'ffi'].map((name) => ({ name }));
asked.push({ name: 'read', path: 'input.txt' }, { name: 'env', variable: 'SECRET' });
const granted = asked.filter((descriptor) => Deno.permissions.querySync({ ...descriptor }).state === 'granted');
await sendMessage(granted.map((descriptor) => Object.values(descriptor).join(' ')));
