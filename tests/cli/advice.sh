# shellcheck shell=sh source=tests/cli/lib.sh
# What a new user is told: help for one command, guesses at slips, and the pointer to explain.
. tests/cli/lib.sh

lacks() {
    if grep -qF -e "$1" "$out" "$err"; then fail "did not expect: $1"; fi
}

# A command's help lists exactly the options that it takes.
run 0 --help
shows 'count: stop counting'
shows 'play, generate: '
sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p' "$out" >commands
[ "$(wc -l <commands)" -ge 12 ] || fail 'expected twelve commands or more'
while read -r command; do
    run 0 "$command" --help
    shows "Usage: sudolp $command [OPTIONS]"
    cp "$out" listed
    for option in --first --all --jobs=1 --junit=a --level=lp --max-guesses=1 --size=4; do
        expected=2
        if grep -q -e "^  ${option%=*} " listed; then expected=0; fi
        run $expected "$command" $option --version
    done
done <commands

for slip in --frist --firs --firsts --forst -first --frist=1; do
    run 2 $slip $small
    warns "unknown option '$slip'; did you mean --first?"
done
run 2 --bogus $small
lacks 'did you mean'
run 2 chek $small
warns "did you mean the command 'check'"
run 2 $small count
warns "did you mean the command 'count', which goes before the inputs?"
run 2 help
warns 'did you mean --help?'
run 2 check.txt
lacks 'did you mean'

run 0 generate --size 4 -o sheet.svg
warns 'add --format svg'
run 0 generate --size 4 --format line -o lines.svg
lacks 'add --format'
run 0 export $small -o model.mps
lacks 'add --format'

# No clues clash here, but r1c1 has no digit left.
stuck=.12.3...4.......
run 1 prove $stuck -o stuck.vipr
warns 'unsolvable: the certificate rules out every solution'
run 2 verify stuck.vipr $stuck
warns 'verify takes a puzzle, then its certificate'

run 1 $stuck
lacks 'sudolp explain'
if is_iso_build || ! script -qec true /dev/null >/dev/null 2>&1 </dev/null; then
    echo "not tested: a terminal, which needs util-linux's script and a build that can tell one"
    exit 0
fi

# points COUNT ARGUMENT...: with standard error on a terminal, so many lines point to explain.
points() {
    count=$1
    shift
    last=$*
    script -qec "'$sudolp' $* >'$out'" /dev/null >"$err" </dev/null || true
    [ "$(grep -c "'sudolp explain'" "$err")" -eq "$count" ] || fail "expected $count pointers"
    if grep -q 'sudolp explain' "$out"; then fail 'the pointer is among the results'; fi
}

for command in solve hint play; do
    points 1 $command $stuck
    points 1 $command $two
done
points 1 $stuck $two $clash $small
warns '4 puzzles in'
points 0 $small $small
points 0 explain $stuck
points 0 count $two
