# Each model, without presolve, solves the reports' puzzles. It is too slow under the sanitizers to
# be a unit test.
. tests/shared/lib.sh

for model in l1 box residual free; do
    for name in four-by-four medium evil-1 one-guess evil-2 inkala intro play; do
        "$sudolp" check --no-presolve --model "$model" "puzzles/$name.txt" >"$scratch/out" ||
            fail "$model on $name: $(cat "$scratch/out")"
    done
    pass "$model: 8 passed"
done
