# Published puzzles, as Sudoku Maker's links and as the text of ISS, have their known solutions and
# no others.
. tests/shared/lib.sh

published=$corpus/published
expect_passes "$published/sudokumaker.txt"
cp "$published/fpuzzles.iss" "$scratch/iss.txt"
cp "$published/fpuzzles.solution" "$scratch/iss.solution"
expect_passes "$scratch/iss.txt"
