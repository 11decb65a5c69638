/* The reader, through the public API. */
#include "sudolp/sudolp.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define SMALL "..4.1......3.1.."
#define ROWS "..4.\n1...\n...3\n.1..\n"
#define BAND "1.......2..3...4......5...."
#define MARKS "123456789.2.4.6.8.1.3.5.7.9123456789.2.4.6.8.1.3.5.7.9123456789.2.4.6.8.1.3.5.7.9"
#define CLASSIC BAND BAND BAND
#define NO_CLUES "..........................."
#define ZEROS "000000000000000000000000000"
#define SOLVED "2341143242133124"
#define MATRIX "[[0,0,4,0],[1,0,0,0],[0,0,0,3],[0,1,0,0]]"

typedef struct {
    char bytes[1 << 16];
    size_t size;
} Buffer;

typedef struct {
    const char *rest;
    size_t step; /* bytes a read */
    bool fails;  /* in place of ending */
} Input;

static bool append(void *context, const char *bytes, size_t count) {
    Buffer *buffer = context;
    if (count >= sizeof buffer->bytes - buffer->size)
        return false;
    memcpy(buffer->bytes + buffer->size, bytes, count);
    buffer->size += count;
    buffer->bytes[buffer->size] = '\0';
    return true;
}

static bool read_input(void *context, char *bytes, size_t capacity, size_t *count) {
    Input *input = context;
    for (*count = 0; *count < capacity && *count < input->step && *input->rest != '\0'; ++*count)
        bytes[*count] = *input->rest++;
    return *count > 0 || !input->fails;
}

/* "LINE:PUZZLE[=SOLUTION] " or "LINE:MESSAGE ". */
static void describe(const sudolp_record *record, Buffer *buffer) {
    char text[320];
    (void)snprintf(text, sizeof text, "%u:%s", (unsigned)record->line, record->message);
    assert_true(append(buffer, text, strlen(text)));
    const sudolp_puzzle *puzzle = record->puzzle;
    if (puzzle != NULL)
        assert_false(sudolp_write_grid(puzzle, sudolp_puzzle_clues(puzzle), SUDOLP_STYLE_STANDARD,
                                       append, buffer));
    if (record->solution != NULL && append(buffer, "=", 1))
        assert_false(
            sudolp_write_grid(puzzle, record->solution, SUDOLP_STYLE_STANDARD, append, buffer));
    assert_true(append(buffer, " ", 1));
}

typedef struct {
    size_t side;
    const char *alphabet;
    bool answers;
} Settings;

/* However the bytes arrive, the records are the same. */
static void expect_with(Settings settings, const char *text, const char *records) {
    for (size_t step = 1; step < 100000; step *= 7) {
        Input input = {text, step, false};
        Buffer buffer = {"", 0};
        sudolp_reader *reader = NULL;
        const sudolp_record *record = NULL;
        assert_false(sudolp_reader_new(read_input, &input, &reader));
        if (settings.side != 0)
            assert_false(sudolp_reader_set_size(reader, settings.side));
        if (settings.alphabet != NULL)
            assert_false(sudolp_reader_set_alphabet(reader, settings.alphabet));
        sudolp_reader_expect_answers(reader, settings.answers);
        while (sudolp_reader_next(reader, &record) == SUDOLP_OK && record != NULL)
            describe(record, &buffer);
        sudolp_reader_free(reader);
        assert_string_equal(buffer.bytes, records);
    }
}

static void expect(const char *text, const char *records) {
    expect_with((Settings){0}, text, records);
}

