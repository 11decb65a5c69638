/* Puzzles that are written as rows of text. */
#include "support/reading.h"

#include <stdio.h>
#include <string.h>

#define RULE "+-----+-----+\n"
#define SPACED RULE "|     | 4   |\n| 1   |     |\n" RULE "|     |   3 |\n|   1 |     |\n" RULE
#define DOTTED RULE "| . . | 4 . |\n| 1 . | . . |\n" RULE "| . . | . 3 |\n| . 1 | . . |\n" RULE
#define THIN "+-+-+-+-+-+-+\n"
#define EMPTY_ROW "..4.1........1.."
#define SIX ".2.45......2...14....2...31....56..."

static void reads_rows_however_they_are_spaced(void **state) {
    (void)state;
    expect_read(SMALL_ROWS SMALL_ROWS "\n" SMALL_ROWS, "1:" SMALL " 5:" SMALL " 10:" SMALL " ");
    expect_read("0 0  4 0\n1 0  0 0\n\n0 0  0 3\n0 1  0 0\n", "1:" SMALL " ");
    expect_read("..|4.\n1.|..\n--+--\n..|.3\n.1|..\n", "1:" SMALL " ");
    expect_read("..4. # top\n1...\n# half\n...3   last but one\n.1..\n", "1:" SMALL " ");
    expect_read("Row 1: ..4.\nRow 2: 1...\nRow 3: ...3\nRow 4: .1..\n", "1:" SMALL " ");
    expect_read("23 23 4 1\n1 4 23 23\n24 2 1 3\n34 1 2 4\n", "1:..4114...213.124 ");
}

static void reads_other_marks_for_blanks(void **state) {
    (void)state;
    expect_read("##4#\n1###\n###3\n#1##\n", "1:" SMALL " ");
    expect_read("####\n##4#\n####\n#123\n", "1:......4......123 ");
    expect_read("# # 4 2\n# # # #\n# # # #\n# # # #\n", "1:..42............ ");
    expect_read("# # 1\n# 1 2 3 #\n" SMALL_ROWS, "3:" SMALL " ");
    expect_read("o o 4 o\n1 o o o\no o o 3\no 1 o o\n", "1:" SMALL " ");
    expect_read("--4-\n1---\n----\n-1--\n", "1:" EMPTY_ROW " ");
    expect_read("--4-\n1---\n----\n---3\n-1--\n", "1:" SMALL " ");
    expect_read("####\n" SMALL_ROWS "####\n", "2:" SMALL " ");
    expect_read("..4.\n1.@@\n...3\n.1..\n", "2:r2c3 is '@', expected 1 to 4 or a blank ");
}

static void reads_spaces_as_blanks_within_a_frame(void **state) {
    (void)state;
    expect_read(SPACED SPACED, "2:" SMALL " 9:" SMALL " ");
    expect_read("    | 4\n1   |\n----+----\n    |   3\n  1 |\n", "1:" SMALL " ");
    expect_read("|  |4 |\n|1 |  |\n|  |  |\n| 1|  |\n", "1:" EMPTY_ROW " ");
    expect_read("| | | | |\n|-|-|-|-|\n| | |4| |\n|1| | | |\n| | | | |\n| |1| | |\n",
                "3:" EMPTY_ROW " ");
    expect_read(RULE "|     | 4   |\n| 1   |     |\n" RULE "|   1 |     |\n" RULE,
                "2:the grid has 3 rows, expected 4 ");
}

static void tells_spacing_from_blanks(void **state) {
    (void)state;
    expect_read("    | 4\n1   |\n----+----\n    |   3\n  1 |\n\n"
                "    | 4\n1   |\n----+----\n    |   3\n  1 |\n",
                "1:" SMALL " 7:" SMALL " ");
    expect_read("        4   \n  1         \n           3\n     1      \n", "1:" SMALL " ");
    expect_read("| 4 |   | 2 | 3 |\n|   | 4 |   |\n|   | 2 | 3 | 4 |\n| 3 | 4 |   |   |\n",
                "2:row 2 has ~, expected 4 ");
}

