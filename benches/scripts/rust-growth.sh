# shellcheck shell=bash
# usage: rust-growth
# How much longer four times the input takes, in Rust and with `--run`, where a plain method would be quadratic.
# Linear time gives 4, and quadratic time 16. Needs GNU time.
# shellcheck source=benches/languages.sh
source "$(dirname "$0")/../languages.sh"

mkdir "$WORK/src"
cp "$(dirname "$0")/rust-growth.rs" "$WORK/src/main.rs"
cat >"$WORK/g.y" <<'END'
%glr-parser %expect-rr 1
%define api.tree
%define parse.repair
%skip r"\s+|/\*(?s:.)*?\*/"
%regex NAME "[a-z]+"
%%
file: statement*;
statement: NAME '=' value ';' | '/' '*';
value: NAME | '(' value ')' | '(' parameter ')' "=>" value;
parameter: NAME;
END
"$XYACC" -L rust -o "$WORK/src/parser.rs" "$WORK/g.y"
build_rust

# row TITLE STATUS COUNT HEAD PIECE TAIL
row() {
    for count in "$3" $(($3 * 4)); do
        awk -v count="$count" -v head="$4" -v piece="$5" -v tail="$6" \
            'BEGIN { printf "%s", head; while (count--) printf "%s", piece; print tail }' >"$WORK/input"
        RUNS=3 STATUS=$2 least "$WORK/rust" "$WORK/input"
        RUNS=3 STATUS=$2 least "$XYACC" --diagnostics-format=short --run "$WORK/input" "$WORK/g.y"
    done >"$WORK/figures"
    awk -v title="$1" '{ time[NR] = $1 } END { printf "| %s | %.1fx | %.1fx |\n", title, time[3] / time[1], time[4] / time[2] }' "$WORK/figures"
}

printf '| input | Rust | --run |\n| --- | --- | --- |\n'
row "a mistake on each line" 1 2000 '' 'a = b; c = d; e = f; g = h; i = = j;\n' ''
row "many mistakes on one line" 1 2000 '' 'a = b; c = d; e = f; g = h; i = = j; ' ''
row "a long list on one line" 0 100000 '' 'a = b; ' ''
row "a chain of splits" 0 20000 'f = ' '(a) => ' 'b;'
row "unclosed comments" 0 20000 '' '/* ' ''
