# shellcheck shell=sh source=tests/cli/lib.sh
# A puzzle copied by hand: typing it in, the likely typo, and a repeated digit in play.
. tests/cli/lib.sh

silent_on() {
    if grep -qF -e "$1" "$err"; then fail "did not expect: $1"; fi
}

# The first screen of the help has the common commands and options.
run 0 --help
head -n 24 "$out" >screen
for common in 'sudolp puzzle.txt' 'sudolp - ' 'sudolp check' 'sudolp play' --format --output; do
    grep -qF -e "$common" screen || fail "expected on the first screen: $common"
done
if grep -qF -e --feedback screen; then fail 'a rare option is on the first screen'; fi

# r1c1 should be 2.
slip=3.41143242133124
run 1 $slip
prints unsolvable
warns 'Likely typo: with r1c1 = 2 instead of 3, there is exactly one solution.'
run 1 --format json $slip
warns 'Likely typo'
run 1 --quiet $slip
silent_on typo
run 1 $slip $slip
silent_on typo
run 1 $clash
warns 'If just one clue is wrong, it is r1c1 or r1c2.'
run 1 11............22
warns 'Changing any one clue still leaves no solution.'

# Every clue of a new puzzle is needed. Whatever is said of a slip in one must be true.
run 0 generate --seed 1 --format line
puzzle=$(cut -c 1-81 "$out")
changed() {
    echo "$1" | sed "s/./$3/$2"
}
claims=0
for place in $(echo "$puzzle" | fold -w 1 | grep -n '[1-9]' | head -n 8); do
    wrong=$(changed "$puzzle" "${place%:*}" $((${place#*:} % 9 + 1)))
    "$sudolp" "$wrong" >"$out" 2>said || true
    for claim in $(grep typo said | grep -o 'r.c. = .' | tr -d 'rc ='); do
        run 0 "$(changed "$wrong" $((claim / 100 * 9 - 9 + claim / 10 % 10)) $((claim % 10)))"
        claims=$((claims + 1))
    done
done
[ $claims -ge 4 ] || fail "only $claims typos were named"

# An earlier repeat does not hide a later one, and a digit that is merely wrong is not given away.
printf '%s\n' 'r1c1 4' 'r4c4 3' >moves
run 0 play $small <moves
warns 'Careful: r1c1 and r1c3 are both 4 in row 1.'
warns 'Careful: r3c4 and r4c4 are both 3 in column 4.'
echo 'r1c1 3' >moves
run 0 play $small <moves
silent_on Careful

printf '%s\n' ..4. 1... ...3 .1.. >rows
run 0 - <rows
silent_on Type
if is_iso_build || ! script -qec true /dev/null >/dev/null 2>&1 </dev/null; then
    echo "not tested: a terminal, which needs util-linux's script and a build that can tell one"
    exit 0
fi

# types CODE LINE...: on a terminal that stays open, so only the last row can end the input.
mkfifo keys
types() {
    wanted=$1 code=0
    shift
    last="- on $*"
    exec 3<>keys
    printf '%s\n' "$@" >&3
    timeout 20 script -qec "'$sudolp' --format line - >'$out' 2>'$err'" /dev/null <keys >/dev/null ||
        code=$?
    exec 3>&-
    [ "$code" -eq "$wanted" ] || fail "exit status $code, expected $wanted"
}

types 0 ..4. 1... ...3 .1..
prints $small_solution
warns 'a row on each line'
types 0 'Monday 7' '0 0 | 4 0' '1 0 | 0 0' ----+---- '0 0 | 0 3' '0 1 | 0 0' ----+----
prints $small_solution
types 0 ..4. 1... ...3 .1.. '' ..4. 1... ...3 .1..
prints $small_solution $small_solution
types 0 XX4X '1###' XXX3 X1XX
prints $small_solution
types 2 ..4. 1.. ...3 .1..
warns '-:2:'
types 1 3.41 1432 4213 3124
warns 'Likely typo'

script -qec "'$sudolp'" /dev/null >"$err" </dev/null || true
warns "'sudolp -' to type a puzzle in"
