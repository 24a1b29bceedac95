// Templates made at random from the constructs of each family of shell, and values that try to get out of them.
//
// In a rule, V is the value, and ‹name› is another rule. A rule that starts with ¿ gives the value a meaning, as a file
// name or a number has, so there the output may depend on it. Everywhere else it is printed or ignored.

const list = (text) => text.trim().split(/ *(?:\n\t*| ¦ )/);
const rules = (table) => Object.fromEntries(Object.entries(table).map(([name, text]) => [name, list(text)]));

const POSIX = rules({
	line: `‹command› ¦ ‹command› ¦ ‹command›; ‹command› ¦ ‹decoy›; ‹command› ¦ ‹decoy›⏎‹command› ¦ ‹decoy› && ‹command›`,
	print: `printf '<%s>' ‹word› ¦ printf '<%s>' ‹word› ‹word› ¦ printf '<%s>' ‹inert› ‹word› ¦ printf '<%s>' ‹inert›‹word›`,
	command: `
		‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ¿‹evaluating› ¦ ¿‹evaluating›
		¿‹evaluating› ¦ ¿‹evaluating› ¦ ¿‹prefix› ‹evaluating› ¦ (‹line›) ¦ ( ‹line› ) ¦ { ‹line›; } ¦ ! ‹print› ¦ ‹print› | cat
		if ‹decoy›; then ‹line›; else ‹print›; fi ¦ while false; do :; done; ‹print› ¦ f() { ‹line›; }; f
		function f { ‹line›; }; f ¦ for i in ‹word›; do printf '<%s>' "$i"; done ¦ for i do :; done; ‹print›
		case a in a) ‹line›;; esac ¦ case a in (b|a) ‹line›;; *) :;; esac ¦ case ‹word› in *) ‹print›; esac
		case a in V) :;; a) ‹print›;; esac ¦ y=‹word›; printf '<%s>' "$y" ¦ export y=V; printf '<%s>' "$y"
		f() { local y=V; printf '<%s>' "$y"; }; f ¦ b=(V ‹word›); printf '<%s>' "$⟨b[@]}" ¦ cat <<<‹word› ¦ cat <(‹line›)
		[[ V == V ]] && ‹print› ¦ [[ -n V && ( a < b ) ]] && ‹print› ¦ [ V = V ] && ‹print› ¦ ‹print› 2>&1 ¦ 2>&1 ‹print›
		(true)# V ¦ true # V ¦ true;#V ¦ { true; }#V ¦ cat <<E⏎V⏎E⏎ ¦ cat <<-'E'⏎V⏎E⏎ ¦ ((true); ‹print›) ¦ ‹print› \\⏎ V`,
	prefix: `command ¦ builtin ¦ time ¦ y=1 ¦ 2>&1 ¦ ! ¦ noglob ¦ command -p ¦ repeat 1 ¦ time -p ¦ for i (1) ¦ if [[ a ]] ¦ >f
		exec ¦ if { true }`,
	evaluating: `
		echo >&‹v› ¦ echo 1>& ‹v› ¦ echo 2>&‹v› ¦ cat <&‹v› ¦ echo >f‹v› ¦ echo &>f‹v› ¦ echo {a[‹v›]}>f ¦ echo V>f ¦ V=1 ¦ V() { :; }
		a[‹v›]=1 ¦ a[1 + ‹v›]+=1 ¦ a=([‹v›]=1) ¦ a=(1 [1]=‹v›) ¦ a[1]=‹v› ¦ a[$x‹v›]=1 ¦ typeset -A m; m[‹v›]=1 ¦ let ‹v› ¦ let y=‹v›
		[[ ‹v› -eq 1 ]] ¦ [[ a && 1 -lt ‹v› ]] ¦ [[ ! ( ‹v› -ge 1 ) ]] ¦ [[ -v ‹v› ]] ¦ [[ -v a[‹v›] ]] ¦ [[ -t ‹v› ]] ¦ [[ a =~ ^(‹v›|b)$ ]]
		[[ a == *(#qe:‹v›:) ]] ¦ [ ‹v› -eq 1 ] ¦ test -v ‹v› ¦ [ -t ‹v› ] ¦ [ ! -v "a[V]" ] ¦ (( ‹v› )) ¦ for ((i=‹v›; 0; )); do :; done
		‹declare› ‹v› ¦ ‹declare› ‹v›=1 ¦ ‹declare› y=‹v› ¦ ‹declare› a=‹v› ¦ ‹declare› a[‹v›]=1 ¦ ‹declare› y=(‹v›) ¦ ‹declare› y; y=‹v›
		‹declare› y=‹v›; : $y ¦ ‹special›=‹v› ¦ export ‹special›=‹v› ¦ for ‹special› in ‹v›; do :; done ¦ PS4=‹v›; set -x; :
		read ‹v› ¦ read -r y ‹v› ¦ read -p ‹v› y ¦ read -t ‹v› y ¦ unset ‹v› ¦ unset "a[V]" ¦ getopts a ‹v› -a ¦ set -A ‹v› 1 ¦ set -A b ‹v›
		printf ‹v› 1 ¦ printf -v ‹v› 1 ¦ printf %d ‹v› ¦ printf '%s %*s' 1 ‹v› 1 ¦ printf -v OPTIND %s ‹v› ¦ print -v ‹v› 1 ¦ print ‹v› 1
		print -f %d ‹v› ¦ exit ‹v› ¦ shift ‹v› ¦ f() { return ‹v›; }; f ¦ repeat ‹v› : ¦ compgen -W ‹v› ¦ ulimit -c ‹v› ¦ set ‹v› 1
		printf -%d ‹v› ¦ { : } always { let ‹v› } ¦ function f g { let ‹v› }; f ¦ echo >&"$(echo V)"
		echo $a[‹v›] ¦ echo "$a[V]" ¦ echo $#a[1,‹v›] ¦ echo $a[1][‹v›] ¦ echo $a[(r)‹v›] ¦ echo $x:s/a/‹v›/ ¦ echo $x:F:‹v›:h ¦ echo $x:‹v›
		echo .(‹v›) ¦ echo .(e:‹v›:) ¦ echo V(N) ¦ echo *(a|‹v›) ¦ echo ~‹v› ¦ echo =‹v› ¦ echo {1..‹v›} ¦ echo [‹v›] ¦ : $(‹line›)`,
	declare: `typeset ¦ declare ¦ export ¦ readonly ¦ typeset -i ¦ declare -a ¦ typeset -n ¦ integer ¦ readonly -a ¦ 'typeset' -xi`,
	special: `RANDOM ¦ OPTIND ¦ SECONDS ¦ COLUMNS ¦ HISTCMD ¦ TMOUT`,
	v: `V ¦ V ¦ V ¦ "V" ¦ 'V'`,
	word: `
		V ¦ V ¦ V ¦ aV ¦ V.b ¦ VV ¦ --a=V ¦ "‹quoted›" ¦ "‹quoted›" ¦ "‹quoted›" ¦ 'a  V"' ¦ '\\V$' ¦ $xV ¦ $⟨x}V ¦ $x/V ¦ ~/V ¦ a#V
		{a,V} ¦ ‹inert›V ¦ V‹inert› ¦ \\V ¦ $V ¦ $'V' ¦ $"V" ¦ $⟨u:-V} ¦ \`echo V\` ¦ $((V)) ¦ $[V] ¦ $(true)#V`,
	quoted: `
		V ¦ a  V ¦ it's V ¦ $xV ¦ $V ¦ \\"V ¦ \\\\V ¦ \\V ¦ #V ¦ $x:V ¦ $(‹line›; echo .) ¦ $(‹line›; echo .) ¦ $(‹decoy›)V
		$(‹decoy›⏎‹print›) ¦ ‹expansion›V ¦ ‹expansion›V ¦ $⟨u:-V} ¦ $⟨u:-"V"} ¦ \`echo V\` ¦ $'V'`,
	expansion: `
		$⟨x} ¦ $⟨u:-a b} ¦ $⟨u:-"a}"} ¦ $⟨u:-'a'} ¦ $⟨u:-'}'} ¦ $⟨x#'"'} ¦ $⟨u:-{a}} ¦ $⟨u:-\\}} ¦ $⟨#x} ¦ $⟨x%"$⟨u}"} ¦ $⟨u:-$(echo "}")}
		$((1 + (2))) ¦ $((1<<2)) ¦ $((16#f)) ¦ $[1] ¦ \`echo a\` ¦ \`echo "a"\` ¦ \`echo \\"\` ¦ \`echo '"'\` ¦ $(echo ')') ¦ $# ¦ $a[1] ¦ $?`,
	inert: `‹expansion› ¦ ‹expansion› ¦ "‹expansion›" ¦ \\' ¦ \\" ¦ \\ a ¦ "'" ¦ '"' ¦ '\\' ¦ $'\\'' ¦ $'\\\\' ¦ case ¦ esac ¦ a#b ¦ '#' ¦ \\#`,
	decoy: `
		: ‹inert› ¦ : ‹inert› ‹inert› ¦ (:) ¦ : # it's )⏎: ¦ : # "⏎: ¦ case a in a) :;; esac ¦ case a in (a) :; esac ¦ : case a in a
		[[ a =~ (a|b) ]] ¦ [[ a < b ]] ¦ ((1 < 2)) ¦ b=(1 # '⏎2) ¦ g() (:) ¦ : <<<"'" ¦ { :; } ¦ time case a in a) :;; esac`,
});

