# shellcheck shell=sh source=tests/cli/lib.sh
# Directories and pipes.
. tests/cli/lib.sh

mkdir -p set/b set/.hidden
for name in a.txt B.sdk b/c b/c.solution README.txt picture.png .hidden/d.txt; do
    echo $small >set/$name
done
ln -s .. set/b/loop
if is_iso_build; then
    run 2 set
    warns 'pass its files instead'
else
    run 0 set/
    prints set/B.sdk:$small_solution set/a.txt:$small_solution set/b/c:$small_solution
    warns 'skipped 5 entries'
    ln -s nowhere set/dangling.txt
    mkfifo set/pipe
    run 2 set
    warns 'set/dangling.txt: cannot open'
    warns 'set/pipe: cannot read'
    mkdir bare
    run 2 bare
    warns 'no puzzle found'
fi

echo $small >'q"uote.txt'
run 0 --format json 'q"uote.txt'
shows '"source":"q\u0022uote.txt"'

# A client gets each answer without closing its end.
mkfifo questions answers
"$sudolp" --format line <questions >answers &
exec 3>questions 4<answers
for turn in 1 2; do
    echo $small >&3
    read -r answer <&4
    [ "$answer" = $small_solution ] || fail "answer $turn was $answer"
done
exec 3>&-
wait $!
