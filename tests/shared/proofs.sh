# Whole sets are proven, and `verify` finds in each certificate the known solution, or none.
. tests/shared/lib.sh

# expect_proofs FILE CLAIMS CODE: `prove` exits with CODE, and `verify` prints the file CLAIMS.
expect_proofs() {
    code=0
    "$sudolp" prove "$1" --output-dir "$scratch/proofs" >/dev/null 2>"$scratch/err" || code=$?
    [ "$code" -eq "$3" ] || fail "prove $1 exited with $code: $(tail -n 5 "$scratch/err")"
    "$sudolp" verify --format json "$1" "$scratch/proofs" >"$scratch/out" || fail "verify $1"
    sed -e 's/.*"status":"unsolvable".*/unsolvable/' -e 's/.*"solution":"\([^"]*\)".*/\1/' \
        "$scratch/out" | cmp -s - "$2" || fail "$1: the claims are not the known ones"
    rm -r "$scratch/proofs"
    pass "${1##*/}: $(grep -c . "$2") certificates verified"
}

for name in classic/top1465 classic/hardest sizes/16-top44 variants/killer; do
    "$sudolp" convert --format json "$corpus/$name.solution" |
        sed 's/.*"puzzle":"\([^"]*\)".*/\1/' >"$scratch/claims"
    expect_proofs "$corpus/$name.txt" "$scratch/claims" 0
done

# Every sixth published variant. SUDOLP_FULL=1 takes them all.
step=6
[ "${SUDOLP_FULL:-0}" = 0 ] || step=1
awk -v step=$step 'NR % step == 0' "$corpus/published/fpuzzles.txt" >"$scratch/published.txt"
awk -v step=$step 'NR % step == 0' "$corpus/published/fpuzzles.solution" >"$scratch/claims"
expect_proofs "$scratch/published.txt" "$scratch/claims" 0

awk '$2 != "multiple" { print $1 }' "$corpus/traps.txt" >"$scratch/traps.txt"
# The file gives no solutions, and traps.sh holds these statuses to it.
"$sudolp" "$scratch/traps.txt" >"$scratch/claims" 2>/dev/null || true
expect_proofs "$scratch/traps.txt" "$scratch/claims" 1

awk -F : '$2 <= 1 { print $1 }' "$corpus/counts.txt" >"$scratch/counts.txt"
awk -F : '$2 <= 1 { print ($2 == 1 ? $3 : "unsolvable") }' "$corpus/counts.txt" >"$scratch/claims"
expect_proofs "$scratch/counts.txt" "$scratch/claims" 1
