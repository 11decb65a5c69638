# The page of explain steps by keyboard in a real browser, and shows what the JSON says.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

for format in html json; do
    run 0 explain --format $format -o unique.$format --feedback guess "$root/puzzles/one-guess.txt"
    run 3 explain --format $format -o multiple.$format $two
    run 1 explain --format $format -o unsolvable.$format $clash
done
timeout 120 node "$root/tests/peers/page.js" unique multiple unsolvable >"$out" 2>"$err" ||
    fail 'the page misbehaved in the browser'
echo 'peers: the page steps through a solve'
