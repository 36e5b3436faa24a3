#!/usr/bin/env bash
# Explains every conflict of the corpus, and checks each example and each cure by machine.
set -euo pipefail

# shellcheck source=.ci/corpus.sh
. .ci/corpus.sh
XYACC_GRAMMARS=$(realpath ../shared/corpus) cargo test --profile quick --test explain -- --exact examples_and_cures_hold
