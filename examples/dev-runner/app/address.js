// The server leaves its address in a file, where the tests look for it.
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const addressFile = join(tmpdir(), `dev-runner-${process.ppid}`);
