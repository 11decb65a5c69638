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
