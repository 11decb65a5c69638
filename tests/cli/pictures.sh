# The README's picture of a variant is what the program draws. SUDOLP_UPDATE_DOCS=1 redraws it.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

run 0 --format svg "$root/puzzles/generated/mixed.txt"
[ -z "${SUDOLP_UPDATE_DOCS:-}" ] || cp "$out" "$root/docs/mixed.svg"
cmp -s "$out" "$root/docs/mixed.svg" || fail 'docs/mixed.svg is out of date'