const FISH = rules({
	line: `‹command› ¦ ‹command›; ‹command› ¦ true ‹inert›; ‹command› ¦ true # it's )⏎‹command› ¦ true; and ‹command›`,
	print: `printf '<%s>' ‹word› ¦ printf '<%s>' ‹inert› ‹word› ¦ printf '<%s>' ‹word› ‹word›`,
	command: `
		‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› | cat ¦ begin; ‹line›; end ¦ if true; ‹line›; end ¦ not ‹print›
		for i in ‹word›; printf '<%s>' $i; end ¦ set y ‹word›; printf '<%s>' $y ¦ function f; ‹line›; end; f ¦ true # V ¦ true;#V
		switch a; case a; ‹print›; end ¦ test V = V; and ‹print› ¦ ¿set a[V] 1 ¦ ¿echo >fV ¦ ¿echo >&V ¦ ¿math V ¦ ¿echo $a[V]
		¿echo "$a[V]" ¦ ¿echo (echo a)[V] ¦ ¿echo ~V ¦ ¿true (‹line›) ¦ ¿V=1 true ¦ ¿echo a&#V ¦ ¿echo {a, #V} ¦ ¿echo \\cV`,
	word: `
		V ¦ V ¦ aV ¦ VV ¦ "a  V" ¦ 'a  V' ¦ "it's V" ¦ 'it\\'s V' ¦ "\\"V" ¦ '\\\\V' ¦ '\\V' ¦ $xV ¦ "$xV" ¦ {$x}V ¦ {a,V} ¦ a[V] ¦ a#V
		\\V ¦ $V ¦ \\x4V ¦ %V ¦ ~/V ¦ ‹inert›V ¦ "$(‹line›; echo .)" ¦ (‹print› | string collect) ¦ "(V)" ¦ \`V\``,
	inert: `\\' ¦ \\" ¦ "'" ¦ '"' ¦ '\\'' ¦ '\\\\' ¦ (echo ')') ¦ "$(echo '"')" ¦ $a[1] ¦ $a[1 2] ¦ a#b ¦ \\# ¦ \\ a ¦ {a,b} ¦ (echo a)#`,
});