static void reads_each_layout(void **state) {
    (void)state;
    expect("\xEF\xBB\xBF" CLASSIC "\r\n" CLASSIC "\r" CLASSIC,
           "1:" CLASSIC " 2:" CLASSIC " 3:" CLASSIC " ");
    expect("# note\n17 " CLASSIC " hard # remark\n", "2:" CLASSIC " ");
    expect(SMALL ":1:2341143242133124\n" SMALL ":0", "1:" SMALL "=2341143242133124 2:" SMALL " ");
    expect("Grid 01\n" ROWS "Grid 02\n" ROWS ROWS, "2:" SMALL " 7:" SMALL " 11:" SMALL " ");
    expect("..|4.\n1.|..\n--+--\n\n..|.3\n.1|..\n", "1:" SMALL " ");
    expect("0,0,4,0\n1, 0, 0, 0\n0 0 0 3\nx\t1\t_\t*", "1:" SMALL " ");
    expect("-1 -1 4 -1 1 -1 -1 -1 -1 -1 -1 3 -1 1 -1 -1", "1:" SMALL " ");
    expect("|     | 4   |\n| 1   |     |\n|     |   3 |\n|   1 |     |\n", "1:" SMALL " ");
    expect("..D.A......C.A..", "1:" SMALL " ");
    expect(MARKS MARKS MARKS MARKS MARKS MARKS MARKS MARKS MARKS,
           "1:" NO_CLUES NO_CLUES NO_CLUES " ");
    expect("0,0,4,0,1,0,0,0,0,0,0,3,0,1,0,0", "1:" SMALL " ");
    expect("1...............\n.2..............\n" SMALL,
           "1:1............... 2:.2.............. 3:" SMALL " ");
}

static void keeps_broken_puzzles_in_place(void **state) {
    (void)state;
    expect(CLASSIC "1\n" CLASSIC,
           "1:the line has 82 cells, which is not a square; a 9x9 puzzle has 81 2:" CLASSIC " ");
    expect("..4\n1...\n...3\n.1..\n" ROWS, "1:row 1 has 3 cells, expected 4 5:" SMALL " ");
    expect("..4.\n1...\n...3\n\n" ROWS, "1:the grid has 3 rows, expected 4 5:" SMALL " ");
    expect("..4.\n1.5.\n...3\n.1..\n", "1:r2c3 is 5, expected 1 to 4 or a blank ");
    expect("530070000600195000000000000" ZEROS ZEROS,
           "1:all but the first digits are 0, as when a spreadsheet has rounded the puzzle; if "
           "they are meant, write the blanks as dots ");
    expect(BAND BAND "@.......2..3...4......5....", "1:r7c1 is '@', expected 1 to 9 or a blank ");

    expect(SMALL "\n\x01\n" SMALL,
           "1:" SMALL " 2:binary data, not UTF-8 or UTF-16 text 3:" SMALL " ");
}

static void tells_labels_from_cells(void **state) {
    (void)state;
    expect("2\n1\n" ROWS "2026-01-15\n" ROWS "3.\n" ROWS, "3:" SMALL " 8:" SMALL " 13:" SMALL " ");
    expect("Puzzle #12: " CLASSIC "\n[1] " CLASSIC "\n7|" CLASSIC "|easy",
           "1:" CLASSIC " 2:" CLASSIC " 3:" CLASSIC " ");
    expect("123e4567-e89b-12d3-a456-426614174000\n" CLASSIC, "2:" CLASSIC " ");
    expect("a/b.txt:" SOLVED " multiple\na/b.txt:unsolvable", "1:" SOLVED " ");
    expect("--4-\n1---\n----\n-1--\n", "1:..4.1........1.. ");
    expect("----\n" ROWS "----\n", "2:" SMALL " ");
    expect(",,4,\n1,,,\n,,,3\n,1,,\n,,,\n,,4,\n1,,,\n,,,3\n,1,,\n", "1:" SMALL " 6:" SMALL " ");
    expect("first " BAND " easy\n" CLASSIC,
           "1:the line has too few cells for a puzzle; a 9x9 puzzle has 81 2:" CLASSIC " ");
    expect("..4.\n1...\n\n. . . 3\n. 12 . .\n", "1:r4c2 has more than one digit ");
}

