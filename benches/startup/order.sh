#!/usr/bin/env bash
# Rewrites src/order.ld, which has the linker put the code of a usual run side by side. Only speed
# depends on it: run this when much code was renamed, or rustc names symbols anew. Needs valgrind.
set -euo pipefail
cd "$(dirname "$0")/../.."
export LC_ALL=C

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
CARGO_PROFILE_RELEASE_STRIP=false cargo build -q --release --target-dir target/order

# The functions that a run enters.
functions() {
    valgrind -q --tool=callgrind --demangle=no --compress-strings=no --callgrind-out-file="$work/calls" \
        target/order/release/xyacc -d -o "$work/g.c" "$@" 2>"$work/warnings"
    sed -n "s/^fn=\([^']*\).*/\1/p" "$work/calls"
}

printf '%s\n' '%%' "sum: sum '+' sum | 'n';" >"$work/conflict.y"
for grammar in benches/parsers/grammars/*.y examples/calc/calc.y "$work/conflict.y"; do
    functions "$grammar"
done >"$work/functions"

# libc has a section for each object. Valgrind's processor picks other string functions than a real one.
libc_sections() {
    nm -A --defined-only "$(cc -print-file-name=libc.a)" 2>/dev/null |
        awk -F '[: ]' 'NR == FNR { entered[$0]; next } $NF in entered { print $2 }' "$work/functions" - |
        sed -E 's/-avx.*/-[ae]v*.o/; s/.*/*libc.a:&(.text*)/' | sort -u
}

# Rust has one for each function, whose name holds hashes that differ from build to build.
rust_sections() {
    grep -E '^(_ZN|_R|main$)' "$work/functions" | sed -E 's/17h[0-9a-f]{16}E.*/17h*/; s/Cs[0-9A-Za-z]{9,11}_/Cs*_/g' |
        awk '!seen[$0]++ { print "*(.text*." $0 ")" }'
}

{
    echo '/* Written by benches/startup/order.sh. */'
    echo 'SECTIONS { .text.usual : {'
    echo '*crt*.o(.text*)'
    libc_sections
    rust_sections
    echo '} } INSERT BEFORE .text;'
} >"$work/order.ld"
mv "$work/order.ld" src/order.ld
