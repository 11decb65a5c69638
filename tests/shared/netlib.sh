# `sudolp lp` finds the status of each model in lp/ and netlib/, and its optimum to a relative 1e-8.
. tests/shared/lib.sh

# check_folder FOLDER EXTENSION
check_folder() {
    count=0
    while read -r model status objective; do
        case $model in '#'* | '') continue ;; esac
        code=0 wanted=1
        [ "$status" != optimal ] || wanted=0
        answer=$("$sudolp" lp --format line "$shared/$1/$model.$2") || code=$?
        echo "$answer" | awk -v status="$status" -v z="$objective" '
            { exit !($1 == status && $2 ~ /^[-+.0-9e]*$/ && ($2 - z) ^ 2 <= (1e-8 * z) ^ 2) }' ||
            fail "$model: '$answer', not '$status $objective'"
        [ "$code" -eq "$wanted" ] || fail "$model: exit status $code, not $wanted"
        count=$((count + 1))
    done <"$shared/$1/expected.txt"
    [ "$count" -gt 0 ] || fail "$1/expected.txt lists no model"
    pass "$1: $count models match"
}

check_folder netlib mps
check_folder lp lp
