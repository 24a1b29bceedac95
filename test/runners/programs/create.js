// Asks what to create, with a prompt library that redraws at every key.
import { writeFileSync } from 'node:fs';
import { intro, outro, select, text } from '@clack/prompts';

intro('create');
const name = await text({ message: 'Name?' });
const kind = await select({ message: 'Kind?', options: [{ value: 'library' }, { value: 'site' }] });
writeFileSync('project.json', JSON.stringify({ name, kind }));
outro(`Created ${name}`);
