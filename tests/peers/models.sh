# glpsol and cbc read every exported model in both formats, and reach the known optimum. With
# --integer they find the known grid.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

# Each peer solves model.$1. It leaves the optimum, or "infeasible", in $objective, and a line
# "NAME VALUE" for each x in the file `point`.
by_glpsol() {
    reader=--lp
    [ "$1" = lp ] || reader=--freemps
    glpsol "$reader" "model.$1" -o answer >"$out" 2>"$err" || fail 'glpsol failed'
    ! grep -qiE 'warning|error' "$out" || fail 'glpsol complained'
    objective=$(awk '/^Status:.* OPTIMAL/ { ok = 1 } ok && /^Objective:/ { print $4 }' answer)
    ! grep -qE 'HAS NO .*FEASIBLE' "$out" || objective=infeasible
    awk '$2 ~ /^x_/ { print $2, $4 }' answer >point
}

# cbc exits with 0 whatever happens, so only its output shows a fault.
by_cbc() {
    cbc "model.$1" solve solution answer >"$out" 2>"$err"
    ! grep -v 'read with 0 errors' "$out" | cat - "$err" |
        grep -qiE 'error|warning|###|bad image|no match|not valid' || fail 'cbc complained'
    [ -s answer ] || fail 'cbc wrote no answer'
    objective=$(awk 'NR == 1 { print $1 == "Optimal" ? $NF : tolower($1) }' answer)
    awk '$2 ~ /^x_/ { print $2, $3 }' answer >point
}

grid() {
    awk '$2 > 0.5 { split($1, part, /[^0-9]+/); print part[2], part[3], part[4] }' point |
        sort -k1,1n -k2,2n | awk '{ printf "%s", $3 }'
}

# check OPTIMUM GRID EXPORT_ARGUMENT...: an empty GRID is not compared.
check() {
    optimum=$1 known=$2
    shift 2
    for format in mps lp; do
        run 0 export --format "$format" "$@"
        cp "$out" "model.$format"
        for peer in glpsol cbc; do
            rm -f answer
            "by_$peer" "$format"
            rounded=$(echo "$objective" | awk '/^-?[0-9]/ { $0 = int($0 * 1e6 + 0.5) / 1e6 } 1')
            [ "$rounded" = "$optimum" ] || fail "$peer reached '$objective', expected $optimum"
            [ -z "$known" ] || [ "$(grid)" = "$known" ] || fail "$peer found the grid $(grid)"
            solves=$((solves + 1))
        done
    done
}

solves=0
for model in l1 box residual free; do
    for name in four-by-four medium one-guess; do
        solution=$(tr -dc 1-9 <"$root/puzzles/$name.solution")
        least=${#solution}
        [ "$model" != residual ] || least=0
        check "$least" '' --model "$model" "$root/puzzles/$name.txt"
        check "$least" "$solution" --model "$model" --integer "$root/puzzles/$name.txt"
    done
done

# The rows of variants. The 9x9 has too few clues for the peers to find its grid in good time.
check 81 '' --model box "$root/tests/fixtures/variants/rules.txt"
for name in killer knight mixed; do
    file=$root/tests/fixtures/variants/$name.txt
    solution=$(cat "${file%.txt}.solution")
    check ${#solution} "$solution" --model box --integer "$file"
    check 0 '' --model residual "$file"
    check ${#solution} "$solution" --model l1 --integer "$file"
done

# Two clues clash. A lost bound would make the first two feasible, and the residual smaller.
check infeasible '' --model l1 "$clash"
check infeasible '' --model box "$clash"
check 1 '' --model residual "$clash"
echo "peers: $solves solves agree"
