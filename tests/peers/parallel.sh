# The manual's recipe for several machines, with this one as the only machine.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

mkdir bin
ln -s "$sudolp" bin/sudolp
echo : >machines
repeat 900 "$small\n$two\n$clash" >list.txt
run 1 list.txt

recipe=$(grep '^parallel ' "$root/docs/batches.md")
code=0
PATH=$PWD/bin:$PATH PARALLEL_HOME=$scratch sh -c "$recipe" 2>"$err" || code=$?
[ $code -eq 3 ] || fail "parallel counted $code blocks with an unsolvable puzzle, expected 3"
cmp answers.txt "$out" || fail 'the joined answers differ from those of one run'
[ "$(awk -F '\t' 'NR > 1 { printf "%s", $7 }' log)" = 111 ] || fail 'the log lacks the exit codes'
echo 'peers: GNU parallel gives the answers of one run'
