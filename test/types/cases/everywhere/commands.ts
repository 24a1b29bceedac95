import { execaCommand, execaCommandSync } from 'polyspawn/execa';
import { typeOf } from '../expect.js';

typeOf((await execaCommand`a ${'b'}`).stdout).is<string>();
typeOf((await execaCommand({ lines: true })('a b', { timeout: 1 })).stdout).is<string[]>();
typeOf(execaCommandSync({ lines: true })('a b', { lines: false }).stdout).is<string>();

// @ts-expect-error the arguments are in the string
execaCommand('a', ['b']);
