import { FileChannel } from '../io/file.ts';
import { openPath } from '../state/paths.ts';
import { type Builtin, forEachOperand, readFlags } from './builtin.ts';

/** `cat [file…]` */
export const cat: Builtin = (shell, args) => {
	const { operands } = readFlags(args, 'u', {});
	const output = shell.descriptors.get(1);
	const outputIdentity = output instanceof FileChannel ? output.identity : undefined;
	return forEachOperand(shell, 'cat', operands.length > 0 ? operands : ['-'], async (path) => {
		const input = await openPath(shell, path === '-' ? '/dev/stdin' : path, 'read');
		try {
			for (;;) {
				const chunk = await shell.task.until(input.read());
				if (!chunk) return;
				// It would go on until the disk was full.
				if (outputIdentity && input instanceof FileChannel && input.identity === outputIdentity) {
					throw new Error('input file is output file');
				}
				await shell.write(chunk);
				await shell.breathe();
			}
		} finally {
			input.release();
		}
	});
};
