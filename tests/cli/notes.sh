# shellcheck shell=sh source=tests/cli/lib.sh
# The reader's notes and ids in the output, and the decoding of saved games.
. tests/cli/lib.sh

empty=$(printf '%081d' 0)
printf 'Killer\n%s\n%s\n' "$empty" "$empty" >list.txt
run 0 convert --format json list.txt
shows '"id":"Killer","notes":"line 1: '
holds "$err" "list.txt:1: note: 'Killer' names a rule that was not applied"
run 0 convert --quiet list.txt
holds "$err" ''
run 2 convert --strict list.txt
run 3 list.txt
warns "; line 1: 'Killer' names"

printf '{"id": %s, "puzzle": "%s"}\n' '"007"' $small 1.50 $small 12345678901234567890123 $small >ids
printf '0042 %s\n' "$empty" >>ids
run 0 convert --format json --output ids.json ids
run 0 convert --format json ids.json
for id in 007 1.50 12345678901234567890123 0042; do
    shows "\"id\":\"$id\""
done

for encoding in UTF-16 UTF-16LE UTF-16BE; do
    awk '{ printf "%s  \r\n", $0 }' "$root/tests/cli/fixtures/version-3.game" |
        iconv -f UTF-8 -t $encoding >wide.game
    echo "save $encoding.game" >lines
    run 0 play wide.game <lines
    cmp -s "$root/tests/cli/fixtures/version-3.game" $encoding.game || fail 'saved another game'
done

printf '\357\273\277sudolp game 1 \renter\302\240r1c1 3 \rpuzzle \r%s\r' $small >a.game
printf 'check\nsave\n' >lines
printf 'check\n' | run 0 play a.game
shows 'Wrong: r1c1.'
printf 'sudolp gmae 1\nenter r1c1 3\npuzzle\n%s\n' $small >b.game
run 2 play b.game <lines
warns 'damaged saved game'

# Comments may come first, and letter case does not matter.
printf '\n# mine\nsudolp game 1\nenter r1c1 3\npuzzle\n%s\n' $small >c.game
tr '[:lower:]' '[:upper:]' <c.game >d.game
sed 's/r1c1 3/r1c1 7/' c.game >e.game
for game in c.game d.game; do
    run 0 play $game <lines
    shows 'Wrong: r1c1.'
    shows 'Saved.'
    holds "$err" ''
done
run 2 play e.game <lines
warns 'e.game:4: damaged saved game'
printf 'SUDOLP GMAE 1\nENTER R1C1 3\nPUZZLE\n%s\n' $small >f.game
run 2 play f.game <lines
warns 'f.game:1: damaged saved game'

printf '%s\n' '..4. 1... .2.. ...3' '1... ..2. ...1 2...' '...3 .3.. 4... .4..' \
    '.1.. ...4 ..3. ..1.' >beside.txt
run 2 convert --strict --format line beside.txt
prints invalid invalid invalid invalid
warns 'beside.txt:1: invalid: each line was read as a puzzle, but they may be grids side by side'
run 0 convert --strict --size 4 beside.txt
repeat 4 '..4. 1... ...3 .1..' >grouped.txt
run 0 convert --strict grouped.txt

printf 'No two adjacent cells may be 1 and 2.\n%s\n' $small >prose.txt
run 0 convert prose.txt
warns 'may state a rule, and was skipped'
printf 'Each row, column and box has the digits 1 to 4.\n%s\n' $small >prose.txt
run 0 convert --strict prose.txt

begun=2.4.1......3.1..
for pair in "\"initial\":\"$small\",\"current\":\"$begun\"" \
    "\"board\":\"$begun\",\"originalBoard\":\"$small\""; do
    echo "{$pair}" >state.json
    run 0 convert --format line state.json
    prints $small
    warns "a player's progress"
done
echo "{\"easy\":\"$begun\",\"hard\":\"$small\"}" >state.json
run 0 convert --strict --format line state.json
prints $begun $small

# The groups of a table show its boxes.
rows=$(repeat 3 '<tr><td>1<td><td><td><td><td>')
box='<td><table><tr><td>1<td><tr><td><td><tr><td><td></table>'
for table in "$(repeat 3 '<colgroup span=2>')$rows$rows" \
    "$(repeat 3 '<colgroup><col><col></colgroup>')$rows$rows" "<tbody>$rows<tbody>$rows" \
    "<tr>$box$box$box<tr>$box$box$box"; do
    echo "<table>$table</table>" >tall.html
    run 0 convert --strict --format line tall.html
    shows 'box: 3x2; clues: 1.'
done
