# shellcheck shell=sh source=tests/cli/lib.sh
# What a setter does with a variant: candidates, clues for a layout, hints and explanations.
. tests/cli/lib.sh

run 3 candidates --format line $two
prints 12....3....412..12.....4..3.12.....4.2..1.....3...3.1....2.....4
run 3 candidates $two
shows '| 12 3  | 4  12 |'
run 3 candidates --format grid "$blank AAABCABBCCDBCDDD"
shows '|  1234    1234    1234 |  1234 |'
run 0 candidates --format json $small
shows '"candidates":".2....3....41...1......4..3..2.....4.2..1.....3...3.1....2.....4"'
run 1 candidates --format json $clash
shows '"candidates":null'
run 4 candidates --max-guesses 0 --format csv $blank
shows 'the guess limit was reached'
run 2 candidates --format line 1234.1234.1234.12
prints invalid

# A stored puzzle is its own layout, and a layout with no rule changes no seed.
cp "$root/puzzles/generated/thermo.txt" layout.txt
run 0 generate --seed 1 --symmetry rotate180 layout.txt
cmp -s layout.txt "$out" || fail 'another puzzle'
warns 'not its clues'
run 2 generate --seed 1 layout.txt -o layout.txt
cmp -s layout.txt "$root/puzzles/generated/thermo.txt" || fail 'the layout was overwritten'
run 0 generate --seed 3 --size 4 --rules disjoint -o wanted.txt
echo $blank >blank.txt
run 0 generate --seed 3 --rules disjoint - <blank.txt
cmp -s wanted.txt "$out" || fail 'another puzzle'
run 1 generate --seed 1 'thermo: r1c1..r1c4 r2c4; box: 2x2; clues: none'
run 2 generate 'thermo: r1c1; box: 2x2; clues: none'
warns 'argument:1: invalid: thermo'
echo $small >>blank.txt
run 2 generate blank.txt
warns 'blank.txt:2: a second layout'

# hinted SEED LAYOUT TEXT: some hint on the way through a 6x6 has the text.
hinted() {
    run 0 generate --seed "$1" --format line "$2; box: 2x3; clues: none" -o puzzle.txt
    repeat 36 hint >moves
    run 0 play puzzle.txt <moves
    tr '\n' ' ' <"$out" | grep -qF -e "$3" || fail "no hint says: $3"
}
hinted 2 'odd: r1c1 r2c4 r3c3 r5c5; even: r1c2 r4c4 r6c1' \
    'the even rule: the digits are even, so r4c4 loses 3; then 4 is the only digit left'
hinted 2 'rules: anti-knight' "no digit twice a knight's move apart, so r4c5 loses 4"
hinted 2 'rules: nonconsecutive' 'do not differ by 1, and r3c6 is 5, so r2c6 loses 4'
hinted 2 'thermo: r1c1..r1c4; thermo: r6c6..r3c6' 'the thermo at r1c1: the digits rise'
hinted 2 'ratio: r1c1 r1c2; ratio: r3c3 r4c3; ratio: r5c5 r5c6' 'the ratio dot at r'
hinted 2 'sandwich: 5 r1c1..r1c6; sandwich: 9 r5c1..r5c6; sandwich: 0 r1c2..r6c2' 'the sandwich at r'
hinted 2 'renban: r1c1..r1c3; cage: 7 r5c5 r5c6; renban: r3c3 r4c4 r5c4' 'the renban line at r'

run 3 explain --format json 'renban: r1c1 r2c2; between: r3c1..r3c3; box: 2x2; clues: none'
shows 'y for the rules'
[ "$(grep -o '"name":"between"' "$out" | wc -l)" -eq 1 ] || fail 'a rule is one block'
! grep -q cage "$out" || fail 'there is no cage'
