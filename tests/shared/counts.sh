# `count` reproduces the published numbers of solutions.
. tests/shared/lib.sh

cut -d : -f 2 "$corpus/counts.txt" >"$scratch/expected"
cut -d : -f 1 "$corpus/counts.txt" | "$sudolp" count --limit 100000 --format json >"$scratch/out"
sed 's/.*"count": *\([0-9]*\).*/\1/' "$scratch/out" | diff "$scratch/expected" - || fail "counts differ"
pass "$(grep -c . "$scratch/expected") counts match"
