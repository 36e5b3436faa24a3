#!/usr/bin/env bash
# Explains every conflict of the corpus, and checks each example and each cure by machine.
set -euo pipefail

corpus=${CORPUS:-../shared/corpus}
if [[ ! -d $corpus ]]; then
    echo "NOT CHECKED: the explanations of the corpus, since $corpus is missing" >&2
    exit 0
fi
XYACC_GRAMMARS=$(realpath "$corpus") cargo test --profile quick --test explain -- --exact examples_and_cures_hold
