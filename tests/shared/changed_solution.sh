# One changed digit in a .solution file fails that puzzle alone, by name.
. tests/shared/lib.sh

head -n 20 "$corpus/classic/top1465.txt" >"$scratch/set.txt"
head -n 20 "$corpus/classic/top1465.solution" |
    awk 'NR == 7 { $0 = (substr($0, 1, 1) % 9 + 1) substr($0, 2) } { print }' >"$scratch/set.solution"
code=0
"$sudolp" check "$scratch" >"$scratch/.out" 2>&1 || code=$?
[ "$code" -eq 1 ] || fail "exit code $code, not 1"
grep -q 'set\.txt:7[^0-9]' "$scratch/.out" || fail "set.txt:7 is not named: $(cat "$scratch/.out")"
grep -qx '19 passed, 1 failed' "$scratch/.out" || fail "wrong summary: $(cat "$scratch/.out")"
pass "a changed digit fails its puzzle"
