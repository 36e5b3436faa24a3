#!/usr/bin/env bash
# Runs small cases from real projects, each with a command that holds if xyacc behaves rightly.
set -euo pipefail

folders=(switching cxx glr authoring errors lex drop-in values)

shared=../shared
if [[ ! -x $shared/tools/cases ]]; then
    echo "NOT CHECKED: the cases of ${folders[*]}, since $shared is absent" >&2
    exit 0
fi

status=0
for folder in "${folders[@]}"; do
    printf '%s: ' "$folder"
    "$shared/tools/cases" "$XYACC" "$shared/cases/$folder" || status=1
done
exit "$status"
