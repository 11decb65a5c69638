# Ordinary files of many kinds: each is read, noted or refused as its .expect file says.
# shellcheck source=tests/shared/lib.sh
. "$(dirname "$0")/lib.sh"

python3 "$shared/try-inputs" "$sudolp" >"$scratch/out" 2>&1 || fail "$(cat "$scratch/out")"
grep -qx '65/65 right' "$scratch/out" || fail "expected 65/65: $(cat "$scratch/out")"
pass "$(cat "$scratch/out")"
