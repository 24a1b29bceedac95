// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is shell syntax
import { suite } from 'uvu';
import { table } from './support/setting.js';

const test = suite('language');

// Quoting and lists.
table(test, [
	[`printf '[%s]' a\\ b 'c "d' "e 'f" '' "\\$\\a" \\#x y#z # comment`, `[a b][c "d][e 'f][][$\\a][#x][y#z]`],
	['ec\\\nho a \\\n b &\\\n& echo "c\\\nd"', 'a b\ncd\n'],
	["printf %s $'a\\tb\\x41\\u00e9\\''", "a\tbAé'"],
	['false && echo a || echo b; ! true; echo $?', 'b\n1\n'],
	['echo if then; echo { }', 'if then\n{ }\n'],
	['set -o posix; echo a', 'a\n'],
	['', ''],
]);

// Parameters, fields and arithmetic.
table(test, [
	['e=; echo ${u-a} ${e-b} ${e:-c} ${e+d} ${e:+e} ${u=f} $u', 'a c d f f\n'],
	[
		'p=a/b/c.tar.gz; echo ${p#*/} ${p##*/} ${p%.*} ${p%%.*} ${#p} "${p#"*"}"',
		'b/c.tar.gz c.tar.gz a/b/c.tar a/b/c 12 a/b/c.tar.gz\n',
	],
	['x=é😀; echo ${#x} ${x%?}', '2 é\n'],
	['(: ${u?}); echo $?; set -u; echo $u; echo after', '2\n', 2],
	[
		`set -- 'a b' '' c; printf '[%s]' "$@" $@ "$*" "x$@y"; set --; printf '(%s)' "$@" z`,
		'[a b][][c][a][b][c][a b  c][xa b][][cy](z)',
	],
	['set -- 1 2 3 4 5 6 7 8 9 ten; echo $10 ${10} $#; shift 9; echo $1', '10 ten 10\nten\n'],
	[`IFS=': '; x=' a : b::c: '; printf '[%s]' $x`, '[a][b][][c]'],
	['x=$(printf "a\\n\\n"); echo "[$x]" `echo \\`echo b\\`` "$(case x in x) echo c;; esac)"', '[a] b c\n'],
	['x=$(exit 3); echo $?', '3\n'],
	[
		'x=2; echo $((x += 3)) $((x * (1 + 1) << 1)) $((0x10 + 010)) $((-7 / 2)) $((0 && 1 / 0)) $((1 << 63))',
		'5 20 24 -3 0 -9223372036854775808\n',
	],
	['echo $((1 / 0)); echo after', '', 2],
	['HOME=/h; x=~/a:~; echo ~ ~/b "~" a~ $x', '/h /h/b ~ a~ /h/a:/h\n'],
	[
		'echo a{b,c{d,e}}f {1..3} {08..10} {c..a} {1..7..3} {x} "{a,b}" {a,}z',
		'abf acdf acef 1 2 3 08 09 10 c b a 1 4 7 {x} {a,b} az z\n',
	],
	["x='{a,b}'; echo $x", '{a,b}\n'],
	[`x=$(printf '\\377é'); [ "$(printf %s "$x" | cat)" = "$x" ] && echo \${#x}`, '2\n'],
	[`case ${'a'.repeat(200)} in ${'*a'.repeat(40)}b) echo yes;; *) echo no;; esac`, 'no\n'],
]);

table(
	test,
	[
		['echo *.js .h* */ s*/*/*.js', 'a.js b.js .hidden src/ src/deep/d.js\n'],
		['echo [!a].js [[:alpha:]].t? "*".js *.none [ src/*/none', 'b.js c.ts *.js *.none [ src/*/none\n'],
		['p="*.js"; echo $p "$p"; set -f; echo $p', 'a.js b.js *.js\n*.js\n'],
	],
	{ 'a.js': '', 'b.js': '', 'c.ts': '', '.hidden': '', 'src/deep/d.js': '' },
);

