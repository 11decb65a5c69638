# shellcheck shell=sh source=tests/cli/lib.sh
# -o and --output-dir.
. tests/cli/lib.sh

mkdir -p set/deep flat
echo $small >set/a.txt
repeat 2 $small >set/deep/b.sdm

run 0 -o new.txt set/deep/b.sdm
prints ''
holds new.txt $small_solution $small_solution
run 0 -o - --format line $small
prints $small_solution
run 2 -o nowhere/new.txt $small
warns 'cannot write nowhere/new.txt'
run 2 check -o report --junit report set/a.txt
warns 'the same file'
run 2 --output-dir flat $small
warns 'use -o'
run 2 --output-dir flat --format json set/a.txt
run 2 --output-dir flat -o other.txt set/a.txt

ln -s set/a.txt soft
ln set/a.txt hard
for name in set/a.txt ./set/deep/../a.txt soft hard; do
    run 2 -o $name set/a.txt
    warns "will not overwrite $name"
done
run 2 -o soft <set/a.txt
holds set/a.txt $small

run 0 --output-dir flat set/a.txt set/deep/b.sdm
holds flat/a.solution $small_solution
holds flat/b.solution $small_solution $small_solution
cp set/a.txt flat
run 2 check -o flat/a.solution flat/a.txt
holds flat/a.solution $small_solution

if is_iso_build; then
    exit 0
fi

run 2 -o hard set
warns 'which is an input'
run 2 -o set $small
warns 'which is a directory'

# The old file outlasts a run with no record, and a write that fails. Links and modes are kept.
run 2 -o new.txt mistyped.txt
repeat 3000 $small >long.txt
(trap '' XFSZ && ulimit -f 8 && run 2 -o new.txt long.txt && warns 'cannot write new.txt')
holds new.txt $small_solution $small_solution
chmod 640 new.txt
ln -s new.txt link
run 0 -o link --format line $small
holds new.txt $small_solution
[ -L link ] && [ -n "$(find new.txt -perm 640)" ] || fail 'the link or the mode was lost'

# Streams are written to, even those that lead to a regular file.
mkfifo pipe
cat pipe >piped &
run 0 -o pipe --format line $small
wait $!
[ -p pipe ] || fail 'the pipe was replaced'
holds piped $small_solution
{ echo before && "$sudolp" -o /dev/stdout --format line $small && echo after; } >stream
holds stream before $small_solution after
"$sudolp" -o /dev/fd/3 --format line $small 3>>stream
holds stream before $small_solution after $small_solution

for format in line grid; do
    run 0 --output-dir out/$format --format $format --color always --jobs 2 set
    prints ''
    cp -R set/. out/$format
    run 0 check out/$format
    prints '3 passed, 0 failed'
done
for turn in first second; do
    run 0 --output-dir set/mirror set
    run 0 --output-dir set set
    [ "$(find set -name '*.solution' | wc -l)" -eq 4 ] || fail "wrong files after the $turn run"
done
echo mine >set/a.solution
run 2 --output-dir set set
warns 'known solutions'
holds set/a.solution mine

# Answers stay in step with their puzzles, and two inputs never share a file.
mkdir odd
printf '%s\n' $clash $two $small >odd/a.sdm
echo $small >odd/a.txt
echo $small >odd/z.txt
run 2 --output-dir odd odd
warns 'odd/a.solution, which holds the answers to another input'
holds odd/z.solution $small_solution
run 0 check odd/a.sdm
shows '3 passed, 0 failed'
[ -z "$(find . -name '*.tmp')" ] || fail 'a draft was left'
