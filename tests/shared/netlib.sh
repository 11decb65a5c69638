# The simplex finds the status of each Netlib model, and its optimum to a relative 1e-6.
. tests/shared/lib.sh

lp_run=$(dirname "$sudolp")/tests/lp_run
count=0
while read -r model status objective; do
    case $model in '#'* | '') continue ;; esac
    answer=$("$lp_run" "$shared/netlib/$model.mps") || fail "$model: lp_run failed: $answer"
    echo "$answer" | awk -v status="$status" -v z="$objective" '
        { exit !($1 == status && $2 ~ /^[-+.0-9e]*$/ && ($2 - z) ^ 2 <= (1e-6 * z) ^ 2) }' ||
        fail "$model: '$answer', not '$status $objective'"
    count=$((count + 1))
done <"$shared/netlib/expected.txt"
[ "$count" -gt 0 ] || fail "expected.txt lists no model"
pass "$count models match"