// Compound commands and functions.
table(test, [
	['if false; then echo a; elif true; then echo b; else echo c; fi', 'b\n'],
	['for i in 1 2; do for j in a b; do [ $j = b ] && continue 2; echo $i$j; done; done', '1a\n2a\n'],
	['i=0; until [ $i = 5 ]; do i=$((i + 1)); while :; do [ $i = 3 ] && break 2; break; done; done; echo $i', '3\n'],
	['case a.b in (x | *.c) echo 1;; "a"?[b-c]) echo 2;; *) echo 3; esac', '2\n'],
	['f() { local x=in; g; return 3; }; g() { echo $x $#; }; x=out; f 1 2; echo $? $x', 'in 0\n3 out\n'],
	['f() { echo $x; }; x=1 f; echo "[$x]"; y=2 :; echo $y', '1\n[]\n2\n'],
	['x=1; (x=2; exit 4); echo $? $x; echo | x=3; echo $x', '4 1\n1\n'],
	['f() { f; }; f', '', 2],
	['(exit 5) & p=$!; wait $p; echo $?; { sleep 0.01; echo a; } & wait; echo b', '5\na\nb\n'],
	['while :; do :; done & kill $!; wait $!; echo $?', '143\n'],
	["alias say='echo said ' it='it twice'\nsay it\nunalias say\nsay 2>/dev/null", 'said it twice\n', 127],
]);

// Options and traps.
table(test, [
	["shopt -s globstar 2>/dev/null || echo without\nalias begin='{'\nbegin echo a; }", 'without\na\n'],
	['set -e; false || :; ! :; false && :; if false; then :; fi; { false && :; }; echo a; false; echo b', 'a\n', 1],
	['set -e; f() { false; echo a; }; f || :; (f); echo b', 'a\n', 1],
	['false | true; echo $?; set -o pipefail; (exit 2) | (exit 3) | true; echo $?', '0\n3\n'],
	['set -o pipefail; while :; do echo y; done | read x; echo $?', '141\n'],
	['while :; do echo y; done | { cat; echo $? > s; } | read x; cat s', '141\n'],
	[`while :; do echo y; done | { trap 'echo trapped >> s' PIPE; cat; echo $? >> s; } | read x; cat s`, '141\n'],
	[`while :; do echo y; done | { trap '' PIPE; cat 2>/dev/null; echo $? > s; } | read x; cat s`, '1\n'],
	['set -C; echo a > f; echo b > f || echo kept; echo c >| f; cat f', 'kept\nc\n'],
	['exec 2>&1; set -x; x=1 echo "a b"', "+ x=1 echo 'a b'\na b\n"],
	[`trap 'echo bye $?' EXIT; (echo sub); exit 3`, 'sub\nbye 3\n', 3],
	[`trap 'echo got' TERM; kill $$; echo on`, 'got\non\n'],
	[`trap 'echo got' TERM; sleep 60 & wait $(kill $$; echo $!); echo $?; kill $!`, 'got\n143\n'],
]);

// When traps run.
const LINGER = ': > ready; while :; do sleep 0.01; done';
const KILL_WHEN_READY = 'until [ -e ready ]; do sleep 0.01; done; kill $!; wait $!; echo $?';
table(test, [
	[`set -e; f() { local x=9; trap 'echo got $?; exit $x' TERM; (kill $$; exit 4) > f; }; f`, 'got 4\n', 9],
	[`set -e; trap 'echo got' TERM; trap 'wait; echo end' EXIT; (kill $$; exit 4); echo on`, 'got\nend\n', 4],
	[`trap 'echo got' TERM; trap 'wait $!; echo $?' EXIT; (exit 3) & exit $(kill $$; echo 5)`, 'got\n3\n', 5],
	[`trap 'echo got' TERM; (exit 3) & for p in $(kill $$; echo $!); do wait $p; echo $?; done`, 'got\n3\n'],
	[`set -e; trap break TERM; while :; do (kill $$; exit 4); done; echo on`, '', 4],
	[`(trap 'exit 7' TERM; ${LINGER}) & ${KILL_WHEN_READY}`, '7\n'],
	[`: | { trap 'exit 7' TERM; ${LINGER}; } & ${KILL_WHEN_READY}`, '7\n'],
	[`(${LINGER}; echo on) & ${KILL_WHEN_READY}`, '143\n'],
]);

// Redirections.
table(test, [
	['echo a > f; echo b >> f; cat < f; { read x; read y; } < f; echo $y$x', 'a\nb\nba\n'],
	['{ echo out; echo err >&2; } 2>&1 > /dev/null | cat', 'err\n'],
	['exec 3> f; echo a >&3; exec 3>&-; echo b >&3 || echo closed; cat f', 'closed\na\n'],
	['echo abc > f; printf X 1<> f; cat f', 'Xbc\n'],
	['cat < missing || echo failed; echo a > /dev/stdout; echo b 3>&1 > /dev/fd/3', 'failed\na\nb\n'],
	[`x=1; cat <<A; cat <<'B'; cat <<-C\n$x "\\$" $(echo y)\nA\n$x \\\nB\n\t\tz\n\tC`, '1 "$" y\n$x \\\nz\n'],
	['x=$(cat <<E\n)\nE\n); echo "$x"', ')\n'],
]);

export default test;
