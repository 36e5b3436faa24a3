# shellcheck shell=bash
# For the scripts that compare C, Rust and `--run`: two grammars with trees, their inputs, and a way to build Rust.
benches=$(realpath "$(dirname "${BASH_SOURCE[0]}")")

# grammar json|lua: one that is the same in every language. Lua's long brackets become patterns.
grammar() {
    if [[ $1 == json ]]; then
        sed '/parse.diagnostics/d; $d' "$benches/src/trees/json.y"
    else
        printf '%s\n' '%skip r"--\[\[(?s:.)*?\]\]"' '%regex STRING r"\[\[(?s:.)*?\]\]|\[=\[(?s:.)*?\]=\]|\[==\[(?s:.)*?\]==\]"'
        sed '/^%code/,/^}/d; /READ_LONG\|YYSKIP\|parse.diagnostics/d; /^int main/,$d' "$benches/../examples/lua/lua.y" |
            awk '$0 == "%%" && sections++ { exit } { print }'
    fi
}

# input json|lua BYTES
input() {
    if [[ $1 == json ]]; then
        awk -v bytes="$2" '
            function word() { return words[1 + int(rand() * 8)] }
            BEGIN {
                srand(1); split("id name owner https://example.org/a x description the naïve", words); printf "[null"
                for (; size < bytes; size += length(record)) {
                    record = sprintf(",\n  {\"%s\": %d, \"%s\": [", word(), rand() ^ 8 * 1e9, word())
                    while (rand() < 0.7) record = record sprintf("\"%s %s\", ", word(), word())
                    record = record (rand() < 0.5 ? "true]}" : sprintf("{\"%s\": %.3f}]}", word(), rand() * 90))
                    printf "%s", record
                }
                print "]"
            }'
    else
        awk -v bytes="$2" '!/^#/ { text = text $0 "\n" }
            END { for (; size < bytes; size += length(text)) printf "do %send\n", text }' "${LUA:-$benches/../examples/lua/input.lua}"
    fi
}

# Builds $WORK/src/main.rs, with logos as a build script would have it, into $WORK/rust.
build_rust() {
    printf '%s\n' '[package]' 'name = "rust"' 'edition = "2024"' '[dependencies]' \
        'logos = { version = "0.16", features = ["state_machine_codegen"] }' '[workspace]' >"$WORK/Cargo.toml"
    local target=${CARGO_TARGET_DIR:-$benches/target}/scripts
    cargo build --quiet --release --manifest-path "$WORK/Cargo.toml" --target-dir "$target"
    cp "$target/release/rust" "$WORK/rust"
}

# least COMMAND...: the least CPU time of nine runs in milliseconds, and the peak memory in MiB.
least() {
    local TIMEFORMAT='%3U %3S'
    for _ in $(seq "${RUNS:-9}"); do
        { time env time -qo "$WORK/peak" -f %M "$@" >"$WORK/out" 2>"$WORK/errors" || test $? = "${STATUS:-0}"; } 2>&1
    done | awk '{ print ($1 + $2) * 1000 }' | sort -n | sed -n 1p | tr '\n' ' '
    awk '{ printf "%.1f\n", $1 / 1024 }' "$WORK/peak"
}
