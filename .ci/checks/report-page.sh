#!/bin/sh
# Lints the scripts, styles and markup of the HTML report, and checks their format.
# With --write it mends what it can.
set -eu
cd backends/src/report/page
exec npx --yes @biomejs/biome@2.6.11 check --error-on-warnings "$@" .
