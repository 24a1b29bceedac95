import type { ProcessBackend } from '../backend/backend.ts';
import { MARKER_PREFIX, type ProcessEntry, parseStat } from './process-entry.ts';
import { toolRequest, usableTool } from './tools.ts';

/**
 * Prints a line for each process: its kilobytes, its markers and its `stat`. It uses only the shell's own commands,
 * which read a byte at a time, so it looks no further at a process that is older than this one.
 */
const SCRIPT = `
read -r line </proc/$PPID/stat || exit
set -- \${line##*) }
since=\${20}
for folder in /proc/[0-9]*; do
	read -r line <$folder/stat || continue
	set -- \${line##*) }
	size=0 markers=
	if [ "\${20}" -ge "$since" ]; then
		while read -r name value _; do [ "$name" = VmRSS: ] && size=$value && break; done <$folder/status
		while read -r text || [ "$text" ]; do
			while case $text in *${MARKER_PREFIX}*=*) ;; *) false; esac; do
				text=\${text#*${MARKER_PREFIX}}
				markers="$markers ${MARKER_PREFIX}\${text%%[!0-9a-z_]*}="
			done
			text=
		done <$folder/environ
	fi
	printf '%s\\n' "$size$markers:$line"
done`;

/** The live processes, by a shell: for a runtime that may start programs but not read `/proc`, and has no full `ps`. */
export function listByShell(backend: ProcessBackend): ProcessEntry[] {
	const file = usableTool('sh', backend.host);
	const output = file && backend.spawnSync?.(toolRequest(file, ['-c', SCRIPT])).output[1];
	const rows = (output ? backend.host.decode(output, 'utf8') : '').matchAll(/^(\d+)([^:]*):(.*)$/gm);
	return [...rows].flatMap(([, size, markers = '', stat = '']) => {
		const entry = parseStat(stat);
		return entry ? { ...entry, environment: () => markers, residentBytes: () => 1024 * Number(size) } : [];
	});
}
