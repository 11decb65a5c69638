# shellcheck shell=sh source=tests/cli/lib.sh
# Clues, cages, rules and boxes are read or refused, and never passed over as a title or a remark.
. tests/cli/lib.sh

killer=2x2::k:1280:1280:0:0:0:0:0:0:0:0:0:0:0:0:0:0:
cage='cage: 5 r1c1 r1c2'
labels=1112312233423444
for text in "{\"puzzle\":\"$small\",\"killer\":\"$killer\"}" "puzzle,cages\n$small,$killer" \
    "{\"cages\":\"$killer\",\"puzzle\":\"$small\"}" "<game data='$small' killer='$killer'/>"; do
    printf '%b\n' "$text" | run 0 convert --format line
    prints "$cage; clues: $small"
done
echo "{\"killers\":[\"$killer\",\"$killer\"]}" | run 0 convert --format line
prints "$cage; clues: ................" "$cage; clues: ................"
for text in "$small $killer" "$killer,$small"; do
    echo "$text" | run 2 convert --format line
    warns 'a killer string has clues beside it'
done
echo "$killer 2341143242133124" | run 0 convert --format line
prints "$cage; clues: ................"

printf 'puzzle,variant,rules,regions,cages\n%s\n' "$small,windoku,diagonal,$labels,$killer" |
    run 0 convert --format line
prints "rules: diagonal, windoku; regions: $labels; $cage; clues: $small"

for text in "variant: diagonal\n$small" "{\"rules\":\"classic, diagonal\",\"puzzle\":\"$small\"}"; do
    printf '%b\n' "$text" | run 0 convert --format line
    prints "rules: diagonal; clues: $small"
done
echo "{\"rules\":\"antiknight\",\"puzzle\":\"$small\"}" | run 0 convert --format line
prints "rules: anti-knight; clues: $small"
printf 'rules: anti knight\n%s\n' $small | run 2 convert --format line
warns "unknown rule 'anti"
printf 'Variant: easy\nRules: fill every row\n%s\n' "$small" | run 0 convert --format line
prints "$small"
printf 'box: 1 x 4\n%s\n' "$small" | run 0 convert --format line
prints "box: 1x4; clues: $small"

{
    echo '<table>'
    printf '<tr><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n' \
        '&nbsp;' '&#160;' '&#52;' '' '&#x31;' '' '' '' '' '' '' 3 '' 1 '' ''
    echo '</table>'
} | run 0 convert --format line
prints "$small"

# A sparse row has runs of commas, and is not the regions of the puzzle before it.
{
    echo "$killer"
    repeat 1 5,4,,,,,,1,9
    repeat 8 ,,,,,,,,
} >sparse.csv
run 0 convert --format line sparse.csv
prints "$cage; clues: ................" "54.....19$(repeat 72 . | tr -d '\n')"
