# Every kind of picture is well-formed XML.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

for name in four-by-four inkala; do
    for command in solve explain export; do
        run 0 "$command" --format svg "$root/puzzles/$name.txt"
        shows '<svg '
        xmllint --noout "$out" 2>"$err" || fail 'xmllint refused the picture'
    done
done
echo 'peers: the pictures are well-formed'
