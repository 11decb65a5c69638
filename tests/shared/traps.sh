# Inputs that hang or fool other solvers get the right status.
. tests/shared/lib.sh

# A second is hundreds of times what any of them needs, so this catches a runaway search and does
# not measure speed.
count=0
while read -r puzzle status note; do
    answer=$("$sudolp" --format json --time-limit 1 "$puzzle" 2>/dev/null) || true
    printf '%s\n' "$answer" | grep -q "\"status\": *\"$status\"" || fail "not $status $note: $answer"
    count=$((count + 1))
done <"$corpus/traps.txt"
[ "$count" -gt 0 ] || fail "traps.txt is empty"
pass "$count statuses match"
