#!/bin/sh
# Lints the scripts, styles and markup of the HTML report, and checks their format.
# With --write it mends what it can.
set -eu
exec npx --yes @biomejs/biome@2.6.11 check --error-on-warnings --config-path=.ci/biome.json "$@" \
    backends/src/report/page tests/reports/crawl.js
