# Published f-puzzles links get their known verdicts, never a bare one where a rule is only in prose,
# and stay the same puzzles through the text form and through links of our own.
. tests/shared/lib.sh

published=$corpus/published
expect_passes "$published/fpuzzles.txt"

# statuses FILE: leaves the JSON in $scratch/json, and prints the status of each puzzle.
statuses() {
    "$sudolp" --format json "$1" >"$scratch/json" 2>"$scratch/err" || true
    sed 's/.*"status": *"\([a-z]*\)".*/\1/' "$scratch/json"
}

statuses "$published/fixtures.txt" | diff - "$published/fixtures.status" ||
    fail "a fixture has another status"
pass "fixtures.txt: $(grep -c . "$scratch/json") statuses"

count=$(statuses "$published/prose.txt" | grep -c .)
told=$(grep -c -e '"status": *"invalid"' -e '"message": *"[^"]*prose and drawings were not read' \
    "$scratch/json")
[ "$count" -eq "$(grep -c . "$published/prose.txt")" ] && [ "$told" -eq "$count" ] ||
    fail "only $told of $count verdicts on prose.txt say what was not read"
pass "prose.txt: none of $count verdicts is bare"

# statements FILE: all that each puzzle states, after its number, in an order of our own.
statements() {
    "$sudolp" convert --quiet --format line "$1" >"$scratch/lines" || fail "cannot convert $1"
    awk -F '; ' '{ for (k = 1; k <= NF; ++k) print NR, $k }' "$scratch/lines" | sort
}

statements "$published/fpuzzles.txt" >"$scratch/wanted"
for format in line grid link; do
    "$sudolp" convert --quiet --format $format "$published/fpuzzles.txt" >"$scratch/$format.txt"
    statements "$scratch/$format.txt" >"$scratch/found"
    diff "$scratch/wanted" "$scratch/found" || fail "a puzzle changed in --format $format"
    pass "fpuzzles.txt: $(grep -c . "$scratch/lines") puzzles survive --format $format"
done
