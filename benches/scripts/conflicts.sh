# shellcheck shell=bash
# usage: conflicts FOLDER GRAMMAR...
# Sets `xyacc --explain` beside `bison -Wcounterexamples`: the conflicts that each proves ambiguous,
# and its CPU time, generation included. Bison needs minutes for some grammars, so its output is kept
# in FOLDER and used again; empty the folder for a fresh run.
#
# usage: conflicts --advice GRAMMAR...
# Runs no Bison. Counts the explanations that are undecided and those that have advice.
TIMEFORMAT='%R %U %S'

explain() {
    { time "$XYACC" --explain --diagnostics-format=json "$@" 2>"$WORK/json"; } 2>"$WORK/time"
}

if [[ ${1:-} == --advice ]]; then
    for grammar in "${@:2}"; do
        explain -fsyntax-only "$grammar" || { echo "$grammar has errors" >&2; exit 1; }
        jq -rs --arg time "$(<"$WORK/time")" '[.[].explanation // empty]
            | [., map(select(.verdict == "undecided")), map(select(.cures != [])) | length] + [$time]
            | join(" ")' "$WORK/json"
    done | awk '
        { all += $1; undecided += $2; advised += $3; if ($5 + $6 > slowest) slowest = $5 + $6 }
        END {
            print "| grammars | explanations | undecided | with advice | slowest, seconds |"
            print "| --- | --- | --- | --- | --- |"
            printf "| %d | %d | %d | %d | %.2f |\n", NR, all, undecided, advised, slowest
        }'
    exit
fi

kept=${1:?name a folder for the output of Bison}
shift
mkdir -p "$kept"

# A counterexample counts once for each token that it names. Bison shows some conflicts more than
# once, so this errs in its favour.
bison_ambiguities() {
    awk '/: warning: .* conflict on token/ { sub(/.* on tokens? /, ""); tokens = split($0, names, ", ") }
         /^  Example/ { sum += tokens }
         END { print sum + 0 }' "$1"
}

# Prints the number of conflicts with each verdict.
verdicts() {
    jq -rs '[.[].explanation // empty | .verdict as $verdict | .conflicts[] | $verdict] as $all
        | [("ambiguous", "artefact", "lookahead", "mid-rule-action", "undecided") as $verdict
           | $all | map(select(. == $verdict)) | length]
        | join(" ")' "$1"
}

for grammar; do
    name=$(basename "$grammar" .y)
    if [[ ! -s $kept/$name.time ]]; then
        { time bison -Wcounterexamples -o "$WORK/out.c" "$grammar" 2>"$kept/$name.txt"; } 2>"$WORK/time"
        mv "$WORK/time" "$kept/$name.time"
    fi
    explain -o "$WORK/out.c" "$grammar"
    echo "$name $(verdicts "$WORK/json") $(<"$WORK/time") $(bison_ambiguities "$kept/$name.txt") $(<"$kept/$name.time")"
done | awk '
    BEGIN {
        print "| grammar | conflicts | ambiguous | artefact | lookahead | mid-rule | undecided | seconds | Bison: ambiguous | Bison: seconds |"
        print "| --- | --- | --- | --- | --- | --- | --- | --- | --- | --- |"
    }
    $2 + $3 + $4 + $5 + $6 > 0 {
        printf "| `%s.y` | %d | %d | %d | %d | %d | %d | %.2f | %d | %.2f |\n",
            $1, $2 + $3 + $4 + $5 + $6, $2, $3, $4, $5, $6, $8 + $9, $10, $12 + $13
    }
    { ours += $8 + $9; theirs += $12 + $13 }
    END { printf "\nAll %d grammars: %.1f s against %.1f s, %.0f times faster.\n", NR, ours, theirs, theirs / ours }'
