// All the code of the package, which is published once. Each entry point is a few lines that take their names from it.
import { adoptImports } from '../packages/compat/src/load.ts';
import * as execa from './execa.ts';
import * as index from './index.ts';

export default { index, execa, adoptImports };
