# shellcheck shell=sh source=tests/cli/lib.sh
# Each example in the manual's table of formats is the same puzzle.
. tests/cli/lib.sh

sed -n '/^## Formats/,/^## Notes/s/^| [^|]* | `\(.*\)` | .*/\1/p' "$root/docs/inputs.md" >examples
[ -s examples ] || fail 'the table has no example'
while IFS= read -r example; do
    printf '%s\n' "$example" | awk '{ gsub(/\\n/, "\n"); print }' >example
    run 0 convert --format line example
    prints $small
done <examples
