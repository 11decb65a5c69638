# shellcheck shell=sh source=tests/cli/lib.sh
# generate, and the puzzle that play deals.
. tests/cli/lib.sh

# A seed's puzzles are the same in every release: these values must never change.
run 0 generate --seed 1 --format line
prints .7516....4...9......93..8...37....1.....8....5.8...4.3...9.2.34....1.........415.
for jobs in 1 3; do
    run 0 generate --seed 1 --count 40 --level guess --symmetry rotate180 -j $jobs
    [ "$(cksum <"$out")" = '2191731610 3280' ] || fail 'the puzzles of seed 1 have changed'
done
run 0 generate --seed 1 --count 40 --size 6 --rules anti-knight --format json
[ "$(grep -o '"puzzle":"[^"]*' "$out" | cksum)" = '1931173271 1880' ] ||
    fail 'the anti-knight puzzles of seed 1 have changed'

for level in presolve lp guess; do
    run 0 generate --seed 2 --count 3 --level $level -o level.txt
    run 0 rate level.txt
    [ "$(grep -c "level $level," "$out")" -eq 3 ] || fail "expected three of level $level"
done

# Without its rules such a puzzle has several solutions, so status 0 shows that they were read.
for format in grid line json csv; do
    run 0 generate --seed 3 --count 2 --size 6 --rules diagonal --format $format -o "made.$format"
    run 0 --format line "made.$format"
    [ "$(wc -l <"$out")" -eq 2 ] || fail 'expected two solutions'
done
run 0 check made.csv
for format in grid line; do
    run 0 generate --seed 3 --count 2 --box 3x2 --format $format -o tall.txt
    run 0 tall.txt
done
run 0 generate --seed 3 --count 7 --size 4 --format svg
shows 'viewBox="0 0 2100 5940"'

run 0 generate --count 2
fresh=$(cat "$out") seed=$(sed 's/.*--seed //' "$err")
run 0 generate --count 2 --seed "$seed"
prints "$fresh"
run 0 generate --count 2
[ "$(cat "$out")" != "$fresh" ] || fail 'two runs had the same seed'

echo kept >kept.txt
run 4 generate --size 4 --level guess -o kept.txt
warns 'had level guess'
holds kept.txt kept
run 1 generate --size 4 --rules anti-king --count 100
warns 'cannot make puzzle 1: no grid'
prints ''
run 4 generate --seed 1 --size 12 --max-memory 1K
warns 'memory limit'
run 2 generate --size 6 --rules windoku
warns 'square boxes'
run 2 generate --size 7
run 2 generate --rules knight
run 2 generate 5
warns '--count'
run 2 generate --count 601 --format svg

run 0 generate --seed 4 --size 6 --rules diagonal --format line
dealt=$(cat "$out")
echo 'save dealt.game' | run 0 play --seed 4 --size 6 --rules diagonal
shows 'from --seed 4'
echo 'save given.game' | run 0 play "$dealt"
cmp dealt.game given.game || fail 'play dealt another puzzle than generate'
run 1 play --size 4 --rules anti-king </dev/null
run 2 play --level lp $small </dev/null
