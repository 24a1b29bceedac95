import type { Host } from '../backend/host.ts';
import { readEntry } from './list-processes.ts';
import type { Orders } from './orders.ts';

/**
 * Carries out `Orders` at the end of its input. Until then each line of that input amends them. It is a shell script
 * because it has to outlive this runtime, and it makes do with the shell alone on a system that has /proc.
 */
export const WATCHER_SCRIPT = `
pids=$1 signal=$2 force=$3 courtesy=$4 interrupted=\${5:-$POLYSPAWN_INTERRUPTED} marker=$6 leader=$7 home=$8
PATH=/usr/bin:/bin:$PATH
trap '' HUP QUIT TERM TSTP
trap 'interrupted=1 woken=1' INT

# "pid parent session" of each process. ps has no portable session, so there the group stands in.
describe() {
	[ -r /proc/self/stat ] || { ps -A -o pid= -o ppid= -o pgid=; return; }
	for file in /proc/\${1:-[0-9]*}/stat; do
		read -r line <"$file" && set -- \${line##*) } && echo "\${line%% *} $2 $4"
	done
}
marked() {
	if [ ! -r /proc/self/stat ]; then
		for flag in -E e; do ps $flag -A -ww -o pid= -o command= && break; done |
			while read -r pid line; do case $line in *" $marker="*) echo "$pid"; esac; done
	elif command -v grep >/dev/null; then
		for file in $(grep -l "$marker=" /proc/[0-9]*/environ); do file=\${file%/*}; echo "\${file##*/}"; done
	else
		for file in /proc/[0-9]*; do
			while read -r line || [ "$line" ]; do case $line in *"$marker="*) echo "\${file##*/}"; esac; line=; done <"$file/environ"
		done
	fi
}
gather() {
	table=$(describe) tree=$(echo $pids $(marked)) before=
	while [ "$tree" != "$before" ]; do
		before=$tree
		set -- $table
		while [ $# -ge 3 ]; do
			case " $tree " in *" $1 "*) ;; *" $2 "*) tree="$tree $1"; esac
			shift 3
		done
	done
	set -- $table
	while [ $# -ge 3 ]; do
		case " $pids 0 1 $$ " in *" $1 "*) ;; *)
			case " $tree " in *" $1 "*) case \${leader:+$3} in ''|"$leader"|"$home") pids="$pids $1"; esac; esac
		esac
		shift 3
	done
}
# Waits a tenth of a second, or with a sleep that knows no fractions a whole one. With none, it watches the clock,
# and with no clock either it uses up a second of processor time.
pause() {
	if sleep 0.1; then left=$((left - 1))
	elif sleep 1; then left=$((left - 10))
	elif read -r start _ </proc/uptime; then
		while read -r time _ </proc/uptime && [ $((\${time%.*}\${time#*.} - \${start%.*}\${start#*.})) -lt 10 ]; do :; done
		left=$((left - 1))
	else (ulimit -t 1 && while :; do :; done); left=$((left - 10))
	fi
}
# Waits up to $1 tenths of a second for the processes to end, and forgets each as soon as it has.
linger() {
	left=$1
	while [ "$pids" ] && [ "$left" -gt 0 ]; do
		pause; alive=
		for pid in $pids; do kill -0 "$pid" && alive="$alive $pid"; done
		pids=$alive
	done
}

# The child shares this with its parent, which may have died already.
for member in $leader \${leader:+$PPID}; do
	[ "$home" ] || home=$(describe $member | while read -r pid _ id; do [ "$pid" = $member ] && echo "$id"; done)
done
while woken=; read -r amendment || [ "$woken" ]; do case $amendment in pids=*) eval "$amendment"; esac; done
trap '' INT
[ "$marker" ] && gather
[ "$signal" ] && [ "$interrupted" ] && linger "$courtesy"
[ "$signal" ] && [ "$pids" ] && { kill -"$signal" $pids; kill -CONT $pids; }
[ "$force" ] && linger "$force"
[ "$force" ] && [ "$pids" ] && [ "$marker" ] && gather
[ "$force" ] && [ "$pids" ] && kill -KILL $pids`.replace(/^(?:#.*\n|\t+)/gm, '');

const tenths = (milliseconds: number | undefined): string =>
	milliseconds === undefined ? '' : `${Math.ceil(Math.max(milliseconds, 0) / 100)}`;

const listPids = ({ pids }: Orders): string => pids.filter((pid) => pid > 1).join(' ');

/** The script's arguments. */
export function scriptArguments(orders: Orders, host: Host): string[] {
	const { signal, forceAfter, courtesy, wasInterrupted, marker, leader } = orders;
	const home = leader && readEntry(host, host.pid)?.session;
	const times = [tenths(forceAfter), tenths(courtesy ?? 0)];
	return [listPids(orders), signal, ...times, wasInterrupted ? 1 : '', marker, leader, home].map(
		(each) => `${each ?? ''}`,
	);
}

/** The line that brings a waiting script up to date. */
export const amendment = (orders: Orders): string =>
	`pids='${listPids(orders)}' signal=${orders.signal ?? ''} force=${tenths(orders.forceAfter)}\n`;
