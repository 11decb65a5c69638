# Files as people save them: each holds what its .puzzles and .candidates files say. Those in
# read-or-refuse/ may be refused instead, but never misread.
# shellcheck source=tests/shared/lib.sh
. "$(dirname "$0")/lib.sh"

# values KEY: the strings under a key in the last output.
values() {
    sed -n "s/.*\"$1\":\"\([^\"]*\)\".*/\1/p" "$scratch/out"
}

matched=0 refused=0
for file in "$shared"/layouts/read/* "$shared"/layouts/read-or-refuse/*; do
    case $file in *.puzzles | *.candidates) continue ;; esac
    code=0
    "$sudolp" convert --format json "$file" >"$scratch/out" 2>"$scratch/err" || code=$?
    case $file:$code:$(values puzzle) in
    */read-or-refuse/*:2:)
        [ -s "$scratch/err" ] || fail "$file is refused without a cause"
        refused=$((refused + 1))
        continue
        ;;
    esac
    [ "$(values puzzle)" = "$(cat "${file%.*}.puzzles")" ] || fail "$file: other puzzles"
    if [ -f "${file%.*}.candidates" ]; then
        [ "$(values candidates)" = "$(cat "${file%.*}.candidates")" ] || fail "$file: other marks"
    fi
    matched=$((matched + 1))
done
pass "$matched layouts read, $refused refused"
