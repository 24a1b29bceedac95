import { readdirSync, watch } from 'node:fs';

watch('.', (_event, name) => console.log(`${name} changed`));
console.log(`Watching ${readdirSync('.').length} files`);
