# `rate` gives every classic puzzle the type that GLPK gave it.
. tests/shared/lib.sh

for name in clue17 hardest top1465; do
    "$sudolp" rate --format json "$corpus/classic/$name.txt" 2>/dev/null |
        sed 's/.*"type":"\(I*\)".*/\1/' >"$scratch/types"
    cmp "$scratch/types" "$corpus/classic/$name.type" || fail "$name: the types differ"
    pass "$name: $(grep -cx I "$scratch/types") of type I, $(grep -cx II "$scratch/types") of type II"
done
