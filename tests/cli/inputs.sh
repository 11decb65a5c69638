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
    # Source code and XML are taken only where they hold a puzzle.
    mkdir code
    for extension in py js c cpp java jl mzn; do
        echo 'grid = [[0,0,4,0], [1,0,0,0], [0,0,0,3], [0,1,0,0]];' >code/a.$extension
    done
    echo '<opensudoku><game data="0040100000030100"/></opensudoku>' >code/a.xml
    echo 'int main(void) { return 0; }' >code/b.c
    echo '<project/>' >code/b.xml
    run 0 code
    [ "$(grep -c ':2341143242133124$' "$out")" -eq 8 ] || fail 'a format was skipped'
    mkdir odd
    for name in 'a b' '-c' 'd
e' '*' "$(printf 'f\033[2J\377')" "$(printf '%0240d' 0)"; do
        echo $small >"odd/$name.txt"
    done
    run 0 odd
    [ "$(grep -c ":$small_solution\$" "$out")" -eq 6 ] || fail 'an odd name was skipped'
    [ "$(wc -l <"$out")" -eq 6 ] || fail 'an odd name broke its line'
    # The superuser may read anything, but nobody can read a link to itself.
    mkdir locked locked/b
    echo $small | tee locked/a.txt locked/b/c.txt >locked/z.txt
    ln -s d.txt locked/d.txt
    chmod 0 locked/a.txt locked/b
    [ -r locked/a.txt ] && readable=true || readable=false
    run 2 locked
    chmod 700 locked/b
    shows locked/z.txt:$small_solution
    warns 'locked/d.txt: cannot open'
    $readable || { warns 'locked/a.txt: cannot open' && warns 'locked/b: cannot'; }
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
