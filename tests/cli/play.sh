# shellcheck shell=sh source=tests/cli/lib.sh
# play: moves, hints, and saved games.
. tests/cli/lib.sh

# plays CODE INPUT LINE...: runs a game on those lines.
plays() {
    expected=$1 input=$2
    shift 2
    printf '%s\n' "$@" >"$scratch/lines"
    run "$expected" play "$input" <"$scratch/lines"
}

# ends LINE: the last line of the last standard output.
ends() {
    [ "$(tail -n 1 "$out")" = "$1" ] || fail "expected at the end: $1"
}

plays 0 $small 'r1c1 2' '1 2 1' 'R2C2 = 3' 'enter r4c4 4' check
shows '     1 2   3 4'
shows ' 1 | 2 1 | 4 . |'
ends 'Wrong: r1c2, r2c2. Empty cells: 8.'
warns 'unsaved moves'
plays 0 $small 'r1c1 3' 'r1c1 2' 'erase r1c1' undo undo check undo undo
ends '   +-----+-----+'
shows 'Wrong: r1c1.'
warns 'nothing to undo'
plays 0 $small 'r1c1 3' solve check undo check quit solve
shows 'No mistakes. Empty cells: 0.'
ends 'Wrong: r1c1. Empty cells: 11.'
plays 0 .341143242133124 'r1c1 1' 'r1c1 2'
shows 'full, but not right'
ends 'Solved. Well done!'
! grep -q unsaved "$err" || fail 'a won game has nothing to lose'
plays 0 ..D.A......C.A.. 'r1c1 b' 'r1c2 3' check
warns 'from A to D'
ends 'No mistakes. Empty cells: 11.'

# No mistyped line changes anything.
long=$(printf 'r1c1 3%9000s' x)
for line in hnit 'undo 2' 'r1c1 3 3' 'r1c1 5' r1c1 'r0c1 3' 'r1c5 3' 'r5c1 3' 'r1c3 1' 'erase r1c3' \
    erase '1 1' 'mark r1c2 3 9' 'mark r1c1 3' 'quit now' save "$long"; do
    plays 0 $small 'r1c1 2' "$line" 'save typo.game'
    [ -s "$err" ] || fail "no complaint about: $line"
    [ "$(sed -n 2,3p typo.game | tr '\n' /)" = 'enter r1c1 2/puzzle/' ] || fail "changed by: $line"
done
plays 0 $small hnit
warns 'erase r1c2'

# Twelve empty cells give twelve different hints, across undo and a save.
plays 0 $small 'r1c1 3' hint undo hint undo hint hint hint undo 'save hints.game'
grep '^r.c. = ' "$out" >hints
plays 0 hints.game hint hint hint hint hint hint hint hint check
grep '^r.c. = ' "$out" >>hints
warns 'No hint is left'
ends 'No mistakes. Empty cells: 3.'
[ "$(sort hints | cut -c 8 | tr -d '\n')" = 231432421324 ] || fail "hints: $(cat hints)"

cp "$root/tests/cli/fixtures/version-1.game" old.game
plays 0 old.game check undo undo undo undo check
shows 'r2c3 marks: 2 3'
shows 'Wrong: r1c2. Empty cells: 1.'
ends 'Wrong: r1c2. Empty cells: 10.'
plays 0 old.game save
grep -v '^#' "$root/tests/cli/fixtures/version-1.game" | cmp -s - old.game || fail 'saved another game'
awk '{ printf "%s\r\n", $0 }' old.game >crlf.game
plays 0 crlf.game check
ends 'Wrong: r1c2. Empty cells: 1.'

# The shape of the boxes is part of the game.
echo 'save my box.game' >lines
run 0 play --box 1x4 .234214334124321 <lines
plays 0 'my box.game' check
grep -q '^box 1x4$' 'my box.game' || fail 'the box was not saved'

echo $small >puzzle.txt
plays 2 puzzle.txt 'r1c1 2' 'save puzzle.txt'
warns 'not a saved game'
[ "$(cat puzzle.txt)" = $small ] || fail 'the puzzle was overwritten'
plays 0 puzzle.txt 'r1c1 2' 'save nowhere/a.game' 'save a.game'
warns 'cannot save'
[ "$(echo ./*.tmp)" = './*.tmp' ] || fail 'a draft was left behind'
if ! is_iso_build; then
    chmod 640 a.game
    ln -s a.game link.game
    plays 0 link.game 'r1c2 3' save
    grep -q 'enter r1c2 3' a.game || fail 'the link was not followed'
    [ -n "$(find a.game -perm 640)" ] || fail 'the permissions changed'
fi

for damage in 's/game 1/game 5/' 's/box 2x2/box 2/' 's/r1c1 2/r1c1 5/' 's/r1c1 2/r1c3 2/' \
    's/^solve/cage r1c1/' 's/2 3$/2 0/' '/^puzzle/d' '/| . 1 |/d'; do
    sed "$damage" old.game >damaged.game
    plays 2 damaged.game show
    warns 'damaged.game:'
    prints ''
done
printf '%s\n' $small $small >both.txt
plays 2 both.txt show
warns 'both.txt:2: a second puzzle'
plays 3 $two show
plays 1 $clash show
plays 2 missing.txt show
run 2 play - </dev/null

# The command that resumes a game can be pasted.
echo 'save my game' >moves
run 0 play $small <moves
shows 'sudolp play "my game"'
