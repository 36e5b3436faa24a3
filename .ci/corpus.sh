# shellcheck shell=sh
# For the checks that need the corpus: without it they fail, unless they are turned off.
if [ -n "${XYACC_NO_CORPUS:-}" ]; then
    echo "turned off by XYACC_NO_CORPUS"
    exit 0
elif [ ! -d ../shared/corpus ]; then
    echo "../shared/corpus is absent: set XYACC_NO_CORPUS=1 to turn this check off" >&2
    exit 1
fi