static void joins_named_parts(void **state) {
    (void)state;
    expect("{\"solution\":\"" SOLVED "\",\"ids\":[1,2,3,4],\"grid\":" MATRIX "}",
           "1:" SMALL "=" SOLVED " ");
    expect("{\"puzzles\":[" MATRIX ",\n" MATRIX "],\"solutions\":[\"" SOLVED "\"]}",
           "1:" SMALL " 2:" SMALL " ");
    expect("{\"grid\":" MATRIX ",\"cages\":[[1,2]]}",
           "1:these regions or cages are in no form that is read; see docs/variants.md ");
    expect("{\"id\":1\n{\"grid\":" MATRIX "}",
           "2:the object before this line is not closed 2:" SMALL " ");
    expect("id,solution,puzzle\n1," SOLVED "," SMALL "\n2,,\n3,," SMALL,
           "2:" SMALL "=" SOLVED " 3:the puzzle's field has no cells 4:" SMALL " ");
    expect("<a><puzzle>" SMALL "</puzzle><solution>" SOLVED "</solution></a>",
           "1:" SMALL "=" SOLVED " ");
}

static void obeys_what_is_stated(void **state) {
    (void)state;
    expect_with((Settings){.alphabet = "WORD"}, "..d.\nW...\n...R\n.w..\n", "1:" SMALL " ");
    expect_with((Settings){.alphabet = "WORD"}, "..D.W......R.W..", "1:" SMALL " ");
    expect_with((Settings){.alphabet = "0-3"}, "..3.0......2.0..", "1:" SMALL " ");
    expect_with((Settings){.alphabet = "WORD"}, CLASSIC,
                "1:--alphabet does not fit a grid of side 9 ");
    expect_with((Settings){.side = 4}, CLASSIC "\n" SMALL,
                "1:the side is 9, but --size is 4 2:" SMALL " ");
    expect_with((Settings){.answers = true}, "unsolvable\na.txt:invalid\n" SOLVED " multiple",
                "1:unsolvable 2:invalid 3:" SOLVED " ");
    expect_with((Settings){.answers = true},
                "status,puzzle,solution\nunsolvable," SMALL ",\nunique," SMALL "," SOLVED,
                "2:unsolvable 3:" SOLVED "=" SOLVED " ");
}

static void limits_depth_but_not_the_length_of_markup(void **state) {
    (void)state;
    static char text[3 << 20];
    const char tail[] = MATRIX "]";
    memset(text, '[', 65);
    expect(text, "1:brackets are nested more than 64 deep ");
    for (size_t k = 0; k < 65; ++k)
        (void)snprintf(text + 3 * k, 4, "<a>");
    expect(text, "1:elements are nested more than 64 deep ");
    memset(text, ' ', sizeof text);
    text[0] = '[';
    memcpy(text + sizeof text - sizeof tail, tail, sizeof tail);
    expect(text, "1:" SMALL " ");
}

static void skips_an_overlong_line(void **state) {
    (void)state;
    static char text[3 << 20];
    const char tail[] = "\n" SMALL;
    memset(text, '1', sizeof text);
    memcpy(text + sizeof text - sizeof tail, tail, sizeof tail);
    expect(text, "1:the line is longer than 1048576 bytes 2:" SMALL " ");
}

/* The last read fails, so the first puzzle arrives only if the reader does not look that far. */
static void expect_at_once(const char *text) {
    Input input = {text, 1, true};
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    assert_false(sudolp_reader_new(read_input, &input, &reader));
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
    expect_at_once(ROWS "\n\n" SMALL); /* until the second empty line, regions may follow */
}

static void parses_exactly_one_puzzle(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = NULL;
    char message[64];
    assert_int_equal(sudolp_puzzle_parse("", &puzzle, NULL, 0), SUDOLP_ERROR_INPUT);
    assert_int_equal(sudolp_puzzle_parse(ROWS ROWS, &puzzle, message, sizeof message),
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