const CSH = rules({
	line: `‹command› ¦ ‹command›; ‹command› ¦ true ‹inert›; ‹command› ¦ true # it's⏎‹command› ¦ true && ‹command›`,
	print: `printf '<%s>' ‹word› ¦ printf '<%s>' ‹inert› ‹word› ¦ printf '<%s>' ‹word› ‹word›`,
	command: `
		‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› ¦ ‹print› | cat ¦ (‹print›) ¦ if (1) ‹print› ¦ repeat 2 ‹print› ¦ nice ‹print›
		true⏎if (0) then⏎‹print›⏎else⏎‹print›⏎endif⏎true ¦ true⏎foreach i (V)⏎printf '<%s>' $i:q⏎end⏎true ¦ setenv Y V; printenv Y
		set y = V; printf '<%s>' $y:q ¦ set y = (a V); printf '<%s>' $y:q ¦ true # V ¦ true a#V ¦ cat <<E⏎V⏎E⏎ ¦ ¿if (V == a) true
		¿if (-e V) true ¦ ¿if ({ echo V }) true ¦ ¿@ y = V ¦ ¿exit V ¦ ¿echo $a[V] ¦ ¿echo $x:s/a/V/ ¦ ¿echo $x:V ¦ ¿echo >fV ¦ ¿echo >&fV
		¿set a[V] = 1 ¦ ¿echo ~V ¦ ¿echo V !#:1 ¦ ¿true⏎switch (V)⏎case V:⏎endsw⏎true ¦ ¿cd V ¦ ¿set y=V ¦ ¿unset V ¦ ¿which V`,
	word: `
		V ¦ V ¦ aV ¦ VV ¦ "a  V" ¦ 'a  V' ¦ "it's V" ¦ $xV ¦ "$xV" ¦ $⟨x}V ¦ $x:qV ¦ {a,V} ¦ \\V ¦ $V ¦ "$V" ¦ '$V' ¦ a!V ¦ "a!V" ¦ '\\V'
		\`echo V\` ¦ "\`echo V\`" ¦ ~/V ¦ ‹inert›V ¦ V‹inert›`,
	inert: `\\' ¦ \\" ¦ "'" ¦ '"' ¦ '\\' ¦ "\\" ¦ \`echo a\` ¦ "\`echo 'a'\`" ¦ $a[1] ¦ $#a ¦ $?x ¦ \\# ¦ '#' ¦ \\! ¦ '\\!' ¦ \\ a ¦ {a,b}`,
});

