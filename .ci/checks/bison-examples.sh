#!/usr/bin/env bash
# Builds the C and C++ examples that Debian's bison package installs, with their own Makefiles,
# once with Bison and once with xyacc, and compares what they print. Needs bison, xsltproc, flex, g++
# and libreadline-dev.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

examples=/usr/share/doc/bison/examples
if [[ ! -d $examples ]]; then
    # Slim images tell dpkg to leave out /usr/share/doc.
    (cd "$work" && apt-get download bison && dpkg-deb --fsys-tarfile bison_*.deb | tar -x ".$examples")
    examples=$work$examples
fi
"$XYACC" --setup "$work/tools" >/dev/null

inputs=(
    '1 + 2 * 3' '(1 + 2) * -3 / 4' '2 ^ 3 ^ 2' '1 / 0' '(((1 + 2) * (3)) + 4)' '4 9 + 3 n *' 'x = 16\nsqrt(x) + x'
    '1 + + 2\n3' '(1 + ) + (2 2) + 3\n4' '1 # 2\n5' '(1 + 2' '' '1 +\t\t2' 'exit\n1'
    'a := 3\nb := 4\na + b' 'a := 99999999999999999999'
    'z + q;\nT x;\nT x = y;\nx = y;\nT (x) + y;\nT (x);\nT (y) = z + q;\nT (y y) = z + q;\nz + q;'
)

# Prints all that a command prints for the inputs, with its exit statuses.
transcript() {
    for input in "${inputs[@]}"; do
        echo "== $input"
        # Not a pipe, whose writer is killed if the program ends without reading.
        LC_ALL=C TERM=dumb timeout 20 "$@" 2>&1 <<<"$(printf '%b' "$input")" || echo "status $?"
    done
}

# compare FOLDER LINE PROGRAM [ARGUMENT]: LINE matches something that a working program prints.
compare() {
    local program=$3 name=${1//\//-}-$3 side
    for side in bison xyacc; do
        cp -r "$examples/$1" "$work/$name-$side"
        (
            cd "$work/$name-$side"
            [[ $side == bison ]] || PATH=$work/tools/bin:$PATH
            # The generated code is kept to be looked at, and two of the Makefiles forget libm.
            make --eval=.SECONDARY: CFLAGS='-Wl,--no-as-needed -lm' "$program" >log 2>&1 || { cat log; exit 1; }
            # Traces show addresses.
            transcript "./$program" "${@:4}" | sed 's/0x[0-9a-f]*/ADDRESS/g' >printed
        )
    done
    grep -q xyacc "$work/$name-xyacc"/*.c*
    grep -qx "$2" "$work/$name-bison/printed"
    diff -u "$work/$name"-{bison,xyacc}/printed
    echo "$1/$program prints the same with xyacc as with Bison"
}

for name in bistromathic calc lexcalc mfcalc pushcalc reccalc rpcalc; do
    compare "c/$name" '\(> \)\?[[:space:]]*\(7\|-39\)' "${name/pushcalc/calc}"
done
compare c/glr '.*<OR>(<declare>(T, x), <cast>(x, T))' c++-types
for name in simple variant variant-11; do
    compare c++ '{I have .*numbers.*' "$name"
done
compare c++/calc++ 7 calc++ -
