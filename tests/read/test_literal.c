/* Programs' literals, triplets, AMPL and LaTeX. */
#include "support/reading.h"

#define ROWS "[[0,0,4,0],[1,0,0,0],[0,0,0,3],[0,1,0,0]]"
#define BY_COLUMNS "0,1,0,0, 0,0,0,1, 4,0,0,0, 0,0,3,0"

static void every_spelling_gives_the_puzzle(void **state) {
    static const char *const texts[] = {
        "grid = " ROWS "\n",
        "import numpy as np\nrows = [0, 1, 2, 3]\nb = np.array(" ROWS ", dtype=int)\nprint(b)\n",
        "int g[4][4] = {{0,0,4,0}, /* a */ {1,0,0,0},\n{0,0,0,3},{0,1,0,0},};\n",
        "[[0. 0. 4. 0.]\n [1. 0. 0. 0.]\n [0. 0. 0. 3.]\n [0. 1. 0. 0.]]\n",
        "[0 0 4 0]\n[1 0 0 0]\n[0 0 0 3]\n[0 1 0 0]\n",
        "B = [0 1 0 0; 0 0 0 1; 4 0 0 0; 0 0 3 0]';\n",
        "B = reshape([" BY_COLUMNS "], 4, 4);\n",
        "m <- matrix(c(" BY_COLUMNS "), nrow = 4)\n",
        "m <- rbind(c(NA,NA,4,NA), c(1,NA,NA,NA), c(NA,NA,NA,3), c(NA,1,NA,NA))\n",
        "x = [|_,_,4,_|1,_,_,_|_,_,_,3|_,1,_,_|];\n",
        "puzzle = ('..4.1...'\n  '...3.1..')\n",
        "{puzzle: '" SMALL "',}\n",
        "% row, column, digit\nB = [1,3,4; 2,1,1; 3,4,3; 4,2,1];\n",
        "value,row,col\n4,0,2\n1,1,0\n3,2,3\n1,3,1\n",
        "param g := 1 3 4  2 1 1  3 4 3  4 2 1;\n",
        "param g (tr): 1 2 3 4 :=\n1 . 1 . .\n2 . . . 1\n3 4 . . .\n4 . . 3 .;\n",
        "\\begin{array}{cccc}&&\\textbf{4}&\\\\1&&&~\\\\\\cline{1-2}&&&3\\\\&1&&\\end{array}\n",
        "\\begin{sudoku}\n| | |4| |.\n|1| | | |.\n| | | |3|.\n| |1| | |.\n\\end{sudoku}\n"};
    (void)state;
    for (size_t k = 0; k < sizeof texts / sizeof *texts; ++k)
        expect_read(texts[k], "~:" SMALL "~ ");
}

static void a_solution_joins_its_puzzle(void **state) {
    (void)state;
    expect_read("puzzle = " ROWS "\n\nsolution = '" SMALL_SOLVED "'\n",
                "1:" SMALL "=" SMALL_SOLVED " ");
}

static void a_fault_makes_one_message(void **state) {
    (void)state;
    expect_read("B = [1,3,4; 2,1,1; 3,4,3; 4,2,1\n", "1:a bracket is not closed ");
    expect_read("clues = [1,3,4; 2,1,1; 3,4,3; 4,2,1]\n", "1:~order is not stated~ ");
    expect_read("param g: 1 2 3 4 :=\n1 . 1 .\n2 . . . 1;\n", "2:expected a row's number~ ");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_spelling_gives_the_puzzle),
                                       cmocka_unit_test(a_solution_joins_its_puzzle),
                                       cmocka_unit_test(a_fault_makes_one_message)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
