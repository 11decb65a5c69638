# shellcheck shell=sh source=tests/cli/lib.sh
# Every command on every variant, and the ways to write one. No output may lose a variant.
. tests/cli/lib.sh
cp "$root"/tests/fixtures/variants/* .

for file in *.txt; do
    name=${file%.txt}
    solution=$(cat "$name.solution")
    run 0 --format line "$file"
    prints "$solution"
    run 0 check "$file"
    run 0 count "$file"
    prints 1
    run 0 explain --format json "$file"
    shows "\"solution\":\"$solution\""
    shows '"variant":"'
    run 0 explain "$file"
    run 0 rate "$file"
    shows 'type I'
    run 0 hint --format csv "$file"
    awk -F, -v grid="$solution" 'NR == 1 { for (k = 1; k <= NF; k++) at[$k] = k; next }
        { gsub(/"[^"]*"/, ""); cell = ($at["row"] - 1) * $3 + $at["column"] }
        END { exit substr(grid, cell, 1) != $at["digit"] }' "$out" || fail 'a wrong hint'
    for command in solve explain export; do
        run 0 $command --format svg "$file"
        shows '</svg>'
    done

    run 0 convert --format line "$file"
    line=$(cat "$out")
    run 0 --format line "$line"
    prints "$solution"
    for format in grid line json csv; do
        run 0 convert --format $format "$file" "./$file" rules.txt
        cp "$out" saved
        run 0 convert --format line saved
        [ "$(head -n 1 "$out")" = "$line" ] || fail "$format does not read back"
    done
    for format in grid line; do
        mkdir "$name-$format"
        run 0 --format $format --output-dir "$name-$format" "$file"
        cp "$file" "$name-$format"
        run 0 check "$name-$format/$file"
    done

    printf 'hint\nsave %s\n' "$name.game" | run 0 play "$file"
    grep -qx 'sudolp game 3' "$name.game" || fail 'an older sudolp would take it for classic'
    echo check | run 0 play --rules anti-knight "$name.game"
    shows 'No mistakes'
    sed '1,/^puzzle$/d' "$name.game" | run 0 convert --format line
    prints "$line"
done

run 0 play mixed.txt </dev/null
shows 'rules: '
grep -q '+[0-9][0-9]*-' "$out" || fail 'the board shows no sums'
run 0 --format svg mixed.txt
shows stroke-dasharray
run 0 --format svg rules.txt
shows ' anti-king<'
run 4 --feedback none --no-presolve --format grid "$(repeat 6 ...... | tr -d '\n') $(sed 1,7d two_grids.txt | tr -d '\n')"
shows 'Fractional cells'
! grep -q '^ .*|' "$out" || fail 'a jigsaw has no boxes'
run 0 export --format lp rules.txt
for row in diag2_9 window4_9 king64_9; do
    shows $row
done

# --rules joins those of the input, and a bare `rules:` heads a list.
run 0 convert --rules anti-king "rules: diagonal; clues: $small"  --format line
prints "rules: diagonal, anti-king; clues: $small"
printf '%s\n' 'Rules: fill in the grid' 'Clues: 4' $small 'rules: windoku' $small $two \
    'rules: none' $small 'rules: diagonal' clues: $small $two | run 0 convert
prints $small "rules: windoku; clues: $small" "rules: windoku; clues: $two" $small \
    "rules: diagonal; clues: $small" $two
echo 'save flag.game' | run 0 play --rules diagonal 123.3...........
grep -qx 'rules: diagonal' flag.game || fail 'the saved game lacks its rule'

# Only labels are regions: a solution, or a second puzzle, is not.
jigsaw="regions: 1112312233423444; clues: $small"
grid() {
    echo "$1" | fold -w 4
}
for labels in 1112312233423444 0001201122312333 aaabcabbccdbcddd; do
    run 0 convert --format line "$small $labels"
    prints "$jigsaw"
    { grid $small && echo Regions && grid $labels && grid $small; } | run 0 convert
    prints "$jigsaw" $small
done
{ grid $small && echo && grid $small_solution && echo && grid 0040100000030100; } | run 0 convert
prints $small $small
echo "$small 1112312233423444 $small_solution" | run 0 convert --format line
prints "$jigsaw"
echo "{\"regions\":[[1,1,1,2],[3,1,2,2],[3,3,4,2],[3,4,4,4]],\"puzzle\":\"$small\"}" |
    run 0 convert --format line
prints "$jigsaw"
echo "{\"puzzle\":\"$small\",\"rules\":[\"diagonal\",\"windoku\"]}" | run 0 convert --format line
prints "rules: diagonal, windoku; clues: $small"

# broken MESSAGE LINE...: the lines are one invalid record, and the next puzzle is still read.
broken() {
    message=$1
    shift
    printf '%s\n' "$@" "rules: windoku; clues: $small" >broken
    run 2 convert broken
    prints invalid "rules: windoku; clues: $small"
    warns "broken:$message"
}
broken '1: invalid: region 1 has 5 cells, expected 4' "$small 1111312233423444"
broken '1: invalid: the regions have 15 labels, expected 16' "$small 111231223342344"
broken '7: invalid: in the regions, row 2 has 5 cells' "$(grid $small)" '' 1112 31222 3342 3444
broken '2: invalid: cage 2, at r1c2, has r1c2, which is already in cage 1' 'cage: 3 r1c1 r1c2' 'cage: r1c2' 'clues: none'
broken '2: invalid: cage 1, at r1c1, has the sum 8, but 2 cells make from 3 to 7' \
    'box: 2x2' 'cage: 8 r1c1 r1c2' 'clues: none'
broken '1: invalid: cage 1 has r5c1, which is outside' "cage: r5c1; clues: $small"
broken '1: invalid: cage 1, at r1c1, has 5 cells' "cage: r1c1 r1c2 r1c3 r1c4 r2c1; clues: $small"
broken "1: invalid: cage 1 has 'a1'" "cage: 3 a1; clues: $small"
broken "1: invalid: unknown rule 'diagnol'" 'rules: diagnol' $small
broken '1: invalid: no puzzle follows' 'cage: 3 r1c1 r1c2' clues:
broken '1: invalid: windoku needs square boxes' 'rules: windoku; box: 2x3; clues: none'
broken '1: invalid: a jigsaw with no regions' 'rules: jigsaw' $small
broken '1: invalid: rules, regions and cages must start the line' "$small rules: diagonal"
broken '1: invalid: the killer string has 2 numbers, expected 16' 2x2::k:768:768:
broken '1: invalid: the cage with id 1 has the sum 3 at r1c1 and 4 at r1c2' \
    2x2::k:769:1025:0:0:0:0:0:0:0:0:0:0:0:0:0:0:
run 2 --rules windoku "$(repeat 6 ......)"
warns '1: invalid: windoku needs square boxes, and these are 2x3'
printf '%s\n' $small 'cage: 3 r1c1 r1c2' | run 2 convert
warns '2: invalid: no puzzle follows'

# A run shares the cell that the rule has reached. A cell by itself counts again.
for case in 'arrow: r1c1..r1c2 r1c2..r2c2|arrow: r1c1 r1c2 r2c2' \
    'cage: 6 r1c1 r1c1..r1c3|cage: 6 r1c1 r1c2 r1c3' \
    'arrow: r1c1..r1c2 r1c2|arrow: r1c1 r1c2 r1c2' \
    'odd: r1c1; thermo: r1c1..r1c2|odd: r1c1; thermo: r1c1 r1c2'; do
    run 0 convert --format line "${case%|*}; clues: $blank"
    prints "${case#*|}; clues: $blank"
    run 0 convert --format line "${case#*|}; clues: $blank"
    prints "${case#*|}; clues: $blank"
done

for above in 'thermo: r1c1 r1c2' 'thermo:' 'odd: r1c1\n\n# more'; do
    for cells in 'r2c3' '  r2c3..r3c3 # the tip' 'r2c3, r3c3'; do
        printf '%b\n%s\nclues: %s\n%s\n' "$above" "$cells" $blank $small >wrapped.txt
        run 2 convert --format line wrapped.txt
        prints invalid $small
        warns "wrapped.txt:$(($(wc -l <wrapped.txt) - 2)): invalid: 'r2c3"
    done
done

run 1 "thermo: r1c1 r1c2; thermo: r1c2 r1c1; clues: $blank"
holds "$err" ''

run 1 explain "lockout: r1c1..r1c4; clues: $blank"
grep -q '^ \{24\}[a-z].* outside them$' "$out" || fail 'a meaning wraps without its indent'

# The short form of a killer, with a pointer in each direction.
printf '%s' '.v,000000>j<000000' "'^\`000000" 000000000 "$(repeat 45 ^ | tr -d '\n')" >short.txt
run 0 convert --format line short.txt
shows 'cage: 45 r1c1 r1c2 r1c3 r2c1 r2c2 r2c3 r3c1 r3c2 r3c3;'
columns="jjjjjjjjj$(repeat 72 ^ | tr -d '\n')"
run 0 convert --format line "$columns"
shows 'cage: 45 r1c9 r2c9 r3c9 r4c9 r5c9 r6c9 r7c9 r8c9 r9c9; clues: ...'
run 2 convert "${columns%^}>"
warns 'r9c9 of the short killer string leads to no sum'
run 2 convert "${columns%^^}><"
warns 'r9c8 of the short killer string leads to no sum'
echo "${columns%^}" >short.txt
run 2 convert short.txt
warns 'has 80 characters, expected 81'
