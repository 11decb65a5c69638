# shellcheck shell=sh source=tests/cli/lib.sh
# Links to SudokuPad, out and in, and what is said of prose that was not read.
. tests/cli/lib.sh

# same_through_link FILE
same_through_link() {
    run 0 convert --format line "$1"
    before=$(cat "$out")
    run 0 convert --format link "$1"
    cp "$out" link.txt
    run 0 convert --strict --format line link.txt
    prints "$before"
}

printf '23 23 4 1\n1 4 23 23\n24 2 1 3\n34 1 2 4\n' >marks.txt
for file in marks.txt "$root/puzzles/generated/jigsaw.txt" "$root/puzzles/generated/killer.txt"; do
    same_through_link "$file"
done

run 0 generate --seed 1 --box 3x2 --format link -o made.txt
run 0 convert --format line made.txt
shows 'box: 3x2; clues: '
run 0 --format link made.txt
prints "$(cat made.txt)" # both carry the solution, which convert does not know
run 0 convert --format link made.txt
[ "$(wc -c <"$out")" -lt "$(wc -c <made.txt)" ] || fail 'an embedded solution was passed on'

printf 'relation: 1 2 r1c1 r1c2; clues: ................\n' >relation.txt
run 2 convert --format link relation.txt
prints invalid
warns "relation.txt:1: invalid: a link cannot hold the rule 'relation'"

# prose CLUES: f-puzzles' JSON of a 4x4 with a ruleset.
prose() {
    printf '{"size":4,"ruleset":"Have fun.","grid":[%s]}\n' "$(echo "$1" |
        sed 's/..../[&],/g; s/[1-4]/{"value":&,"given":true},/g; s/\./{},/g; s/,]/]/g; s/,$//')"
}

prose ..4.1......3.1.. >unique.json
run 0 unique.json
[ ! -s "$err" ] || fail 'a unique puzzle had a note about its prose'
run 2 --strict unique.json
warns 'prose and drawings were not read'
prose 11.............. >unsolvable.json
run 1 unsolvable.json
warns 'prose and drawings were not read'
