# shellcheck shell=sh source=tests/cli/lib.sh
# A build for another machine must print the same bytes as the native one, and exit the same way:
#
#     sh tests/cross/same.sh PATH_TO_SUDOLP EMULATOR PATH_TO_THE_OTHER
emulator=${2:?} other=$(realpath "${3:?}")
. tests/cli/lib.sh
cp -R "$root/puzzles" .

# same CODE ARGUMENT...
same() {
    run "$@" <puzzles/medium.txt
    shift
    "$emulator" "$other" "$@" <puzzles/medium.txt >other.out 2>"$err" || code=$((code - $?))
    [ "$code" -eq 0 ] || fail "another exit status under $emulator"
    cmp "$out" other.out >>"$err" || fail "other output under $emulator"
}

same 0 check puzzles
same 0 check --no-presolve puzzles/four-by-four.txt puzzles/generated/six-by-six.txt
same 0 --jobs 3 puzzles
same 0 -
same 1 "$clash"
same 3 "$two"
same 2 missing.txt
same 0 count "$blank"
same 0 rate puzzles
same 0 generate --seed 1 --count 3
same 0 generate --seed 1 --size 6 --symmetry rotate180 --format svg
same 0 explain --verbose puzzles/inkala.txt
same 0 explain --format json puzzles/inkala.txt
same 0 explain --feedback random puzzles/one-guess.txt
same 0 export puzzles/generated/killer.txt
same 0 prove puzzles/inkala.txt
cp "$out" inkala.vipr
same 0 verify puzzles/inkala.txt inkala.vipr
echo "the same under $emulator"
