# shellcheck shell=sh source=tests/cli/lib.sh
# Pages to print: what stands on each, and that no puzzle is lost or wrongly answered.
. tests/cli/lib.sh

# pages LINE...: for each page its heading and its numbers, with a * for each that has a grid.
pages() {
    [ "$(sed -n '1p;$p' "$out" | tr -d '\n')" = '<!DOCTYPE html></html>' ] || fail 'not whole'
    found=$(awk -F '[<>]' '/^<header>/ { page = $5 } /^<figcaption>/ { page = page " " $5 }
        /^<svg/ { page = page "*" } /^<\/section>/ { print page }' "$out")
    [ "$found" = "$(printf '%s\n' "$@")" ] || fail "expected the pages: $*; found: $found"
}

# digits Puzzle|Answer: those of each such grid, as a line.
digits() {
    awk -F '[<>]' -v kind="$1" '/^<title>/ { wanted = $3 == kind; line = "" }
        /^<text/ { line = line $3 } /^<\/svg>/ && wanted { print line }' "$out"
}

run 0 generate --seed 3 --count 7 --format line -o new.txt
run 0 solve new.txt -o solutions.txt
run 0 generate --seed 3 --count 7 --format html --jobs 1
pages 'Puzzles 1* 2* 3* 4* 5* 6*' 'Puzzles 7*' 'Answers 1* 2* 3* 4* 5* 6* 7*'
shows 'size: A4'
[ "$(digits Puzzle)" = "$(tr -d . <new.txt)" ] || fail 'not the puzzles of the seed'
[ "$(digits Answer)" = "$(cat solutions.txt)" ] || fail 'not their solutions'
cp "$out" generated.html
run 0 solve new.txt --format html --jobs 3 -o solved.html
cmp -s generated.html solved.html || fail 'solve and generate differ'

run 0 convert new.txt --format html --paper letter
pages 'Puzzles 1* 2* 3* 4* 5* 6*' 'Puzzles 7*'
shows 'size: letter'
run 2 convert new.txt --paper letter
warns '--paper needs --format html'

# Larger grids stand fewer to a page, in the order of the input.
twelve=$(repeat 144 . | tr -d '\n') sixteen=$(repeat 256 . | tr -d '\n')
printf '%s\n' "$small" "$twelve" "$twelve" "$sixteen" "$small" "$small" "$small" >mixed.txt
run 0 convert mixed.txt --format html
pages 'Puzzles 1* 2*' 'Puzzles 3*' 'Puzzles 4*' 'Puzzles 5* 6* 7*'

# A faulty puzzle keeps its number and says what is wrong, and only a solution is an answer.
printf '%s\n' "$small" "${small}1" "$clash" "$two" "$small" >faulty.txt
run 2 solve faulty.txt --format html
pages 'Puzzles 1* 2 3* 4* 5*' 'Answers 1* 2 3 4* 5*'
shows '<b>2</b>&ensp;faulty.txt:2<'
warns 'faulty.txt:2: invalid'
for remark in invalid: unsolvable: 'multiple: the answer is one of several'; do
    [ "$(grep -c "^<p>$remark" "$out")" -eq 2 ] || fail "not on puzzle and answer: $remark"
done
run 0 solve "$two" --first --format html
shows 'may be one of several'
run 4 solve "$blank" --max-guesses 0 --format html
pages 'Puzzles 1*'
shows '<p>undecided'

printf '{"id": "<b>Tom & Co", "puzzle": "%s"}\n' "$small" >named.json
run 0 solve named.json --format html
[ "$(grep -c '<b>1</b>&ensp;&#60;b&#62;Tom &#38; Co<' "$out")" -eq 2 ] || fail 'no escaped id'

run 0 convert "$small" --rules anti-knight --format html
shows 'anti-knight'

# A mistyped name leaves the last pages as they were.
run 2 solve missing.txt --format html -o solved.html
cmp -s generated.html solved.html || fail 'the pages were overwritten'
