# shellcheck shell=sh source=tests/cli/lib.sh
# Several jobs give what one gives, and a batch that is cut short ends cleanly.
. tests/cli/lib.sh

# agree CODE ARGUMENT...: results and messages, in one stream, do not depend on --jobs.
agree() {
    wanted=$1
    shift
    last=$*
    for jobs in 1 2 7; do
        code=0
        "$sudolp" -j$jobs "$@" >"$scratch/$jobs" 2>&1 || code=$?
        [ $code -eq "$wanted" ] || fail "exit status $code with $jobs jobs, expected $wanted"
        cmp "$scratch/1" "$scratch/$jobs" || fail "$jobs jobs differ from one"
    done
}

run 0 convert --format line "$root/puzzles/inkala.txt"
hard=$(cat "$out")
mkdir set
cp "$root"/puzzles/*.txt "$root"/puzzles/*.solution set
repeat 3 "$hard\n$small\n$two\n$clash\n${hard%?}" >mixed.txt
{ cat mixed.txt && repeat 1500 "$small\n$two\n$small" && cat mixed.txt; } >long.txt

agree 2 long.txt
[ "$(grep -c '^[1-4]\{16\}' "$scratch/7")" -eq 4512 ] || fail 'answers are missing'
agree 2 --format csv long.txt
for command in solve check count convert explain rate hint; do
    agree 2 $command --format json set/*.txt missing.txt mixed.txt
done
agree 2 count --all mixed.txt
agree 2 --format grid --feedback random --max-rounds 5 mixed.txt set/*.txt
agree 0 check set/*.txt
is_iso_build || agree 2 set mixed.txt set

run 2 --stats mixed.txt
warns '15 puzzles in '
warns ': 6 unique, 3 multiple, 3 unsolvable, 3 invalid'
run 0 set/*.txt
[ ! -s "$err" ] || fail 'a bar or a summary, with no terminal'

# A closed pipe ends an endless run quietly, even where its signal is ignored.
for action in - ''; do
    # shellcheck disable=SC2064 # the action is meant to be expanded here
    (trap "$action" PIPE && yes $small 2>/dev/null | "$sudolp" -j2 2>"$err" | head -n 1 >"$out")
    prints $small_solution
    [ ! -s "$err" ] || fail 'a message about the closed pipe'
done

# interrupt FILE ARGUMENT...: runs sudolp on endless input until FILE has something, then signals.
# A shell's background jobs ignore SIGINT, so this sends SIGTERM, which takes the same path.
interrupt() {
    watched=$1 code=0
    shift
    last=$*
    : >"$out"
    yes $small 2>/dev/null | "$sudolp" "$@" >"$out" 2>"$err" &
    until [ -s "$watched" ]; do
        kill -0 $! || fail 'it ended before the signal'
        sleep 0.05
    done
    kill -TERM $!
    wait $! 2>/dev/null || code=$?
    [ $code -eq 143 ] || fail "exit status $code after SIGTERM"
}

for jobs in 1 3; do
    interrupt "$out" --format json --jobs $jobs
    awk -F '[:,]' '$4 != NR || !/"unique".*}$/ { exit 1 }' "$out" || fail 'a gap, or half a record'
done
interrupt "$out" count --all --format json --limit 1000000000 "$(printf '%081d' 0)"
[ "$(tail -c 2 "$out")" = '}' ] || fail 'the list of solutions was left open'
interrupt new.txt.0.tmp -o new.txt
warns 'new.txt was not written'
[ "$(echo new.txt*)" = 'new.txt*' ] || fail 'a part of the output was left'
