#!/bin/sh
# Holds extended lookahead against Bison's GLR parser: each small case must have no conflict left,
# and run the same actions on every input that GLR accepts.
set -eu
for grammar in tests/lookahead/cases/*.y; do
    "$XYACC" -Dlr.lookahead=unbounded -Werror=conflicts-sr,error=conflicts-rr -fsyntax-only "$grammar"
done
versus=../shared/tools/versus
# shellcheck source=.ci/corpus.sh
. .ci/corpus.sh
"$versus" trace --glr "$XYACC -Dlr.lookahead=unbounded" tests/lookahead/cases/*.y
"$versus" trace --glr "$XYACC -Dlr.lookahead=nested" ../shared/cases/nested/*.y
for name in awk datetime pajek pcap php swig; do
    "$versus" trace --valid-only --sentences 500 "$XYACC -Dlr.lookahead=nested" "../shared/corpus/$name.y"
done
