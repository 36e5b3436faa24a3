# shellcheck shell=bash
# usage: rust-trees
# From a file of 5 MB to its syntax tree, in C, in Rust and with `--run`. Each is a whole process. `LUA` may name a
# file of Lua to repeat. Needs GNU time.
# shellcheck source=benches/languages.sh
source "$(dirname "$0")/../languages.sh"

mkdir "$WORK/src"
cp "$(dirname "$0")/rust-trees.rs" "$WORK/src/main.rs"
for language in json lua; do
    grammar $language >"$WORK/$language.y"
    "$XYACC" -L rust -o "$WORK/src/$language.rs" "$WORK/$language.y"
    cat "$WORK/$language.y" - >"$WORK/c.y" <<'END'
%%
int main(int count, char **arguments) {
    if (yyscan_open(arguments[1]) || yyparse()) return 1;
    yytree *tree = yytree_take();
    if (count > 2) yytree_print(tree, yytree_root(tree), stdout);
    return yytree_has_errors(tree);
}
END
    "$XYACC" -Dparse.diagnostics -o "$WORK/c.c" "$WORK/c.y"
    "${CC:-cc}" -O2 -o "$WORK/$language" "$WORK/c.c"
done
build_rust

echo '| input | C builds | Rust builds | Rust against C | Rust prints, against building | C builds and prints | --run | time | memory |'
echo '| --- | --- | --- | --- | --- | --- | --- | --- | --- |'
for language in json lua; do
    input $language 5000000 >"$WORK/input"
    {
        least "$WORK/$language" "$WORK/input"
        least "$WORK/rust" $language "$WORK/input"
        least "$WORK/$language" "$WORK/input" print
        mv "$WORK/out" "$WORK/expected"
        least "$WORK/rust" $language "$WORK/input" print
        cmp "$WORK/out" "$WORK/expected"
        least "$XYACC" --run "$WORK/input" "$WORK/$language.y"
        cmp "$WORK/out" "$WORK/expected"
        least "$WORK/rust" $language "$WORK/input" format
    } >"$WORK/figures"
    awk -v language=$language '{ time[NR] = $1; peak[NR] = $2 } END {
        printf "| %s | %d ms | %d ms | %.2fx | %.2fx | %d ms, %d MiB | %d ms, %d MiB | %.2fx | %.2fx |\n", language, time[1], time[2],
            time[2] / time[1], time[6] / time[2] - 1, time[3], peak[3], time[5], peak[5], time[5] / time[3], peak[5] / peak[3]
    }' "$WORK/figures"
done
