# The README's pictures are what the program draws. SUDOLP_UPDATE_DOCS=1 redraws them.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

# draws PICTURE: the last output is that picture of docs/.
draws() {
    [ -z "${SUDOLP_UPDATE_DOCS:-}" ] || cp "$out" "$root/docs/$1"
    cmp -s "$out" "$root/docs/$1" || fail "docs/$1 is out of date"
}

run 0 explain --format svg "$root/puzzles/inkala.txt"
draws inkala.svg
run 0 --format svg "$root/puzzles/generated/mixed.txt"
draws mixed.svg
