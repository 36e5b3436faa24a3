#!/usr/bin/env bash
# Builds the C examples that Debian's bison package installs, with their own Makefiles, once with
# Bison and once with xyacc, and compares what they print. Needs bison, xsltproc, flex and
# libreadline-dev.
set -euo pipefail

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

examples=/usr/share/doc/bison/examples/c
if [[ ! -d $examples ]]; then
    # Slim images tell dpkg to leave out /usr/share/doc.
    (cd "$work" && apt-get download bison && dpkg-deb --fsys-tarfile bison_*.deb | tar -x ".$examples")
    examples=$work$examples
fi
"$XYACC" --setup "$work/tools" >/dev/null

inputs=(
    '1 + 2 * 3' '(1 + 2) * -3 / 4' '2 ^ 3 ^ 2' '1 / 0' '(((1 + 2) * (3)) + 4)' '4 9 + 3 n *' 'x = 16\nsqrt(x) + x'
    '1 + + 2\n3' '(1 + ) + (2 2) + 3\n4' '1 # 2\n5' '(1 + 2' '' '1 +\t\t2' 'exit\n1'
)

# Prints all that an example prints for the inputs, with its exit statuses.
transcript() {
    for input in "${inputs[@]}"; do
        echo "== $input"
        printf '%b\n' "$input" | LC_ALL=C TERM=dumb timeout 20 "./$1" 2>&1 || echo "status $?"
    done
}

for name in bistromathic calc lexcalc mfcalc pushcalc reccalc rpcalc; do
    for side in bison xyacc; do
        cp -r "$examples/$name" "$work/$name-$side"
        (
            cd "$work/$name-$side"
            [[ $side == bison ]] || PATH=$work/tools/bin:$PATH
            # The generated C is kept to be looked at, and two of the Makefiles forget libm.
            make --eval=.SECONDARY: CFLAGS='-Wl,--no-as-needed -lm' >log 2>&1 || { cat log; exit 1; }
            program=$(sed -n 's/^BASE = //p' Makefile)
            transcript "$program" >printed
        )
    done
    grep -q xyacc "$work/$name-xyacc"/*.c
    grep -qx '\(> \)\?[[:space:]]*\(7\|-39\)' "$work/$name-bison/printed"
    diff -u "$work/$name"-{bison,xyacc}/printed
    echo "$name prints the same with xyacc as with Bison"
done
