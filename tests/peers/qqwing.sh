# The order of the difficulties against qqwing's, on puzzles of its own.
#
# qqwing takes no seed, so only what follows from both definitions is demanded of each puzzle. Its
# simple and easy puzzles need singles, and no others do. Its intermediate ones need pairs or locked
# candidates, which the LP implies, so they are never expert. Its expert ones are beyond all of
# those, and so beyond presolve.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

qqwing --generate 300 --one-line --csv --stats | sed 1d >rated.csv
cut -d, -f1 rated.csv >puzzles.txt
cut -d, -f11 rated.csv >theirs.txt
run 0 rate --format json puzzles.txt
sed 's/.*"difficulty":"\([a-z]*\)".*/\1/' "$out" | paste -d ' ' theirs.txt - >pairs.txt
sort pairs.txt | uniq -c >"$out"

allowed='(Simple|Easy) easy|Intermediate (medium|hard)|Expert (hard|expert)'
[ "$(grep -Ecx "$allowed" pairs.txt)" -eq 300 ] || fail "expected 300 pairs of $allowed"
for difficulty in easy medium hard expert; do
    shows " $difficulty"
done
cat "$out"
echo "peers: the difficulties are in qqwing's order"
