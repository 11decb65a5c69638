# shellcheck shell=sh source=tests/cli/lib.sh
# sudolp lp: its answers, exit codes, limits and files.
. tests/cli/lib.sh
models=$root/tests/fixtures/lp

# A unit more timber or time is worth 10, and a stool would lose 10.
run 0 lp --format json "$models/workshop.lp"
shows '{"status":"optimal","objective":1800,"pivots":'
shows '{"name":"stools","value":0,"reduced_cost":-10}'
shows '"rows":[{"name":"timber","value":100,"dual":10},{"name":"hours","value":80,"dual":10}]}'
run 0 lp - <"$models/fixed.mps"
shows 'objective: 13.5 (minimum)'
shows 'X 2 '

run 0 lp "$models/sections.mps"
shows 'objective: 150 (maximum)'
shows 'relaxation: integer marks are ignored'
warns "sections.mps:31: note: only a section's first vector is used, so 'other' is skipped"
warns "sections.mps:39: note: a negative upper bound alone, as on 'e'"
run 0 lp --quiet --format line "$models/sections.lp"
prints 'optimal 40.5'
[ ! -s "$err" ] || fail 'expected no notes'

printf 'max\n x\nst\n x - y = 1\nend\n' >ray.lp
run 1 lp --format json ray.lp
shows '{"status":"unbounded","objective":null,'
shows '"columns":[{"name":"x","ray":1},{"name":"y","ray":1}]'
printf 'max\n x\nst\n low: x <= -1\nend\n' >none.lp
run 1 lp --format json none.lp
shows '{"status":"infeasible",'
shows '{"name":"low","multiplier":-'

printf 'min\n x\nst\n x ^ 2 <= 1\nend\n' >square.lp
run 2 lp --format json square.lp
shows '{"status":"invalid","objective":null,"pivots":0,"line":4,'
warns 'square.lp:4: quadratic terms are not supported'
run 2 lp missing.lp
warns 'missing.lp: '
run 2 lp ray.lp none.lp
warns 'lp takes one model'
run 2 lp --box 2x2 ray.lp

for format in mps lp; do
    for model in l1 box residual free; do
        optimum=16
        [ "$model" != residual ] || optimum=0
        for marks in --quiet --integer; do
            run 0 export --format "$format" --model "$model" "$marks" "$small"
            cp "$out" model
            run 0 lp --format line model
            awk -v z="$optimum" '{ exit !(($2 - z) ^ 2 < 1e-18) }' "$out" || fail "not $optimum"
        done
    done
done

# The limit may be met by the text, by the model or by the tableau.
run 0 export "$root/puzzles/inkala.txt" -o large.mps
for limit in 10K 400K 4M; do
    run 4 lp --max-memory "$limit" large.mps
    shows 'status: undecided'
    grep -q 'large.mps:[0-9]*: .*over the memory limit' "$err" || fail 'expected a line and cause'
done
if ! is_iso_build; then
    run 4 lp --time-limit 0.000001 large.mps
    warns 'the time limit was reached'
fi

run 1 lp --format line -o answer ray.lp
holds answer unbounded
run 2 lp -o answer square.lp
holds answer unbounded
run 2 lp -o ray.lp ray.lp
warns 'will not overwrite ray.lp'
