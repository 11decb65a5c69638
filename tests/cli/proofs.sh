# shellcheck shell=sh source=tests/cli/lib.sh
# prove and verify: streams, files, batches and exit codes.
. tests/cli/lib.sh

# Stored certificates of format 1. They must verify in every release, so never write them again.
stored=$root/tests/fixtures/proofs
for pair in unique:unique killer:unique mechanisms:unique unsolvable:unsolvable branches:unsolvable; do
    run 0 verify "$stored/${pair%:*}.txt" "$stored/${pair%:*}.vipr"
    shows "verified ${pair#*:}"
done

run 0 prove $small -o small.vipr
prints $small_solution
warns unique
run 0 prove $small
cmp -s "$out" small.vipr || fail 'standard output must hold the certificate alone'
warns $small_solution
run 0 verify $small - <small.vipr
prints "verified unique $small_solution"
run 0 verify --format json $small small.vipr
shows "\"solution\":\"$small_solution\""
shows '"certificate":"small.vipr","verified":true}'

run 1 prove $clash -o clash.vipr
prints unsolvable
run 0 verify $clash clash.vipr
prints 'verified unsolvable'

run 3 prove $two -o none.vipr
[ "$(sort -u "$out" | grep -c '^[1-4]\{16\}$')" -eq 2 ] || fail 'expected two solutions'
run 3 prove --format json $two -o none.vipr
shows '"other_solution":"'
run 4 prove --max-memory 1K "$root/puzzles/inkala.txt" -o none.vipr
run 2 prove $small $clash -o none.vipr
warns --output-dir
[ "$(ls -A)" = "$(printf 'clash.vipr\nsmall.vipr')" ] || fail 'a file was left behind'

run 1 verify $two small.vipr
prints rejected
warns 'small.vipr: line '
head -n 200 small.vipr >cut.vipr
run 2 verify $small cut.vipr
warns 'the file ends'
run 2 verify $small missing.vipr
run 2 verify small.vipr
run 2 verify $small $small small.vipr
run 2 verify $small small.vipr -o small.vipr
warns 'will not overwrite'

# The ISO C build cannot make a directory, and knows one only by its slash.
mkdir proofs
printf '%s\n' $small $two $clash $small >list.txt
run 1 prove --jobs 3 list.txt --output-dir proofs
[ "$(wc -l <"$out")" -eq 4 ] || fail 'expected a line for each puzzle'
shows ' multiple'
[ "$(ls -A proofs)" = "$(printf 'list-%s.vipr\n' 1 3 4)" ] || fail 'expected three certificates'
run 2 verify --jobs 3 list.txt proofs/
prints "verified unique $small_solution" invalid 'verified unsolvable' \
    "verified unique $small_solution"
cp small.vipr proofs/list-2.vipr
run 1 verify list.txt proofs/
run 2 verify $small proofs/
run 2 verify list.txt proofs/ -o proofs/list-1.vipr
warns 'will not overwrite'
is_iso_build && exit 0

run 0 prove --format csv "$root/puzzles" --output-dir all
shows all/generated/killer-1.vipr
run 0 verify "$root/puzzles" all
shows 'killer.txt:verified unique '
cp list.txt list.sdm
run 2 prove list.txt list.sdm --output-dir twice
warns 'will not overwrite'
