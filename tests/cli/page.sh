# shellcheck shell=sh source=tests/cli/lib.sh
# The page of explain is whole, needs no other file, has the text's sentences, and stays small.
. tests/cli/lib.sh

# page CODE ARGUMENT...
page() {
    status=$1
    shift
    run "$status" explain --format html "$@"
    [ "$(sed -n '1p;$p' "$out" | tr -d '\n')" = '<!DOCTYPE html></html>' ] || fail 'not whole'
    ! grep -qE 'src=|href=|url\(|@import' "$out" || fail 'the page needs another file'
    ! grep '^<li' "$out" | grep -qvE "^<li data-step='\{[^'<]*\}'>[^'\"<>]*</li>\$" ||
        fail 'a step is not escaped'
    shows '"event":"verdict"'
}

inkala=$root/puzzles/inkala.txt
run 0 explain --verbose --feedback guess "$root/puzzles/one-guess.txt"
tr -s ' \n' ' ' <"$out" >text
page 0 --feedback guess "$root/puzzles/one-guess.txt"
shows '"event":"guess"'
sed -n '/"event":"block"/d; s/^<li[^>]*>\(.*\)<.li>$/\1/p' "$out" | sed "s/&#39;/'/g" >sentences
[ -s sentences ] || fail 'the page has no steps'
while IFS= read -r sentence; do
    grep -qF -e "$sentence" text || fail "the text lacks: $sentence"
done <sentences

page 0 "$root/tests/fixtures/variants/killer.txt"
shows 'stroke-dasharray="8 7"'
page 1 $clash
shows '"event":"conflict"'
page 3 $two
shows '"event":"completion"'
page 4 --feedback none "$inkala"

page 0 --feedback random "$inkala"
shows '"event":"round"'

# With this wrong clue the LP stays feasible, so random rounds go on to their limit.
page 4 --feedback random --max-rounds 800 \
    8.9........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..
shows 'steps left out, because this page has reached 250 kB'
[ "$(wc -c <"$out")" -lt 300000 ] || fail 'the page is too long'

run 2 explain --format html "$inkala" "$inkala"
prints
