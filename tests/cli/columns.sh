# shellcheck shell=sh source=tests/cli/lib.sh
# --columns: picking the columns of CSV.
. tests/cli/lib.sh

printf '%s\n' id,puzzle "\"one, two\",$small" ",$clash" >named.csv
run 1 solve --columns solution,id,status,source named.csv
prints solution,id,status,source "$small_solution,\"one, two\",unique,named.csv" \
    ,,unsolvable,named.csv
run 0 convert --format csv --columns id named.csv
prints id '"one, two"' '""'
run 0 count --columns count,line $two
prints count,line 2,1
run 0 generate --size 4 --seed 5 --count 2 --columns seed,line
prints seed,line 5,1 5,2
run 0 generate --seed 5 --difficulty hard --columns difficulty
prints difficulty hard
run 0 rate --columns id,difficulty named.csv
prints id,difficulty '"one, two",easy' ,

run 0 solve --format csv $small
shows 'source,line,size,status,puzzle,solution,lp_solves,pivots,guesses,message,candidates,variant'

run 2 solve --columns id,count $small
warns "solve has no column 'count'; it has source,line,"
run 2 solve --columns id, $small
warns "no column ''"
run 2 solve --columns id --format json $small
warns '--columns is for --format csv'
