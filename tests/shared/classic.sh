# Every puzzle of the classic 9x9 sets has its known solution, and no other.
. tests/shared/lib.sh

for name in clue17 euler96 hardest top1465; do
    expect_passes "$corpus/classic/$name.txt"
done
expect_passes "$corpus/classic/hardest.txt" --feedback guess