static void reads_two_digit_cells(void **state) {
    (void)state;
    static const char *const firsts[] = {" 1 . . . 2 . . . 3 . . .10111213",
                                         " 1 # # # 2 # # # 3 # # #10111213",
                                         "1 # # # 2 # # # 3 # # # 10 11 12 13"};
    for (size_t k = 0; k < sizeof firsts / sizeof *firsts; ++k) {
        char text[640];
        size_t size = (size_t)snprintf(text, sizeof text, "%s\n", firsts[k]);
        for (size_t cell = 16; cell < 256; ++cell)
            size += (size_t)snprintf(text + size, sizeof text - size, " %c%s", k == 0 ? '.' : '#',
                                     cell % 16 == 15 ? "\n" : "");
        expect_read(text, "1:1...2...3...ABCD................~ ");
    }
}

static void drops_labels_and_text_beside_the_frame(void **state) {
    (void)state;
    expect_read("  1 2 3 4\nA . . 4 .\nB 1 . . .\nC . . . 3\nD . 1 . .\n", "2:" SMALL " ");
    expect_read("1 ..4.\n2 1...\n3 ...3\n4 .1..\n" SMALL_ROWS, "1:" SMALL " 5:" SMALL " ");
    expect_read(
        "    1 2   3 4\nA |     | 4   |\nB | 1   |     |\nC |     |   3 |\nD |   1 |     |\n",
        "2:" SMALL " ");
    expect_read("+--+--+  v1.2\n|..|4.|  q - Quit\n|1.|..| 2\n|..|.3|\n|.1|..|\n+--+--+\n",
                "2:" SMALL " ");
    expect_read("+--+--+\n|..|4.| 5\n|1.|..|\n|..|.3|\n|.1|..|\n+--+--+\n",
                "2:" SMALL "[line 2: '5' beside the grid was skipped] ");
}

static void uses_or_names_what_a_frame_shows(void **state) {
    (void)state;
    expect_read(".2|.4|5.\n..|..|.2\n..|.1|4.\n--+--+--\n..|.2|..\n.3|1.|..\n.5|6.|..\n",
                "1:" SIX "{box: 3x2~} ");
    expect_read(".2.|45.\n...|..2\n...|14.\n---+---\n...|2..\n.31|...\n.56|...\n",
                "1:" SIX "[line 1: the frame shows boxes of 3x3, which were not used] ");
    expect_read("|. . 4|.|\n|1|. .|.|\n|.|. .|3|\n|.|1 . .|\n",
                "1:" SMALL "[line 1: the frame is irregular~] ");
    expect_read(".2 .4 5.\n.. .. .2\n.. .1 4.\n\n.. .2 ..\n.3 1. ..\n.5 6. ..\n",
                "1:" SIX "{box: 3x2~} ");
    expect_read(".2.45.\n.....2\n...14.\n\n...2..\n.31...\n.56...\n", "1:" SIX " ");
    expect_read("|.|2|.|4|5|.|\n" THIN "|.|.|.|.|.|2|\n" THIN "|.|.|.|1|4|.|\n+=+=+=+=+=+=+\n"
                "|.|.|.|2|.|.|\n" THIN "|.|3|1|.|.|.|\n" THIN "|.|5|6|.|.|.|\n",
                "1:" SIX "{box: 3x2~} ");
    expect_read("\\begin{array}{cc|cc|cc}&2&&4&5&\\\\&&&&&2\\\\&&&1&4&\\\\\\hline\n"
                "&&&2&&\\\\&3&1&&&\\\\&5&6&&&\\end{array}\n",
                "1:" SIX "{box: 3x2~} ");
    expect_read("+-------------------+-------------------+   Level: hard\n"
                "| . . | 4 . |\n| 1 . | . . |\n| . . | . 3 |\n| . 1 | . . |\n",
                "2:" SMALL " ");
}

static void joins_solutions_and_regions(void **state) {
    (void)state;
    expect_read(DOTTED "\n2341\n1432\n4213\n3124\n", "2:" SMALL "=" SMALL_SOLVED " ");
    expect_read(".2.45.\n.....2\n...14.\n...2..\n.31...\n.56...\nbox: 3x2\nclues: none\n",
                "1:" SIX " 8:~{box: 3x2~} ");
    expect_read(SMALL_ROWS "\nAAAB\nCABB\nCCDB\nCDDD\n", "1:" SMALL "{regions:~} ");
}

