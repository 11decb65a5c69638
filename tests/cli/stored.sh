# shellcheck shell=sh source=tests/cli/lib.sh
# Each stored format, as the program that defined it wrote it. These files are never edited.
. tests/cli/lib.sh
stored=$root/tests/cli/fixtures

for version in 2 3 4; do
    echo "save $version.game" >lines
    run 0 play "$stored/version-$version.game" <lines
    cmp -s "$stored/version-$version.game" "$version.game" || fail 'saved another game'
done
run 0 verify $small "$stored/version-1.vipr"
shows "verified unique $small_solution"
run 0 convert --format grid "$stored/version-1.variant"
cmp -s "$stored/version-1.variant" "$out" || fail 'another variant'
