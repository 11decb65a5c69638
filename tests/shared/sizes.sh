# Puzzles from 6x6 to 49x49 have their known solutions, and no others.
. tests/shared/lib.sh

for name in 6-secuso 8-mysudoku 12-secuso 16-janko 16-top44 25-clips 25-forum 36-metcalf 49-metcalf; do
    expect_passes "$corpus/sizes/$name.txt"
done
