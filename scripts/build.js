// Installs the workspace, then builds whatever has changed.
import './install.js';
import { availableParallelism } from 'node:os';
import { shell } from './shell.js';

shell(`turbo run build bundle --concurrency=${availableParallelism()} --output-logs=errors-only --ui=stream`, {
	env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', TURBO_NO_UPDATE_NOTIFIER: '1' },
});
