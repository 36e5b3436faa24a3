#!/bin/sh
# The Rust runtime's files are in no module tree, so `cargo fmt` does not reach them.
set -eu
rustfmt --edition 2024 --check backends/src/rust/runtime/*.rs
