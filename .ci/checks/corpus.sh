#!/usr/bin/env bash
# Holds real grammars against Bison: the same conflicts, and in each style the same tokens read,
# actions run and errors met.
set -euo pipefail

shared=../shared
# shellcheck source=.ci/corpus.sh
. .ci/corpus.sh

conflicts() {
    "$@" -o /dev/null 2>&1 | { grep -oE '[0-9]+ (shift|reduce)/reduce conflict' || true; } | sort -u
}
for grammar in "$shared"/corpus/*.y; do
    diff <(conflicts bison "$grammar") <(conflicts "$XYACC" "$grammar")
done

"$shared/tools/versus" trace "$XYACC" "$shared"/corpus/*.y &
auto=$!
for style in tables code; do
    "$shared/tools/versus" trace --sentences 500 "$XYACC -Dparse.style=$style" "$shared"/corpus/{awk,bash,jq,json,perl,promela,swig}.y
done
wait "$auto"
