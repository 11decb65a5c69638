# shellcheck shell=sh source=tests/cli/lib.sh
# Each file of tests/fixtures/read holds the puzzle of puzzles/intro.txt. Those of refused/ do not.
. tests/cli/lib.sh
fixtures=$root/tests/fixtures

run 0 convert --format line "$root/puzzles/intro.txt"
puzzle=$(cat "$out")
for file in "$fixtures"/read/*; do
    run 0 convert --format json "$file"
    shows "\"puzzle\":\"$puzzle\""
    [ "$(wc -l <"$out")" -eq 1 ] || fail 'expected one record'
done
run 0 check "$fixtures/read/data_set.csv" "$fixtures/read/object.json"

# refused FILE MESSAGE
refused() {
    run 2 convert --format line "$fixtures/refused/$1"
    prints invalid
    warns "$1:$2"
}
refused short_row.txt '4: invalid: row 4 has 8 cells, expected 9'
refused rounded.csv '2: invalid: a spreadsheet has rounded the puzzle'
refused lost_zeros.txt '1: invalid: the line has 78 cells, and a 9x9 puzzle has 81; if a spreadsheet'
refused unclosed.json '1: invalid: a bracket that opens here is never closed'
refused region.txt '11: invalid: region 1 has 8 cells, expected 9'
refused unread_link.txt '1: invalid: a link to SudokuPad with only an id'
refused killer.txt '1: invalid: cage 1, at r1c1, has the sum 46, but 9 cells make from 45 to 45'

# Each text format reads back, pencil marks and path prefixes included.
cp "$fixtures/read/marks.sdx" "$fixtures/read/grid.csv" .
run 0 convert --format line "$fixtures/read/marks_line.txt"
marks=$(cat "$out")
[ ${#marks} -eq 729 ] || fail 'expected a line of pencil marks'
for format in grid line json csv; do
    run 0 convert --format $format marks.sdx grid.csv
    cp "$out" saved
    run 0 convert --format line saved
    prints "$marks" "$puzzle"
done

# Answers stay in step with their puzzles past a status.
printf '%s\n' $clash $small >list.txt
for format in grid line json csv; do
    run 1 --format $format list.txt
    cp "$out" list.solution
    run 0 check list.txt
    shows '2 passed, 0 failed'
done
