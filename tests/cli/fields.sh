# shellcheck shell=sh source=tests/cli/lib.sh
# CSV, names that must stay text, stated sizes and alphabets, and pencil marks.
. tests/cli/lib.sh

header=source,line,size,status,puzzle,solution,lp_solves,pivots,guesses,message,candidates,variant
run 0 convert --format csv $small $two
prints $header "argument,1,4,read,$small,,0,0,0,,," "argument,1,4,read,$two,,0,0,0,,,"
for command in solve check count rate hint; do
    run 2 $command --format csv $small missing.txt $blank
    sed 's/"[^"]*"//g' "$out" | awk -F, 'NR == 1 { n = NF } NF != n { exit 1 } END { exit NR != 4 }' ||
        fail 'the rows do not fit the header'
done
run 2 count --all --format csv $small

for name in '=1+1' '+1' '-1' '@A1' ' =1'; do
    echo $small >"./$name"
    run 0 --format csv -- "$name"
    shows "'$name,1,4,unique"
done
escape=$(printf '\033')
name=$(printf 'a,"<b>&\033[2J\n\377')
echo $small >"$name"
run 0 --format csv "$name"
shows '"a,""<b>&?[2J??",1,4'
run 0 --format json "$name"
shows '"a,\u0022<b>&\u001b[2J\u000a\ufffd"'
run 1 check --junit report.xml "$name"
grep -qF 'classname="a,&#34;&#60;b&#62;&#38;?[2J??"' report.xml || fail 'markup in the report'
run 0 --format svg "$name"
! grep -qF '<b>' "$out" || fail 'markup in the picture'
mkdir "d$escape"
printf '%s\n' "Title ${escape}[2J" $small "1${escape}..............2" >"d$escape/$name"
: >"d$escape/.hidden"
for format in grid line csv json; do
    run 2 --format $format "d$escape" "d$escape/$name" "missing$escape"
    ! grep -q "$escape" "$out" "$err" || fail 'an escape sequence got through'
done
run 2 -o "missing$escape/file" $small
warns 'missing?/file'

printf '%s\n' ..D. W... ...R .W.. >word.txt
run 0 --alphabet WORD --format line word.txt
prints ORDWWDRODOWRRWOD
run 0 --size 4 --format line $small
prints $small_solution
run 2 --size 9 $small
run 2 --size 9 --box 2x2 $small
warns 'different sides'
printf 'r1c1 O\nsave word.game\n' | run 0 play --alphabet WORD word.txt
echo solve | run 0 play word.game
shows '| O R | D W |'

# The clues alone leave many solutions. The marks leave one, and every output keeps them.
awk -v grid=534678912672195348198342567859761423426853791713924856961537284287419635345286179 '
    BEGIN {
        for (cell = 0; cell < 81; cell++)
            for (digit = 1; digit <= 9; digit++) {
                own = substr(grid, cell + 1, 1) + 0
                printf "%s", (digit == own || (cell > 0 && digit == own % 9 + 1)) ? digit : "."
            }
        print ""
    }' >marks.txt
run 0 convert --format json marks.txt
shows "\"candidates\":\"$(cat marks.txt)\""
run 0 convert --format csv marks.txt
shows ",$(cat marks.txt)"
run 0 convert --format grid -o marks.grid marks.txt
run 0 convert --format line marks.grid
prints "$(cat marks.txt)"
echo 'save marks.game' | run 0 play marks.txt
grep -qx 'allow r1c2 3 4' marks.game || fail 'the saved game lacks the marks'
echo solve | run 0 play marks.game
shows '| 5 3 4 | 6 7 8 | 9 1 2 |'