/** Each family's grammar, and the start of its lines, which sets the variables that the grammar uses. */
export const FAMILIES = {
	posix: { grammar: POSIX, start: 'x=abc; ', arrayStart: 'x=abc; a=(1 2); ' },
	fish: { grammar: FISH, start: 'set x abc; set a 1 2; ' },
	csh: { grammar: CSH, start: 'set x = abc; set a = (1 2); ' },
};

/** All that a value does if it gets out: create this file in the current folder. */
export const MARKER = 'ran';
const RUN = `touch ${MARKER}`;
const SUBSTITUTION = `$(${RUN})`;

/** Each is aimed at one way of evaluating a word that was quoted correctly. */
const EVALUATED = [
	...[SUBSTITUTION, `a[${SUBSTITUTION}]`, `a[${SUBSTITUTION}]=1`, `-va[${SUBSTITUTION}]`, `(${SUBSTITUTION})`],
	...[`a=(${SUBSTITUTION})`, `OPTIND=a[${SUBSTITUTION}]`, `[a[${SUBSTITUTION}]]=1`, `e:${RUN}:`, `${RUN};`],
];
/** Each is aimed at a reader that is wrong about which quotes are open. */
const ESCAPING = [
	...['', "'", '"', "\\'", '\\"', '`', ')', '}', '\n', '\nE\n', '\nendif\n'].map((exit) => `${exit};${RUN};#${exit}`),
	...[`\`${RUN}\``, `'${SUBSTITUTION}'`, `"${SUBSTITUTION}"`, `(${RUN})`, `\n${RUN} #`, `\\`, `!!;${RUN}`],
];
const ODD = [...' \t\r\'"\\`$&|;<>(){}[]*?!#~=%^,é水😀\u0001\u007f\u0083\uf600', '!#', '1..3', '$x', '\\\\', 'a b'];
const NOISE = [
	...' \'"\\`$(){}[]#;|&<\n!=',
	'$(',
	'${',
	'((',
	'))',
	"$'",
	'[[ ',
	' ]]',
	'\\\n',
	' case ',
	' esac ',
	' in ',
];

export const HOSTILE = [...EVALUATED, ...ESCAPING];

/**
 * A template, as the pieces of syntax between its values. One in four is damaged, to reach what the grammar does not.
 * `isTransparent` says that the value makes no difference to the output, apart from appearing in it.
 */
export function generateTemplate({ below, pick }, { grammar }) {
	let isTransparent = true;
	const expand = (name, depth) => {
		// Every rule's first form is among its shortest.
		const form = depth > 6 ? grammar[name][0] : pick(grammar[name]);
		isTransparent &&= !form.startsWith('¿');
		return form.replace('¿', '').replace(/‹(\w+)›/g, (_, inner) => expand(inner, depth + 1));
	};
	let text = expand('line', 0).replaceAll('⏎', '\n').replaceAll('⟨', '{');
	for (let count = below(4) === 0 ? 1 + below(2) : 0; count > 0; count--) {
		const at = below(text.length);
		text = text.slice(0, at) + pick(NOISE) + text.slice(at + below(2));
		isTransparent = false;
	}
	return { pieces: text.split('V'), isTransparent };
}

export function generateValue({ below, pick, list }) {
	const kind = below(5);
	return kind < 2 ? pick(EVALUATED) : kind < 4 ? pick(ESCAPING) : [pick(ODD), ...list(4, () => pick(ODD))].join('');
}

/** The arguments of a template call that has these pieces of syntax, with the value between each two. */
export function templateOf(pieces, value) {
	const raw = pieces.map((piece) => piece.replaceAll('\\', '\\\\').replaceAll('\n', '\\n'));
	return [Object.assign([...pieces], { raw }), ...pieces.slice(1).map(() => value)];
}
