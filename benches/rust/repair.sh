#!/bin/sh
# What `parse.repair` costs a Rust parser on correct input.
#
# Usage: repair.sh GRAMMAR.y TOKENS.gz
# The grammar has `{ }` for actions, and a line `%token NAME` for each token. The stream holds
# those names, a sentence a line.
set -eu
xyacc=${XYACC:-xyacc}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

names=$(awk '$1 == "%token" { printf "%s ", $2 }' "$1")
{
    echo '%language "rust" %parse-param { actions: &mut u64 }'
    sed 's/{ }/{ *actions += 1 }/g' "$1"
} > "$work/grammar.y"
"$xyacc" -o "$work/plain.rs" "$work/grammar.y"
"$xyacc" -Dparse.repair -o "$work/repairing.rs" "$work/grammar.y"
cp "$(dirname "$0")/repair.rs" "$work/main.rs"
echo "compare! { $names }" >> "$work/main.rs"
rustc --edition 2024 -O -Ccodegen-units=1 -o "$work/main" "$work/main.rs"
gzip -dc "$2" | "$work/main"
