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

printf '\357\273\277sudolp game 1 \renter\302\240r1c1 3 \rpuzzle \r%s\r' $small >a.game
printf 'check\nsave\n' >lines
printf 'check\n' | run 0 play a.game
shows 'Wrong: r1c1.'
printf 'sudolp gmae 1\nenter r1c1 3\npuzzle\n%s\n' $small >b.game
run 2 play b.game <lines
warns 'damaged saved game'
