# shellcheck shell=sh disable=SC2034
# Shared by the command-line tests, each run as `sh tests/cli/NAME.sh PATH_TO_SUDOLP` from the
# project's root. Sourcing it moves to an empty temporary directory.
set -eu
root=$PWD
case ${1:?usage: sh tests/cli/NAME.sh PATH_TO_SUDOLP} in
/*) sudolp=$1 ;;
*) sudolp=$root/$1 ;;
esac
scratch=$(mktemp -d)
trap 'cd / && rm -rf "$scratch"' EXIT
mkdir "$scratch/work"
cd "$scratch/work"
out=$scratch/out err=$scratch/err

small=..4.1......3.1.. small_solution=2341143242133124
clash=11.............. two=.34..43.42133124 blank=................

fail() {
    printf 'FAILED: sudolp %s\n%s\n--- output\n' "${last:-}" "$1"
    cat "$out"
    echo '--- errors'
    cat "$err"
    exit 1
}

# run CODE ARGUMENT...: runs sudolp, which must exit with CODE.
run() {
    wanted=$1 code=0
    shift
    last=$*
    "$sudolp" "$@" >"$out" 2>"$err" || code=$?
    [ "$code" -eq "$wanted" ] || fail "exit status $code, expected $wanted"
}

# prints LINE...: the whole of the last standard output.
prints() {
    [ "$(cat "$out")" = "$(printf '%s\n' "$@")" ] || fail "expected the output: $*"
}

# shows TEXT, warns TEXT: part of the last standard output, or standard error.
shows() {
    grep -qF -e "$1" "$out" || fail "expected in the output: $1"
}

warns() {
    grep -qF -e "$1" "$err" || fail "expected in the errors: $1"
}

# repeat COUNT LINE
repeat() {
    awk -v count="$1" -v line="$2" 'BEGIN { while (count-- > 0) print line }'
}

# holds FILE LINE...: the whole of a file.
holds() {
    held=$1
    shift
    [ "$(cat "$held")" = "$(printf '%s\n' "$@")" ] || fail "expected in $held: $*"
}

is_iso_build() {
    [ "${SUDOLP_ISO_C:-0}" = 1 ]
}
