# shellcheck shell=sh source=tests/cli/lib.sh
# Runs every ```console block of README.md and docs/*.md, and compares what the commands print.
#
# A line `$ command` is followed by its output and errors. A line `...` stands for any lines. The
# commands of one page share a directory that holds a copy of puzzles/, and `$?` carries over.
# With SUDOLP_UPDATE_DOCS=1, outputs that differ are rewritten instead.
. tests/cli/lib.sh

if is_iso_build; then
    echo 'not tested: the manual, whose examples use directories'
    exit 0
fi

mkdir "$scratch/bin"
ln -s "$sudolp" "$scratch/bin/sudolp"
PATH=$scratch/bin:$PATH
shown=$scratch/shown fresh=$scratch/fresh commands=0 failures=0

# fit LOOSE: if the output fits the lines shown, prints them as the output has them. With LOOSE 1,
# numbers and spacing may differ, which lets an update keep each `...` in its place.
fit() {
    awk -v loose="$1" '
        function key(line) {
            if (loose) { gsub(/[0-9][0-9.]*/, "0", line); gsub(/ +/, "", line) }
            return line ""
        }
        FILENAME == ARGV[1] { want[++wants] = $0; next }
        { have[++haves] = $0 }
        END {
            for (w = h = 1; h <= haves;) {
                if (w <= wants && want[w] == "...") { gap = w++; resume = h }
                else if (w <= wants && key(want[w]) == key(have[h])) found[w++] = h++
                else if (gap) { w = gap + 1; h = ++resume }
                else exit 1
            }
            while (w <= wants && want[w] == "...") w++
            if (w <= wants) exit 1
            for (w = 1; w <= wants; w++) print (want[w] == "..." ? "..." : have[found[w]])
        }' "$shown" "$out"
}

# Runs the pending command, and writes its output as the page should show it.
settle() {
    [ -n "$command" ] || return 0
    commands=$((commands + 1)) previous=$code code=0
    sh -c "(exit $previous); $command" </dev/null >"$out" 2>&1 || code=$?
    if [ "$code" -gt 4 ]; then # no status of sudolp's, so never an output to record
        printf 'FAILED: %s: %s: exit status %s\n' "$page" "$command" "$code" >&2
        exit 1
    elif ! fit 0; then
        fit 1 || awk 1 "$out"
        if [ "${SUDOLP_UPDATE_DOCS:-0}" = 1 ]; then
            printf 'updated %s: %s\n' "$page" "$command" >&2
        else
            failures=$((failures + 1))
            printf 'FAILED: %s: %s\n' "$page" "$command" >&2
            diff "$shown" "$out" >&2 || true
        fi
    fi
    command=
}

# Copies a page from standard input to standard output, with the outputs that are true now.
replay() {
    inside=false command='' code=0
    while IFS= read -r line || [ -n "$line" ]; do
        case $inside:$line in
        'false:```console') inside=true ;;
        'true:```')
            settle
            inside=false
            ;;
        'true:$ '*)
            settle
            command=${line#??}
            : >"$shown"
            ;;
        true:*)
            case $command in
            '') echo "FAILED: $page: output before any command: $line" >&2 && exit 1 ;;
            *\\) command=${command%?}$line ;;
            *) printf '%s\n' "$line" >>"$shown" && continue ;;
            esac
            ;;
        esac
        printf '%s\n' "$line"
    done
    if $inside; then
        echo "FAILED: $page: a console block is not closed" >&2
        exit 1
    fi
}

for path in "$root/README.md" "$root"/docs/*.md; do
    page=${path#"$root"/}
    mkdir -p "$scratch/work/$page"
    cd "$scratch/work/$page"
    cp -R "$root/puzzles" .
    replay <"$path" >"$fresh"
    if [ "${SUDOLP_UPDATE_DOCS:-0}" = 1 ] && ! cmp -s "$fresh" "$path"; then
        cat "$fresh" >"$path"
    fi
done

echo "$commands commands run, $failures failed"
[ "$commands" -gt 0 ] && [ "$failures" -eq 0 ]
