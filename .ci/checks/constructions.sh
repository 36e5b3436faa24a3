#!/bin/sh
# Holds `ielr` and `canonical-lr` against Bison's on the corpus, and LALR(1) against its oracle.
set -eu
shared=../shared
# shellcheck source=.ci/corpus.sh
. .ci/corpus.sh

trace() {
    kind=$1
    shift
    "$shared/tools/versus" trace --bison "bison -Dlr.type=$kind" "$XYACC -Dlr.type=$kind" "$@"
}

# Bison's canonical LR takes minutes on the grammars with 1,000 states or more.
report=$(mktemp)
trap 'rm -f "$report"' EXIT
set --
for grammar in "$shared"/corpus/*.y; do
    "$XYACC" -Wnone -v --report-file="$report" -o /dev/null "$grammar"
    grep -qx 'State 999' "$report" || set -- "$@" "$grammar"
done

trace ielr "$shared"/corpus/*.y
trace canonical-lr "$@"
# Only the oracle counts here, not the times, so a quick build will do.
export CARGO_PROFILE_RELEASE_LTO=off CARGO_PROFILE_RELEASE_OPT_LEVEL=1 CARGO_PROFILE_RELEASE_CODEGEN_UNITS=16
benches/run constructions "$shared"/corpus/*.y
