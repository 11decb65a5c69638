# shellcheck shell=sh source=tests/cli/lib.sh
# The reports' models and feedback, and explain, rate, export and hint.
. tests/cli/lib.sh
inkala=$root/puzzles/inkala.txt

for model in l1 box residual free; do
    run 0 --model $model --no-presolve --format line $small
    prints $small_solution
    run 0 export --model $model $small
    cksum <"$out" >>models
done
[ "$(sort -u models | wc -l)" -eq 4 ] || fail 'two models are the same'

run 0 --feedback none --format json "$root/puzzles/evil-1.txt"
shows '"status":"solved"'
run 4 --feedback none "$inkala"
shows undecided
shows 'Fractional cells'
run 4 --feedback none --format line "$inkala"
prints undecided
run 4 --feedback none --format json "$inkala"
sed 's/.*"point":\[\([^]]*\)\].*/\1/' "$out" | tr , '\n' >weights
[ "$(awk '{ sum += $1 } END { printf "%d %.3f", NR, sum }' weights)" = '729 81.000' ] ||
    fail 'not a point'
for seed in 1 1 2; do
    run 0 --feedback random --seed $seed --format json "$root/puzzles/one-guess.txt" "$inkala"
    cksum <"$out" >>seeds
done
[ "$(uniq seeds | wc -l)" -eq 2 ] || fail 'the seed does not decide the run'

# Sprenger's Figure 9, with 3.5 at r2c9, and then one guess.
run 0 explain --feedback guess --first --seed 4 "$root/puzzles/one-guess.txt"
shows 'and 1 guess.'
sed -n '/^The decimal grid/,/Fractional/p' "$out" | sed -n 's/\.0//g; s/|//gp' | tr -s ' ' >figure
holds figure ' 4 3.5 2 7 3 5 9 4.5 7' ' 7 5 7 5 9 1 5.5 2 3.5' ' 4.5 3 9 7 6 2 5 6 2.5' \
    ' 9 7 5 3 3.5 4 7 4.5 2' ' 2 4 3.5 5 7 8 4.5 9 2' ' 3 3.5 8 2 3.5 9 4 7 5' \
    ' 3.5 2 3.5 6 6 3 7 5 9' ' 5 8 4 9 2 7 1 3 6' ' 7 9 3 1 5 6 2 4 8'
run 4 --feedback none --seed 4 "$root/puzzles/one-guess.txt"
shows '4 3.5   2 | 7.0   3   5 |   9 4.5   7'

run 4 --feedback random --max-rounds 0 "$inkala"

run 0 explain "$inkala"
brief=$(wc -l <"$out")
run 0 explain --verbose "$inkala"
[ "$(wc -l <"$out")" -gt "$brief" ] || fail '--verbose told no more'
run 3 explain --format json $small $two
shows '{"explanation":{'
shows "\"solution\":\"$small_solution\""
[ "$(wc -l <"$out")" -eq 2 ] || fail 'not an object a line'

run 0 rate $small
prints 'type I, clues 4, level presolve, guesses 0, difficulty easy'
run 0 rate $small $two $clash "$root/puzzles/evil-1.txt"
shows ', multiple'
shows unsolvable
shows 'I     lp               1   25.0%'
shows 'I     either           2   50.0%'
shows '-     unrated          1   25.0%'
run 2 rate --format json "$inkala" $clash missing.txt
shows '"type":"II","level":"guess","clues":21,"difficulty":"expert"}'
shows '"type":null,"level":null,"clues":2,"difficulty":null}'
warns 'II    guess            1   33.3%'
[ "$(wc -l <"$out")" -eq 3 ] || fail 'not an object a line'
run 4 rate --max-guesses 0 "$inkala"

run 0 hint 2.41143242133124
[ "$(head -n 1 "$out")" = 'r1c2 = 3' ] || fail 'not the hint'
[ "$(wc -l <"$out")" -eq 2 ] || fail 'no reason'
printf '%s\n' B.DAADCBDBACCABD $small_solution >late.txt
run 0 hint late.txt
shows 'r1c2 = C # '
shows complete
run 3 hint --format json 2.41143242133124 $two
shows '"hint":{"row":1,"column":2,"digit":3}}'
shows '"hint":null}'
run 1 hint $clash
prints unsolvable

run 0 export $small
shows ENDATA
run 0 export --format mtx $small
shows %%MatrixMarket
run 0 export --format lp $small
cp "$out" relaxed.lp
run 0 export --format lp --integer $small
if cmp -s "$out" relaxed.lp; then fail '--integer changed nothing'; fi

# A document is whole or absent.
printf '%s\n' $small $small >both.txt
for command in solve convert explain export; do
    run 0 $command --format svg $small
    shows '</svg>'
    run 2 $command --format svg both.txt
    warns 'both.txt:2: a second input'
    prints ''
    run 2 $command --format svg missing.txt
    prints ''
done
for pair in solve:mps check:svg count:lp rate:svg hint:mtx explain:line export:json play:json; do
    run 2 "${pair%:*}" --format "${pair#*:}" $small
    warns "not ${pair#*:}"
done
