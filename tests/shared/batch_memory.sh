# A million one-line puzzles run in the memory of a hundred thousand, and under 20 MB.
# shellcheck shell=sh source=tests/shared/lib.sh
. tests/shared/lib.sh

# peak COUNT: the peak resident kilobytes, by GNU time, for that many 17-clue puzzles.
peak() {
    awk -v count="$1" '!/^#/ { list[size++] = $0 }
        END { for (k = 0; k < count; k++) print list[k % size] }' \
        "$corpus/classic/clue17.txt" >"$scratch/list.txt"
    env time -f %M -o "$scratch/peak" "$sudolp" --first --jobs 2 -o "$scratch/answers" \
        "$scratch/list.txt" || fail "the run on $1 puzzles failed"
    [ "$(wc -l <"$scratch/answers")" -eq "$1" ] || fail "expected $1 answers"
    cat "$scratch/peak"
}

less=$(peak 100000)
more=$(peak 1000000)
[ "$more" -lt 19500 ] || fail "a million puzzles took $more KiB"
[ "$more" -le $((less + 1024)) ] || fail "memory grew from $less KiB to $more KiB"
pass "$less KiB for 100,000 puzzles, $more KiB for 1,000,000"
