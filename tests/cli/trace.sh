# shellcheck shell=sh source=tests/cli/lib.sh
# --trace and export --presolved. The figures of the small LPs were worked out by hand.
. tests/cli/lib.sh

# tells TEXT: part of the last output, however it is spaced and folded.
tells() {
    tr -s ' \n' '  ' <"$out" | grep -qF -e "$1" || fail "expected in the trace: $1"
}

# The rows get different scales, and the objective is a maximum with a constant.
printf '%s\n' Maximize '30 chairs + 50 tables + 7' 'Subject To' \
    'wood: 100 chairs + 300 tables <= 1200' 'hours: 2 chairs + tables <= 9' \
    'order: chairs + tables >= 2' End >shop.lp
run 0 lp --trace shop.lp
tells 'wood <= 1200 0 | 100 300'
tells 'order >= 2 0!'
tells 'objective 7 | 30 50 phase 1 | 0 0'
tells 'Pivot 1: order leaves (0 -> 2)'
tells 'Optimal: no column improves on objective = 247.'
run 0 lp --trace --format json shop.lp
warns 'Phase 2'
[ "$(wc -l <"$out")" -eq 1 ] || fail 'expected the JSON record alone'

printf '%s\n' max 'x + y' st 'a: x + 3 y <= 9' bounds 'x <= 2' end >flip.lp
run 0 lp --trace flip.lp
tells 'Bound flip: x (reduced cost 1) goes from 0 to its other bound, 2'
tells 'y enters (reduced cost 1), a leaves (2 -> 9), ratio 7/3; objective = 13/3.'
printf '%s\n' max 'x + y' st 'a: x - y <= 1' end >open.lp
run 1 lp --trace open.lp
shows 'Unbounded: '
printf '%s\n' min x st 'a: x + y <= 1' 'b: x + y >= 3' end >none.lp
run 1 lp --trace none.lp
shows 'Infeasible: '

# Every pivot that the statistics count is told, in text and in JSON.
for options in --no-presolve '--feedback guess' '--feedback guess --seed 1' '--model residual'; do
    # shellcheck disable=SC2086
    run 0 explain --trace --first $options .34.......1..1.4
    count=$(grep -c '^Pivot ' "$out") || fail 'expected pivots'
    tells ", $count pivot"
    [ "$(grep -c 'The tableau has' "$out")" -le 1 ] || fail 'the size was told twice'
    awk 'length > 80 { exit 1 }' "$out" || fail 'a line is over 80 columns'
    # shellcheck disable=SC2086
    run 0 explain --trace --first --format json $options .34.......1..1.4
    [ "$(tr '{' '\n' <"$out" | grep -c '"event":"pivot"')" -eq "$count" ] || fail 'pivots differ'
done

# The exported LP has the simplex's size, and its optimum is the number of open cells.
run 0 explain --first .34.......1..1.4
tells 'gets 25 columns and 38 rows'
run 0 export --presolved --format mtx .34.......1..1.4
grep -q '^38 25 ' "$out" || fail 'expected 38 rows and 25 columns'
for format in lp mps; do
    for model in l1 free; do
        run 0 export --presolved --model $model --format $format -o left .34.......1..1.4
        run 0 lp left
        shows 'objective: 11 '
    done
done
run 0 export --presolved --format lp .34.......1..1.4
shows 'cell_r4c3: x_r4c3_2 + x_r4c3_3 = 1'
shows 'row4_2: x_r4c1_2 + x_r4c3_2 = 1'
run 0 export --presolved $small
prints ''
warns 'no LP to write'
run 1 export --presolved $clash
warns 'unsolvable'

# A name stays text, whatever its bytes.
printf 'max\n caf\351 + a\302\233b\nst\n caf\351 + a\302\233b <= 1\nend\n' >odd.lp
run 0 lp --trace odd.lp
if LC_ALL=C grep -q '[^ -~]' "$out"; then fail 'expected only printable characters'; fi
