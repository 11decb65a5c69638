/* The reader, through the public API. */
#include "support/reading.h"

#include <stdio.h>
#include <string.h>

#define BAND "1.......2..3...4......5...."
#define MARKS "123456789.2.4.6.8.1.3.5.7.9123456789.2.4.6.8.1.3.5.7.9123456789.2.4.6.8.1.3.5.7.9"
#define CLASSIC BAND BAND BAND
#define NO_CLUES "..........................."
#define ZEROS "000000000000000000000000000"
#define MATRIX "[[0,0,4,0],[1,0,0,0],[0,0,0,3],[0,1,0,0]]"

static void reads_each_layout(void **state) {
    (void)state;
    expect_read("\xEF\xBB\xBF" CLASSIC "\r\n" CLASSIC "\r" CLASSIC,
                "1:" CLASSIC " 2:" CLASSIC " 3:" CLASSIC " ");
    expect_read("# note\n17 " CLASSIC " hard # remark\n", "2:" CLASSIC "<17> ");
    expect_read(SMALL ":1:2341143242133124\n" SMALL ":0",
                "1:" SMALL "=2341143242133124 2:" SMALL " ");
    expect_read("Grid 01\n" SMALL_ROWS "Grid 02\n" SMALL_ROWS SMALL_ROWS,
                "2:" SMALL "<Grid 01> 7:" SMALL "<Grid 02> 11:" SMALL " ");
    expect_read("..|4.\n1.|..\n--+--\n\n..|.3\n.1|..\n", "1:" SMALL " ");
    expect_read("0,0,4,0\n1, 0, 0, 0\n0 0 0 3\nx\t1\t_\t*", "1:" SMALL " ");
    expect_read("-1 -1 4 -1 1 -1 -1 -1 -1 -1 -1 3 -1 1 -1 -1", "1:" SMALL " ");
    expect_read("|     | 4   |\n| 1   |     |\n|     |   3 |\n|   1 |     |\n", "1:" SMALL " ");
    expect_read("..D.A......C.A..", "1:" SMALL " ");
    expect_read(MARKS MARKS MARKS MARKS MARKS MARKS MARKS MARKS MARKS,
                "1:" NO_CLUES NO_CLUES NO_CLUES " ");
    expect_read("0,0,4,0,1,0,0,0,0,0,0,3,0,1,0,0", "1:" SMALL " ");
    expect_read("1...............\n.2..............\n" SMALL,
                "1:1............... 2:.2.............. 3:" SMALL " ");
}

static void keeps_broken_puzzles_in_place(void **state) {
    (void)state;
    expect_read(CLASSIC "1\n" CLASSIC,
                "1:the line has 82 cells, which is not a square; a 9x9 puzzle has 81 2:" CLASSIC
                " ");
    expect_read("..4\n1...\n...3\n.1..\n" SMALL_ROWS,
                "1:row 1 has 3 cells, expected 4 5:" SMALL " ");
    expect_read("..4.\n1...\n...3\n\n" SMALL_ROWS,
                "1:the grid has 3 rows, expected 4 5:" SMALL " ");
    expect_read("..4.\n1.5.\n...3\n.1..\n", "2:r2c3 is 5, expected 1 to 4 or a blank ");
    expect_read(
        "530070000600195000000000000" ZEROS ZEROS,
        "1:all but the first digits are 0, as when a spreadsheet has rounded the puzzle; if "
        "they are meant, write the blanks as dots ");
    expect_read(BAND BAND "@.......2..3...4......5....",
                "1:r7c1 is '@', expected 1 to 9 or a blank ");

    expect_read(SMALL "\n\x01\n" SMALL,
                "1:" SMALL " 2:binary data, not UTF-8 or UTF-16 text 3:" SMALL " ");
}

static void tells_labels_from_cells(void **state) {
    (void)state;
    expect_read("2\n1\n" SMALL_ROWS "2026-01-15\n" SMALL_ROWS "3.\n" SMALL_ROWS,
                "3:" SMALL "<1> 8:" SMALL "<2026-01-15> 13:" SMALL "<3.> ");
    expect_read("Puzzle #12: " CLASSIC "\n[1] " CLASSIC "\n7|" CLASSIC "|easy",
                "1:" CLASSIC "<Puzzle #12> 2:" CLASSIC "<1> 3:" CLASSIC "<7> ");
    expect_read("123e4567-e89b-12d3-a456-426614174000\n" CLASSIC, "2:" CLASSIC "<123e~> ");
    expect_read("a/b.txt:" SMALL_SOLVED " multiple\na/b.txt:unsolvable",
                "1:" SMALL_SOLVED "<a/b.txt> ");
    expect_read("--4-\n1---\n----\n-1--\n", "1:..4.1........1.. ");
    expect_read("----\n" SMALL_ROWS "----\n", "2:" SMALL " ");
    expect_read(",,4,\n1,,,\n,,,3\n,1,,\n,,,\n,,4,\n1,,,\n,,,3\n,1,,\n",
                "1:" SMALL " 6:" SMALL " ");
    expect_read("first " BAND " easy\n" CLASSIC,
                "1:the line has too few cells for a puzzle; a 9x9 puzzle has 81 2:" CLASSIC " ");
    expect_read("..4.\n1...\n\n. . . 3\n. 12 . .\n", "5:r4c2 has more than one digit ");
}

