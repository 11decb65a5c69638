# shellcheck shell=sh source=tests/cli/lib.sh
# Wrong usage, and inputs and outputs that fail.
. tests/cli/lib.sh

run 0 --version
shows 'sudolp 1.'
run 0 --help
shows 'Examples:'
sed -n 's/^  \(--[a-z-]*\).*/\1/p' "$out" >options
while read -r option; do
    grep -qF -e "\`$option" "$root/docs/command-line.md" || fail "the manual lacks $option"
done <options

for wrong in --bogus --format=xml --box=9x9 --box=3 --max-guesses=-1 --time-limit=0 \
    --max-memory=1X --first=1 --all --jobs=0 --size=3 --size=65 --alphabet=1 --output=; do
    run 2 $wrong $small
    warns "${wrong%%=*}"
    prints ''
done
run 2 count --limit
warns '--limit needs'

echo $small >good.txt
: >empty.txt
printf 'PK\003\004\000\000\n\001\n' >binary.txt
echo 'Only a title' >words.txt
run 2 missing.txt empty.txt binary.txt words.txt good.txt
warns 'missing.txt: cannot open: '
warns 'empty.txt: no puzzle found: the input is empty'
warns 'binary.txt:1: invalid: binary data'
warns 'words.txt: no puzzle found'
prints binary.txt:invalid good.txt:$small_solution
run 2 --box 3x3 good.txt
warns '3x3 boxes do not fit a grid of side 4'

if [ -w /dev/full ]; then
    for argument in good.txt --help; do
        code=0
        "$sudolp" $argument >/dev/full 2>"$err" || code=$?
        [ $code -eq 2 ] || fail "exit status $code on a full disk"
        warns 'cannot write the output'
    done
else
    echo 'not tested: a full disk, since this system has no /dev/full'
fi

# shellcheck disable=SC3045
limited() { (ulimit -v 30000 && "$@"); }
if limited "$sudolp" --version >"$out" 2>"$err"; then
    printf '%0625d\n' 0 >large.txt
    limited run 4 --no-presolve --max-memory 64G large.txt
    warns 'out of memory'
else
    echo 'not tested: exhausted memory, since this build cannot start under ulimit -v'
fi

run 4 export --max-memory 1K $small
warns 'the memory limit was reached'