static void gives_one_message_at_the_fault(void **state) {
    (void)state;
    expect_read("..4.\n1...\n...7\n.1..\n", "3:r3c4 is 7, expected 1 to 4 or a blank ");
    expect_read("..4\n1...\n...3\n.1..\n" SMALL_ROWS,
                "1:row 1 has 3 cells, expected 4 5:" SMALL " ");
    expect_read("..4.\n1...\n...3\n\n" SMALL_ROWS,
                "1:the grid has 3 rows, expected 4 5:" SMALL " ");
    expect_read(RULE "| . . | 4 . |\n| 1 . | . . |\n" RULE "| . 1 | . . |\n" RULE DOTTED,
                "2:the grid has 3 rows, expected 4 8:" SMALL " ");
    expect_read(SMALL_ROWS ".1..\n", "1:the grid has 5 rows, expected 4 ");
    expect_read("0,0,4,0,2,3,4,1\n1,0,0,0,1,4,3,2\n0,0,0,3,4,2,1,3\n0,1,0,0,3,1,2,4\n",
                "1:the grid has 4 rows, expected 8; if two stand side by side~ ");
    expect_read("..4. 2341\n1... 1432\n...3 4213\n.1.. 3124\n",
                "1:the grids stand side by side; put one below another ");
}

/* A square of small digits that no row or column repeats, or else of ones. It lasts until the next
 * call. */
static const char *square(size_t side, size_t box, const char *blank, char separator) {
    static char text[(size_t)81 * 81 * 2 + 1];
    size_t size = 0;
    for (size_t r = 0; r < side; ++r)
        for (size_t c = 0; c < side; ++c) {
            const size_t digit = box == 0 ? 1 : (r % box * box + r / box + c) % side + 1;
            if (box == 0 || digit <= box)
                text[size++] = (char)('0' + digit);
            else
                size += (size_t)snprintf(text + size, sizeof text - size, "%s", blank);
            text[size++] = (char)(c + 1 < side ? separator : '\n');
        }
    text[size] = '\0';
    return text;
}

static void takes_a_square_of_small_digits_for_one_grid(void **state) {
    (void)state;
    expect_read(square(16, 4, ".", ' '), "1:1234............~ ");
    expect_read(square(36, 6, "", ','), "1:~ ");
    expect_read(square(64, 8, "0", ' '), "1:~ ");
    expect_read(square(65, 0, "", ' '), "1:the side is 65, and the limit is 64 ");
    expect_read(square(79, 9, "", '\t'), "1:the side is 79, and the limit is 64 ");
}

static void refuses_a_samurai_by_name(void **state) {
    (void)state;
    static const char *const bands[] = {"1.......9   1.......9", "1.......9...1.......9",
                                        "      1.......9"};
    char text[512];
    size_t size = 0;
    for (const char *band = "0012100"; *band != '\0'; ++band)
        for (size_t r = 0; r < 3; ++r)
            size += (size_t)snprintf(text + size, sizeof text - size, "%s\n", bands[*band - '0']);
    expect_read(text, "1:grids that overlap, as in a Samurai Sudoku, are not supported ");
    for (size = 0; size < (size_t)21 * 21; ++size)
        text[size] = "1.2..3.4."[size % 9];
    text[size] = '\0';
    expect_read(text, "1:grids that overlap, as in a Samurai Sudoku, are not supported ");
}

static void refuses_a_grid_above_the_largest_side_once(void **state) {
    (void)state;
    static char text[(size_t)81 * 81 * 3 + sizeof SMALL_ROWS];
    size_t size = 0;
    for (size_t cell = 0; cell < (size_t)81 * 81; ++cell)
        size += (size_t)snprintf(text + size, sizeof text - size, "%zu%c",
                                 cell % 2 * ((cell + cell / 81) % 81 + 1),
                                 cell % 81 == 80 ? '\n' : ' ');
    memcpy(text + size, SMALL_ROWS, sizeof SMALL_ROWS);
    expect_read(text, "1:the side is 81, and the limit is 64 82:" SMALL " ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_rows_however_they_are_spaced),
        cmocka_unit_test(reads_other_marks_for_blanks),
        cmocka_unit_test(reads_spaces_as_blanks_within_a_frame),
        cmocka_unit_test(tells_spacing_from_blanks),
        cmocka_unit_test(reads_two_digit_cells),
        cmocka_unit_test(drops_labels_and_text_beside_the_frame),
        cmocka_unit_test(uses_or_names_what_a_frame_shows),
        cmocka_unit_test(joins_solutions_and_regions),
        cmocka_unit_test(gives_one_message_at_the_fault),
        cmocka_unit_test(takes_a_square_of_small_digits_for_one_grid),
        cmocka_unit_test(refuses_a_samurai_by_name),
        cmocka_unit_test(refuses_a_grid_above_the_largest_side_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
