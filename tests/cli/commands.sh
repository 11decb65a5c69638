# shellcheck shell=sh source=tests/cli/lib.sh
# solve, count and convert: formats, statuses, exit codes and limits.
. tests/cli/lib.sh

run 0 $small
prints '+-----+-----+' '| 2 3 | 4 1 |' '| 1 4 | 3 2 |' '+-----+-----+' \
    '| 4 2 | 1 3 |' '| 3 1 | 2 4 |' '+-----+-----+'
run 0 --color always $small
shows "$(printf '\033[34m3\033[0m | 4 ')"
run 0 --no-presolve --stats --format=line $small
prints $small_solution
warns 'puzzles: 1, LP solves: '
run 0 --format json $small
shows "{\"source\":\"argument\",\"line\":1,\"size\":4,\"status\":\"unique\",\"puzzle\":\"$small\""
shows "\"solution\":\"$small_solution\",\"lp_solves\":"
run 0 --format line ..D.A......C.A..
prints BCDAADCBDBACCABD

run 1 $clash
prints unsolvable
warns 'r1c1 and r1c2'
run 3 --format line $two
shows ' multiple'
run 0 --first --format json $two
shows '"status":"solved"'
hard=$root/puzzles/inkala.txt
for limit in --max-guesses=0 --max-memory=1K --time-limit=1e-9; do
    run 4 $limit "$hard"
    prints undecided
done

# A batch keeps its order, and exits with the first of 2, 4, 1, 3.
printf '%s\n' $small $clash ..4.1......3.1.7.4..1. $small >list.txt
run 2 <list.txt
prints $small_solution unsolvable invalid $small_solution
warns '-:3: invalid: '
run 1 $two $clash
run 4 --max-memory=1K $clash "$hard"

run 0 count $small $clash $two $blank
prints 1 0 2 288
run 0 count --limit 5 $blank
prints 5
warns 'stopped at --limit 5'
run 0 count --all $blank
[ "$(sort -u "$out" | grep -c '^[1-4]\{16\}$')" -eq 288 ] || fail 'expected 288 distinct grids'
run 0 count --all --format json $small
shows "{\"solutions\":[\"$small_solution\"],"
shows '"count":1}'

run 0 convert $clash 0040100000030100
prints $clash $small
run 0 convert "$hard"
cp "$out" boxed.txt
run 0 --format line boxed.txt
shows 812753649943682175675491283154237896369845721287169534521974368438526917796318452

# Boxes of 3x2 clash when read as 2x3.
tall=142536253614361425415263526341634152
run 0 --box 3x2 $tall
run 1 123456234561345612456123561234612345
run 1 $tall
warns '--box 3x2'
