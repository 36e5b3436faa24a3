#!/usr/bin/env bash
# Lints the benchmarks, the fuzz target and the Rust example, which are workspaces of their own.
set -euo pipefail

export CARGO_TARGET_DIR=$PWD/target/outside
for manifest in $(git ls-files 'benches/*/Cargo.toml' 'examples/*/Cargo.toml' fuzz/Cargo.toml); do
    echo "$manifest"
    cargo fmt --manifest-path "$manifest" --check
    cargo clippy --quiet --manifest-path "$manifest" --all-targets -- -D warnings
done
