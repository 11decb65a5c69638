# shellcheck shell=sh source=tests/cli/lib.sh
# The man page and the completions must be what src/packaging/manuals/ makes of --help, which the program
# prints from its tables. They are kept in the source because a cross build cannot run the program.
# With SUDOLP_UPDATE_DOCS=1, those that differ are rewritten instead.
. tests/cli/lib.sh

run 0 --help
cp "$out" help
commands=$(awk '/^Commands:/ { inside = 1; next } !NF { inside = 0 } inside { print $1 }' help)
formats=$(awk '$1 == "--format" { gsub(/\|/, " ", $2); print $2; exit }' help)
for command in $commands; do
    taken=
    for format in $formats; do
        if "$sudolp" "$command" --format "$format" --version >/dev/null 2>&1; then
            taken=$taken${taken:+|}$format
        fi
    done
    echo "Formats: $command $taken"
    run 0 "$command" --help
    awk -v command="$command" '/^  --/ { print "Takes:", command, $1 }' "$out"
done >>help
run 0 --version
sed 's/^sudolp/Version:/' "$out" >>help

for pair in man:sudolp.1 bash:bash/sudolp zsh:zsh/_sudolp fish:fish/sudolp.fish; do
    kept=src/packaging/${pair#*:}
    awk -f "$root/src/packaging/manuals/help.awk" -f "$root/src/packaging/manuals/${pair%:*}.awk" help >made
    if [ "${SUDOLP_UPDATE_DOCS:-0}" = 1 ]; then
        cat made >"$root/$kept"
    fi
    diff "$root/$kept" made >"$out" ||
        fail "$kept is out of date. Run: SUDOLP_UPDATE_DOCS=1 sh tests/cli/manuals.sh $1"
done
