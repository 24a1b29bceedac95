// Installs the workspace, then builds whatever has changed.
import { availableParallelism } from 'node:os';
import { shell } from './shell.js';

// The root is both the workspace and the package `polyspawn`. When turbo calls back, it means the package.
if (process.env.TURBO_HASH) {
	shell('tsup');
} else {
	await import('./install.js');
	shell(`turbo run build --concurrency=${availableParallelism()} --output-logs=errors-only --ui=stream`, {
		env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
	});
}
