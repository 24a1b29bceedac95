import { beforeEach, test, vi } from 'vitest';
import define from './programs.js';

// Neither the chain nor the screen may wait for one of these.
beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
define(test);
