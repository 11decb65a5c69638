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

# A status is an expectation like any other.
printf '%s\n' $clash $two $two $small 1234x6789.3456789123456789 >typed.txt
printf '%s\n' unsolvable multiple "$small_solution multiple" unique invalid >typed.solution
run 0 check typed.txt
prints '5 passed, 0 failed'
printf '%s\n' multiple unsolvable unique "$small_solution multiple" invalid >typed.solution
run 1 check typed.txt
shows 'expected unsolvable, but it is multiple'
shows 'typed.txt:4: failed: expected multiple, but it is unique'
shows '1 passed, 4 failed'

# Cases have times and unique names, and a failure has its cells.
printf '%s\n' id,puzzle,solution "first,$small,$small_solution" "first,$small,$small_solution" \
    "first #2,$small,3241143242133142" >named.csv
run 1 check --junit report.xml named.csv $small $small
shows 'r1c1 is 2, but the known solution has 3; they also differ at r1c2, r4c3, r4c4'
sed -n 's/.*<testcase .* time="[0-9]*[.][0-9]*" name="\([^"]*\)".*/\1/p' report.xml >names
holds names first 'first #2' 'first #2 #2' "argument:1" "argument:1 #2"
grep -q '^r4c3 is 2, but the known solution has 4$' report.xml || fail 'the report lacks a cell'

# A wildcard may name the .solution files too.
echo $small_solution >lone.solution
cp lone.solution gone.solution
run 0 check lone.solution lone.txt
prints '1 passed, 0 failed'
run 2 check gone.solution lone.solution lone.txt
warns 'gone.solution: not checked'

if ! is_iso_build; then
    mkdir -p set/deep
    printf '%s\n' $two $clash $small $two >set/a.txt
    printf '%081d\n' 0 >set/deep/b.txt
    printf '%0256d\n' 0 >>set/deep/b.txt
    for format in line grid; do
        run 1 solve --format $format --output-dir set/mirror set
        run 0 check --expected set/mirror set
        prints '6 passed, 0 failed'
    done
    mv set/mirror .
    run 0 check --expected mirror/ set/a.txt
    run 2 check --expected mirror -o mirror/a.solution set/a.txt
    run 2 check --expected nowhere set
    warns 'no directory nowhere'
    run 1 check --expected mirror lone.txt
    shows 'no known solution in mirror'
    rm set/deep/b.txt
    run 2 check --expected mirror set
    warns 'mirror/deep/b.solution: not checked: its puzzle file is missing or was skipped'
    prints '4 passed, 1 failed'

    cp mirror/a.solution set
    run 0 check set
    cp lone.txt set/deep/c.png
    cp lone.solution set/deep/c.solution
    run 2 check --junit report.xml set
    warns 'set/deep/c.solution: not checked'
    grep -q 'name="set/deep/c.solution"><failure' report.xml || fail 'the report lacks the file'

    printf '\000\061' >wide.txt
    run 2 check --junit wide.txt 'a&b.txt'
    warns 'will not overwrite wide.txt'
fi

# A misspelt status is named, and keeps its place.
printf '%s\n' $clash $small >slip.txt
printf '%s\n' unsolveable $small_solution >slip.solution
run 2 check slip.txt
warns "slip.solution:1: invalid: unknown status 'unsolveable'; is 'unsolvable' meant?"
shows '1 passed'
