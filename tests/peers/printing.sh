# A real browser prints as many sheets as the pages that sudolp laid out, on the paper asked for.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

run 0 generate --seed 1 --count 8 --format html -o a4.html
run 0 solve --format html --paper letter -o letter.html "$root/puzzles/generated"
timeout 120 node "$root/tests/peers/printing.js" a4:595x842 letter:612x792 >"$out" 2>"$err" ||
    fail 'the pages were printed wrongly'
echo 'peers: the pages print as they were laid out'
