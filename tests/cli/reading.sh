# shellcheck shell=sh source=tests/cli/lib.sh
# What belongs to a puzzle stays with it: rules from above, a box shape, regions and a solution.
. tests/cli/lib.sh

diagonal="rules: diagonal; clues: $small"
one="{\"puzzle\":\"$small\"}"
echo "{\"rules\":\"diagonal\",\"meta\":{\"a\":1},\"puzzles\":[$one,
{\"puzzle\":\"$small\",\"rules\":[\"windoku\"]},$one]}
$one" >above.json
run 0 convert --format line above.json
prints "$diagonal" "rules: diagonal, windoku; clues: $small" "$diagonal" $small
game="<game data='$small'/>"
echo "<a><b rules='diagonal'>$game$game</b><b><rules>diagonal</rules>$game$game</b>$game</a>" >above.xml
run 0 convert --format line above.xml
prints "$diagonal" "$diagonal" "$diagonal" "$diagonal" $small
echo "[{\"rules\":\"diagonal\"},$one]" | run 2 convert --format line
for late in "{\"puzzles\":[$one,$one],\"rules\":\"diagonal\"}" \
    "{\"puzzles\":[\"$small\",\"$small\"],\"rules\":\"diagonal\"}"; do
    echo "$late" | run 0 convert --format line
    prints "$diagonal" "$diagonal"
done

six=1...................................
for box in 3x2 1x6; do
    for format in grid line json csv; do
        run 0 convert --box $box --format $format $six
        cp "$out" saved
        run 0 convert --format line saved
        prints "box: $box; clues: $six"
    done
done
run 0 convert --box 2x3 --format line $six
prints $six

# The file is long enough for its blocks to end at many places in a pair of lines.
run 0 convert --format line "$root/puzzles/generated/jigsaw.txt"
jigsaw=$(head -n 1 "$out")
labels=${jigsaw#regions: }
for end in '\n' '\r\n'; do
    repeat 20000 "${jigsaw##* }$end${labels%%;*}" >pairs.txt
    run 0 convert --format line pairs.txt
    [ "$(uniq -c "$out" | sed 's/^ *//')" = "20000 $jigsaw" ] || fail 'expected 20000 jigsaws'
done
printf '123....3........\nAAABCABBCCDBCDDD' >pair.txt
run 0 convert --format line pair.txt
prints 'regions: 1112312233423444; clues: 123....3........'

rows() {
    echo "$1" | fold -w 4
}
for title in 'Solution:' '# Answer'; do
    printf '%s\n' "$(rows $small)" '' "$title" '' "$(rows $small_solution)" '' "$(rows $small)" \
        "$title" $small_solution >solved.txt
    run 0 check solved.txt
    shows '2 passed, 0 failed'
done
printf '%s\n' "$(rows $small)" Solution: "$(rows 3241143242133124)" >wrong.txt
run 1 check wrong.txt
shows '0 passed, 1 failed'
printf '%s\n' "$(rows $small)" Solution: "$(rows 1234341221434321)" >other.txt
run 0 convert --format line other.txt
prints $small 1234341221434321

# numbers FORMAT SEPARATOR BLANK: a 12x12 with one row of clues.
numbers() {
    awk -v format="$1" -v separator="$2" -v blank="$3" 'BEGIN { for (k = 1; k <= 144; k++)
        printf format "%s", k <= 12 ? k : blank, k % 12 ? separator : "\n" }'
}
numbers %d , 0 | run 0 convert --format line
twelve=$(cat "$out")
for format in %.2E %.18e %.1e; do
    for separator in ',' ' ' ';'; do
        for blank in 0 -1; do
            numbers $format "$separator" $blank | run 0 convert --format line
            prints "$twelve"
        done
    done
done
