# Every link of the README and the manual leads to a file, and to a heading if it names one. So does
# every page that the source names, and the README leads to every page.
# shellcheck shell=sh source=tests/cli/lib.sh
. tests/cli/lib.sh
cd "$root"

# prose PAGE: its lines outside code blocks.
prose() {
    awk '/^```/ { code = !code; next } !code' "$1"
}

# anchors PAGE: the name that each of its headings has in a link.
anchors() {
    prose "$1" | sed -n 's/^##* //p' | tr '[:upper:] ' '[:lower:]-' | tr -cd '[:alnum:]_\n-'
}

# targets PAGE: where its links lead, other than to the web.
targets() {
    prose "$1" | tr ']' '\n' | sed -n '/^(https*:/d; s/^(\([^ )]*\)).*/\1/p' | sort -u
}

for page in README.md puzzles/README.md docs/*.md; do
    for target in $(targets "$page"); do
        case $target in '#'*) file=$page ;; *) file=$(dirname "$page")/${target%%#*} ;; esac
        [ -e "$file" ] || echo "$page: $target: no such file"
        case $target in *'#'*)
            anchors "$file" | grep -qxF -e "${target#*#}" || echo "$page: $target: no such heading"
            ;;
        esac
    done
done >"$out" 2>"$err"

targets README.md >"$scratch/listed"
for page in docs/*.md; do
    grep -qxF "$page" "$scratch/listed" || echo "README.md has no link to $page"
done >>"$out"

grep -rhoE 'docs/[a-z-]+\.md' include src | sort -u | while read -r page; do
    [ -e "$page" ] || echo "the source names $page: no such file"
done >>"$out"

[ ! -s "$out" ] || fail 'dead links'
