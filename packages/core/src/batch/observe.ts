import type { Call, Context } from '../call/call.ts';
import { mergeOptions, parseParameters } from '../call/parameters.ts';
import { prepareCommand } from '../command/command.ts';
import { Execution } from '../execution/execution.ts';
import { type Observer, observableKey } from '../stdio/observable.ts';
import { planStdio } from '../stdio/planner.ts';
import { bothOutputs } from '../subprocess/select.ts';
import { tapText } from '../subprocess/text.ts';

/** A cold Observable of a command's output: each subscription runs it anew, and unsubscribing ends its whole tree. */
export function observe(context: Context, parameters: readonly unknown[], site: Call['site']): object {
	const [words, given] = parseParameters(parameters, context.backend.host);
	// An Observable may run for ever, so its output is not kept unless the caller asks.
	const options = mergeOptions({ ...context.dialect.defaults, killDescendants: true, buffer: { all: false } }, given);
	const call = { context, words, options, site };
	// A mistake throws here, rather than at the first subscription.
	planStdio(prepareCommand(call));

	function subscribe(subscriber?: Observer<unknown> | ((value: unknown) => void)): object {
		const observer = typeof subscriber === 'function' ? { next: subscriber } : (subscriber ?? {});
		const execution = new Execution(prepareCommand(call), []);
		const subscription = {
			closed: false,
			unsubscribe(): void {
				if (!subscription.closed) execution.stop();
				subscription.closed = true;
			},
		};
		const fail = (error: unknown): void => {
			if (subscription.closed) return;
			subscription.closed = true;
			if (!observer.error) throw error;
			observer.error(error);
		};
		tapText(execution, bothOutputs(execution), ({ plan }, text) => {
			try {
				if (!subscription.closed) observer.next?.({ source: plan.name, text });
			} catch (error) {
				execution.run.fail(error);
				execution.stop();
			}
		});
		execution.begin();
		execution.settled.then((result) => {
			if (result.failed && execution.command.settings.reject) return fail(result);
			if (subscription.closed) return;
			subscription.closed = true;
			observer.complete?.();
		}, fail);
		return subscription;
	}

	const observable: object = { subscribe, '@@observable': () => observable, [observableKey()]: () => observable };
	return observable;
}
