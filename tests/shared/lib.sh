# Sourced by the tests that read the public puzzle sets and LP models, which are other people's
# data and so not part of this project. Each is run from the project's root as
#
#     sh tests/shared/NAME.sh PATH_TO_SUDOLP
#
# The data is looked for in $SUDOLP_SHARED, or else in ../shared.
set -eu

fail() {
    echo "$0: FAILED: $*" >&2
    exit 1
}

pass() {
    echo "$0: $*"
}

sudolp=${1:?usage: sh $0 PATH_TO_SUDOLP}
shared=${SUDOLP_SHARED:-../shared}
corpus=$shared/corpus
[ -d "$corpus" ] || fail "$corpus is missing; set SUDOLP_SHARED to the folder that holds corpus/"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# expect_passes FILE.txt [OPTION]...: `check` passes as many puzzles as FILE.solution has lines.
expect_passes() {
    summary="$(grep -c . "${1%.txt}.solution") passed, 0 failed"
    "$sudolp" check "$@" >"$scratch/out" 2>&1 || fail "check $*: $(tail -n 5 "$scratch/out")"
    grep -qx "$summary" "$scratch/out" || fail "check $* did not print '$summary'"
    pass "${1##*/}: $summary"
}
