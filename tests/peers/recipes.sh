# The manual's commands that hand a model to other solvers, and that link the built library.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh

mkdir bin
ln -s "$sudolp" bin/sudolp
cp -R "$root/puzzles" .
sed -n '/^```sh$/,/^```$/{/^```/!p;}' "$root/docs/lp.md" >recipe
PATH=$PWD/bin:$PATH sh -e recipe >"$out" 2>"$err" || fail 'a command of docs/lp.md failed'
grep -q 'norm = 81 ' medium.out || fail 'glpsol did not reach the optimum'
grep -q '^Optimal.* 81\.0*$' inkala.out || fail 'cbc did not reach the optimum'

ln -s "$root/include" include
ln -s "$(dirname "$sudolp")" build
sed -n '/^```c$/,/^```$/{/^```/!p;}' "$root/docs/library.md" >app.c
grep '^cc .* build/' "$root/docs/library.md" >recipe
{ sh -e recipe && ./a.out; } >"$out" 2>"$err" || fail 'the command of docs/library.md failed'
shows ' unique'
echo "peers: the manual's commands for glpsol, cbc and cc work"
