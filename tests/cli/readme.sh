# shellcheck shell=sh source=tests/cli/lib.sh
# The commands that the README and the reports' experiments show without their output.
. tests/cli/lib.sh

if is_iso_build; then
    echo 'The commands use directories, which the ISO C build cannot list: nothing was run.'
    exit 0
fi
mkdir build
ln -s "$sudolp" build/sudolp
cp -R "$root/puzzles" .

# try FILE CODE...: each line of the file must end with one of the codes, and print something.
try() {
    list=$1
    shift
    [ "$(wc -l <"$list")" -gt 5 ] || fail "too few commands were found for $list"
    while read -r last; do
        code=0
        PATH=$PWD/build:$PATH sh -c "$last" </dev/null >"$out" 2>"$err" || code=$?
        case " $* " in *" $code "*) ;; *) fail "exit status $code" ;; esac
        case $last in *' -o '*) ;; *) [ -s "$out" ] || fail 'no output' ;; esac
    done <"$list"
}

grep '^build/sudolp ' "$root/README.md" >readme
try readme 0
sed -n 's/^|.*| `\(sudolp .*\)` |$/\1/p' "$root/docs/experiments.md" >experiments
try experiments 0 4

sed -n '/^```text$/,/^```$/{/^```/!p;}' "$root/README.md" >typed
run 0 --format line - <typed
prints 534678912672195348198342567859761423426853791713924856961537284287419635345286179
