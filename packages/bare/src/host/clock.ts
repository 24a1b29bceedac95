import type { Clock } from '@polyspawn/core';
import { clearTimeout, setTimeout } from '../runtime.ts';

const hrtime: { bigint(): bigint } = require('bare-hrtime');

const now = (): number => Number(hrtime.bigint()) / 1e6;

/** `Host.clock`. Bare's timers go by `Date.now()`, so one that a jump of the date fires early is started again. */
export const clock: Clock = {
	now,
	startTimer(milliseconds, callback) {
		const deadline = now() + milliseconds;
		let keepsAlive = true;
		let timer = setTimeout(check, Math.ceil(milliseconds));
		function check(): void {
			const left = deadline - now();
			if (left > 0) {
				timer = setTimeout(check, Math.ceil(left));
				if (!keepsAlive) timer.unref();
			} else {
				callback();
			}
		}
		return {
			cancel: () => clearTimeout(timer),
			unref() {
				keepsAlive = false;
				timer.unref();
			},
		};
	},
};