static void joins_named_parts(void **state) {
    (void)state;
    expect_read("{\"solution\":\"" SMALL_SOLVED "\",\"ids\":[1,2,3,4],\"grid\":" MATRIX "}",
                "1:" SMALL "=" SMALL_SOLVED " ");
    expect_read("{\"puzzles\":[" MATRIX ",\n" MATRIX "],\"solutions\":[\"" SMALL_SOLVED "\"]}",
                "1:" SMALL " 2:" SMALL " ");
    expect_read("{\"grid\":" MATRIX ",\"cages\":[[1,2]]}",
                "1:these regions or cages are in no form that is read; see docs/variants.md ");
    expect_read("{\"id\":1\n{\"grid\":" MATRIX "}", "1:the object is not closed 2:" SMALL " ");
    expect_read("id,solution,puzzle\n1," SMALL_SOLVED "," SMALL "\n2,,\n3,," SMALL,
                "2:" SMALL "=" SMALL_SOLVED "<1> 3:the puzzle's field has no cells 4:" SMALL
                "<3> ");
    expect_read("<a><puzzle>" SMALL "</puzzle><solution>" SMALL_SOLVED "</solution></a>",
                "1:" SMALL "=" SMALL_SOLVED " ");
}

static void obeys_what_is_stated(void **state) {
    (void)state;
    expect_read_with((ReaderSettings){.alphabet = "WORD"}, "..d.\nW...\n...R\n.w..\n",
                     "1:" SMALL " ");
    expect_read_with((ReaderSettings){.alphabet = "WORD"}, "..D.W......R.W..", "1:" SMALL " ");
    expect_read_with((ReaderSettings){.alphabet = "0-3"}, "..3.0......2.0..", "1:" SMALL " ");
    expect_read_with((ReaderSettings){.alphabet = "WORD"}, CLASSIC,
                     "1:--alphabet does not fit a grid of side 9 ");
    expect_read_with((ReaderSettings){.side = 4}, CLASSIC "\n" SMALL,
                     "1:the side is 9, but --size is 4 2:" SMALL " ");
    expect_read_with((ReaderSettings){.answers = true},
                     "unsolvable\na.txt:invalid\n" SMALL_SOLVED " multiple",
                     "1:unsolvable 2:invalid 3:" SMALL_SOLVED "<multiple> ");
    expect_read_with((ReaderSettings){.answers = true},
                     "status,puzzle,solution\nunsolvable," SMALL ",\nunique," SMALL
                     "," SMALL_SOLVED,
                     "2:unsolvable 3:" SMALL_SOLVED "=" SMALL_SOLVED " ");
}

static void limits_depth_but_not_the_length_of_markup(void **state) {
    (void)state;
    static char text[3 << 20];
    const char tail[] = MATRIX "]";
    memset(text, '[', 65);
    expect_read(text, "1:brackets are nested more than 64 deep ");
    for (size_t k = 0; k < 65; ++k)
        (void)snprintf(text + 3 * k, 4, "<a>");
    expect_read(text, "1:elements are nested more than 64 deep ");
    memset(text, ' ', sizeof text);
    text[0] = '[';
    memcpy(text + sizeof text - sizeof tail, tail, sizeof tail);
    expect_read(text, "1:" SMALL " ");
}

static void skips_an_overlong_line(void **state) {
    (void)state;
    static char text[3 << 20];
    const char tail[] = "\n" SMALL;
    memset(text, '1', sizeof text);
    memcpy(text + sizeof text - sizeof tail, tail, sizeof tail);
    expect_read(text, "1:the line is longer than 1048576 bytes 2:" SMALL " ");
}

/* The last read fails, so the first puzzle arrives only if the reader does not look that far. */
static void expect_at_once(const char *text) {
    Trickle input = {text, 1, true};
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    assert_false(sudolp_reader_new(read_trickle, &input, &reader));
    assert_false(sudolp_reader_next(reader, &record));
    assert_string_equal(input.rest, SMALL);
    assert_int_equal(sudolp_reader_next(reader, &record), SUDOLP_ERROR_INPUT);
    assert_null(record);
    sudolp_reader_free(reader);
}

static void reads_no_further_than_it_must(void **state) {
    (void)state;
    expect_at_once(CLASSIC "\n" SMALL);
    expect_at_once("rules: diagonal; clues: " CLASSIC "\n" SMALL);
    expect_at_once(SMALL_ROWS "\n\n" SMALL); /* until the second empty line, regions may follow */
}

static void parses_exactly_one_puzzle(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = NULL;
    char message[64];
    assert_int_equal(sudolp_puzzle_parse("", &puzzle, NULL, 0), SUDOLP_ERROR_INPUT);
    assert_int_equal(sudolp_puzzle_parse(SMALL_ROWS SMALL_ROWS, &puzzle, message, sizeof message),
                     SUDOLP_ERROR_INPUT);
    assert_string_equal(message, "more than one puzzle");
    assert_null(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_each_layout),
        cmocka_unit_test(keeps_broken_puzzles_in_place),
        cmocka_unit_test(tells_labels_from_cells),
        cmocka_unit_test(joins_named_parts),
        cmocka_unit_test(obeys_what_is_stated),
        cmocka_unit_test(limits_depth_but_not_the_length_of_markup),
        cmocka_unit_test(skips_an_overlong_line),

        cmocka_unit_test(reads_no_further_than_it_must),
        cmocka_unit_test(parses_exactly_one_puzzle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
