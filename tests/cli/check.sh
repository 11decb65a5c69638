# shellcheck shell=sh source=tests/cli/lib.sh
# check: known solutions, the list of failures and the JUnit report.
. tests/cli/lib.sh

run 0 check "$root"/puzzles/*.txt
prints '8 passed, 0 failed'
run 0 check $small,$small_solution

printf '%s\n' $small $small $two >'a&b.txt'
printf '%s\n' $small_solution 2341143242133123 $small_solution >'a&b.solution'
run 1 check --junit report.xml 'a&b.txt'
shows 'a&b.txt:2: failed: r4c4 is 4, but the known solution has 3'
shows 'a&b.txt:3: multiple: '
shows '1 passed, 2 failed'
grep -q 'tests="3" failures="2"' report.xml || fail 'wrong totals in the report'
grep -q 'name="a&#38;b.txt:2"><failure' report.xml || fail 'the report lacks the failure'
run 1 check --junit report.xml --format json 'a&b.txt'
shows '"passed":false}'

echo $small >lone.txt
run 1 check lone.txt
shows 'no known solution'
printf '%s\n' $small_solution $small_solution >lone.solution
run 2 check lone.txt
warns 'more solutions than puzzles'

run 2 check --junit lone.txt 'a&b.txt'
[ "$(cat lone.txt)" = $small ] || fail 'an input was overwritten'
run 2 check --junit nowhere/report.xml 'a&b.txt'
warns 'cannot write nowhere/report.xml'
prints '' # refused before any work

if ! is_iso_build; then
    printf '\000\061' >wide.txt
    run 2 check --junit wide.txt 'a&b.txt'
    warns 'will not overwrite wide.txt'
fi
