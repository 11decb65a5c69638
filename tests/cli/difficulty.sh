# shellcheck shell=sh source=tests/cli/lib.sh
# easy, medium, hard and expert in rate, generate and play.
. tests/cli/lib.sh

for difficulty in easy medium hard expert; do
    run 0 generate --seed 2 --count 4 --difficulty $difficulty --format json -o made.json
    [ "$(grep -c "\"difficulty\":\"$difficulty\"" made.json)" -eq 4 ] || fail 'expected four'
    run 0 rate made.json
    [ "$(grep -c ", difficulty $difficulty\$" "$out")" -eq 4 ] || fail "expected four $difficulty"
    grep -q "^$difficulty  *4  100.0%" "$out" || fail 'expected them in the summary'
    run 0 play --seed 2 --difficulty $difficulty </dev/null
    shows "A new $difficulty puzzle"
    run 0 generate --seed 1 --count 5 --difficulty $difficulty --symmetry mirror
    cat "$out" >>all.txt
done
# A seed's puzzles are the same in every release: this value must never change.
[ "$(cksum <all.txt)" = '592025369 1640' ] || fail "the puzzles of seed 1 have changed: $(cksum <all.txt)"
expert=$(cat "$out")
run 0 generate --seed 1 --count 5 --level guess --symmetry mirror
prints "$expert"

run 0 generate --seed 1 --size 25 --difficulty easy --format json
shows '"difficulty":"easy"'

for puzzle in $two $clash; do
    run 0 rate --format json "$puzzle"
    shows '"difficulty":null'
done
run 0 rate --format csv $small
! grep -q 'difficulty\|easy' "$out" || fail 'the usual columns have changed'

run 4 generate --size 4 --difficulty hard
warns 'had difficulty hard'
for command in generate play; do
    run 2 $command --difficulty easy --level guess </dev/null
    warns 'give one of them'
done
run 2 play --difficulty easy $small </dev/null
warns 'for a new puzzle'
