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
    mkdir kinds
    for extension in txt sdk sdm sdx ss sav opensudoku 1g 16 csv tsv json md m dat; do
        echo $small >kinds/a.$extension
    done
    run 0 kinds
    [ "$(grep -c $small_solution "$out")" -eq 15 ] || fail 'an extension was skipped'
    mkdir bare
    run 2 bare
    warns 'no puzzle found'
fi

# A client gets each answer without closing its end.
mkfifo questions answers
for jobs in 1 3; do
    "$sudolp" --format line --jobs $jobs <questions >answers &
    exec 3>questions 4<answers
    for burst in 1 1 5 1; do
        repeat $burst $small >&3
        for turn in $(seq $burst); do
            read -r answer <&4
            [ "$answer" = $small_solution ] || fail "answer $turn of $burst was $answer"
        done
    done
    exec 3>&-
    wait $!
    exec 4<&-
done
