#!/bin/sh
# Lints the scripts, styles and markup of the HTML report, and checks their format.
# With --write it mends what it can.
set -eu
exec npx --yes @biomejs/biome@2.6.11 check --error-on-warnings --config-path=backends/src/report/page "$@" \
    backends/src/report/page tests/reports/crawl.js
