import { createFibjsFiles } from './fibjs-files.ts';
import type { FileSystem } from './file-system.ts';
import { nodeFiles } from './node-files.ts';

/** The file system of the current runtime. */
export const realFiles: FileSystem = process.versions.fibjs ? createFibjsFiles() : nodeFiles;
