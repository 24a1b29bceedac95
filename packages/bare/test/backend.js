// The backend as the conformance suite takes it, with no global that Bare does not have by itself.
import os from 'bare-os';

export { createBackend } from '../src/backend.ts';

export const controls = {
	exit: (code) => Bare.exit(code),
	chdir: (path) => os.chdir(path),
	setEnv: (name, value) => (value === undefined ? os.unsetEnv(name) : os.setEnv(name, value)),
};
