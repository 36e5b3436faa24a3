#!/usr/bin/env bash
# Explains every conflict of the corpus, and checks each example and each cure by machine.
set -euo pipefail

corpus=${CORPUS:-../shared/corpus}
# shellcheck source=.ci/corpus.sh
. .ci/corpus.sh
XYACC_GRAMMARS=$(realpath "$corpus") cargo test --profile quick --test explain -- --exact examples_and_cures_hold
