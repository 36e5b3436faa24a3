#!/usr/bin/env bash
# Installs xyacc as its users do, from the git repository and from the packaged crates, and builds
# the calculator with each. Both are debug builds in one target folder, to keep this cheap.
set -euo pipefail

root=$PWD
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
export CARGO_TARGET_DIR=$root/target/install
# Cargo may take our crates from an older commit for fresh. The dependencies stay built.
rm -rf "$CARGO_TARGET_DIR"/debug/.fingerprint/xyacc*

calculates() {
    cp -r "$root/examples/calc" "$work/calc-$1"
    make -s -C "$work/calc-$1" clean calc YACC="$work/$1/bin/xyacc"
    [[ $(echo '2 ^ (1 + 2)' | "$work/calc-$1/calc") == 8 ]]
    "$work/$1/bin/xyacc" --html="$work/$1.html" -o /dev/null "$root/examples/calc/calc.y"
    "$work/$1/bin/xyacc" --setup "$work/$1" >/dev/null
    echo "xyacc from $1 works"
}

(cd "$work" && cargo install -q --debug --locked --root "$work/git" --git "file://$root" --rev "$(git -C "$root" rev-parse HEAD)" xyacc)
calculates git

rm -f "$CARGO_TARGET_DIR"/package/*.crate
cargo package -q --workspace --exclude xyacc-test-support --no-verify --allow-dirty
patches=()
for crate in "$CARGO_TARGET_DIR"/package/*.crate; do
    tar -xmf "$crate" -C "$work"
    folder=$work/$(basename "$crate" .crate)
    cmp "$folder/LICENSE" LICENSE
    name=$(basename "${folder%-*}")
    if [[ $name == xyacc ]]; then
        main=$folder
    else
        patches+=(--config "patch.crates-io.$name.path='$folder'")
    fi
done
(cd "$main" && cargo build -q "${patches[@]}")
install -D "$CARGO_TARGET_DIR/debug/xyacc" "$work/crates/bin/xyacc"
calculates crates
