import type { SyncOutcome, SyncRequest } from '@polyspawn/core';

/** A synchronous request as JSON can carry it: its input goes beside it, and no limit is `null`. */
export type Job = Omit<SyncRequest, 'input' | 'maxBytes'> & { readonly maxBytes: readonly (number | null)[] };

/** How a job went. The output goes beside it. */
export type Reply =
	{ readonly error: { readonly message: string; readonly code: string | undefined } } | Omit<SyncOutcome, 'output'>;
