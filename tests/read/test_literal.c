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
        "row1 = [0,0,4,0]\nrow2 = [1,0,0,0]\nrow3 = [0,0,0,3]\nrow4 = [0,1,0,0]\n",
        "g.append([0,0,4,0])\ng.append([1,0,0,0])\ng.append([0,0,0,3])\ng.append([0,1,0,0])\n",
        "grid:\n- [0, 0, 4, 0]\n- [1, 0, 0, 0]\n- [0, 0, 0, 3]\n- [0, 1, 0, 0]\n",
        "# row col digit\n1 3 4\n2 1 1\n3 4 3\n4 2 1\n",
        "\\begin{NiceArray}{cccc}[hvlines]&&4&\\\\1&&&\\\\&&&3\\\\&1&&\\end{NiceArray}\n",
        "B = [0 1 0 0; 0 0 0 1; 4 0 0 0; 0 0 3 0]';\n",
        "B = reshape([" BY_COLUMNS "], 4, 4);\n",
        "m <- matrix(c(" BY_COLUMNS "), nrow = 4)\n",
        "m <- rbind(c(NA,NA,4,NA), c(1,NA,NA,NA), c(NA,NA,NA,3), c(NA,1,NA,NA))\n",
        "x = [|_,_,4,_|1,_,_,_|_,_,_,3|_,1,_,_|];\n",
        "puzzle = ('..4.1...'\n  '...3.1..')\n",
        "{puzzle: '" SMALL "',}\n",
        "% row, column, digit\nB = [1,3,4; 2,1,1; 3,4,3; 4,2,1];\n",
        "value,row,col\n4,0,2\n1,1,0\n3,2,3\n1,3,1\n",
        "board := [4][4]int{{0,0,4,0},{1,0,0,0},{0,0,0,3},{0,1,0,0}}\n",
        "problem(1, " ROWS ").\n",
        "structure(c(" BY_COLUMNS "), .Dim = c(4L, 4L))\n",
        "import sys\nk = int(i % 3)\nb = f(a[i // 3])\ng = " ROWS "\nk = (i // 3) * 3\n",
        "k = f(1, 2]\ng = " ROWS "\n",
        "# (row, col): value\ng = {(1, 3): 4, (2, 1): 1, (3, 4): 3, (4, 2): 1}\n",
        "set N := 1 2 3 4; param n := 4; param g := [1,3] 4 [2,*] 1 1 [*,4] 3 3 [*,*] 4 2 1;\n",
        ("\\begin{lpsudoku}[rows=4,columns=4]\\setcolumn{1}{{},{},1,{}}\\setrow{4}{,,4,}\n"
         "\\lpsudokucell{4}{2}{3}\\setcell{2}{1}{1}\\end{lpsudoku}\n"),
        "\\writepuzzle%\n{..4.}{1...}%\n{...3}{.1..}[easy]\n",
        "\\setrow{}{}{4}{}\n\\setrow{1}{}{}{}\n\n\\setrow{}{}{}{3}\n\\setrow{ }{1}{ }{ }\n",
        "\\begin{Sudoku}|2|3|*4|1|.|*1|4|3|2|.|4|2|1|*3|.|3|*1|2|4|.\\end{Sudoku}\n",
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

static void what_could_change_the_puzzle_is_noted(void **state) {
    (void)state;
    expect_read("g = " ROWS "\ng[0][0] = 2\n", "1:" SMALL "[~changes the puzzle~] ");
    expect_read("g = " ROWS "\nthermos = [[(0, 0), (0, 1)]]\n", "1:" SMALL "[~names a rule~] ");
    expect_read("\\begin{array}{cccc}\\x&&4&\\\\1&&&\\\\&&&3\\\\&1&&\\end{array}\n",
                "1:" SMALL "[~taken for a blank] ");
    expect_read("\\begin{array}{cccc}&&\\color{white}4&\\\\1&&&\\\\&&&3\\\\&1&&\\end{array}\n",
                "1:" SMALL "[~colours~] ");
    expect_read("Type: X\ng = " ROWS "\n", "2:" SMALL "~[~names a rule~] ");
}

static void a_fault_makes_one_message(void **state) {
    (void)state;
    expect_read("B = [1,3,4; 2,1,1; 3,4,3; 4,2,1\n", "1:a bracket is not closed ");
    expect_read("clues = [1,3,4; 2,1,1; 3,4,3; 4,2,1]\n", "1:~order is not stated~ ");
    expect_read("param g: 1 2 3 4 :=\n1 . 1 .\n2 . . . 1;\n", "2:expected a row's number~ ");
    expect_read("param g := [1,3,4] 1 [2,1,1] 1;\n", "1:~three indices~ ");
    expect_read("\\sudoku{a.sud}\n", "1:the puzzle is in the file 'a.sud'~ ");
    expect_read("\\begin{lpsudoku}\n\\setrow{9}{1,2}\n\\end{lpsudoku}\n",
                "2:the row has 2 cells~ ");
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_spelling_gives_the_puzzle),
                                       cmocka_unit_test(a_solution_joins_its_puzzle),
                                       cmocka_unit_test(what_could_change_the_puzzle_is_noted),
                                       cmocka_unit_test(a_fault_makes_one_message)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
