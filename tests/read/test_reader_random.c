/* Seeded puzzles, written in seeded layouts and encodings, must be read back as they were. */
#include "base/numbers.h"
#include "support/capture.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PICK(random, array) ((array)[slp_random_below(random, LENGTH(array))])

enum {
    ROUNDS = 2000,
    PUZZLES = 3, /* in a file */
    LARGEST = 25
};

/* The text around a file, a puzzle and a row, and between rows and cells. */
typedef struct {
    const char *head, *before, *row_start, *between_cells, *row_end, *between_rows, *after, *tail;
    const char *blank; /* one that only this layout has, or NULL */
} Layout;

static const Layout LAYOUTS[] = {
    {"", "", "", "", "", "", "\n", "", NULL},
    {"# a list\n", "17 ", "", "", "", "", " hard # remark\n", "", NULL},
    {"id;puzzle;rating\n", "7;\"", "", "", "", "", "\";2,5\n", "", NULL},
    {"<opensudoku>\n", "<game data=\"", "", "", "", "", "\"/>\n", "</opensudoku>", NULL},
    {"", "{\"id\": 2026, \"puzzle\": \"", "", "", "", "", "\"}\n", "", NULL},
    {"", "Grid 01\n", "", "", "", "\n", "\n", "That is all.", NULL},
    {"", "", "", " ", "", "\n", "\n\n", "", NULL},
    {"", "2026-01-15\n", " ", "\t", "", "\n\n", "\n", "", NULL},
    {"", "+----+\n", "| ", " | ", " |", "\n", "\n+----+\n", "", " "},
    {"", "Monday\n", "", ",", "", "\n", "\n", "", ""},
    {"", "", "\"", "\";\"", "\"", "\n", "\n\n", "", ""},
    {"[\n", "[", "[\"", "\", \"", "\"]", ",\n", "],\n", "[]]", ""},
    {"", "grid = [", "[\n", ",\n", "\n]", ", ", "]\n", "", "None"},
    {"", "B = [", "", " ", "", "; ", "];\n", "", "-1"},
    {"<html>", "<table>", "<tr><td>", "</td><td>", "</td></tr>", "\n", "</table>", "", ""}};

typedef struct {
    size_t side;
    uint8_t clues[LARGEST * LARGEST];
} Grid;

typedef struct {
    const char *at;
    size_t size, step;
} Input;

static void put(Capture *text, const char *part) {
    assert_true(capture(text, part, strlen(part)));
}

/* Part of a valid grid. Its first row is full but for one cell, which settles the alphabet. */
static Grid draw_grid(Random *random, size_t rows, size_t columns) {
    Grid grid = {rows * columns, {0}};
    const size_t side = grid.side, shift = slp_random_below(random, side);
    const int density = draw(random, 3, 9);
    for (size_t cell = 0; cell < side * side; ++cell) {
        const size_t r = cell / side;
        const size_t digit = (cell + r % rows * columns + r / rows + shift) % side + 1;
        if (r == 0 ? digit != 2 : draw(random, 0, 9) < density)
            grid.clues[cell] = (uint8_t)digit;
    }
    return grid;
}

/* An empty alphabet is decimal numbers. */
static void put_grid(Capture *text, const Grid *grid, const Layout *layout, const char *alphabet,
                     const char *blank) {
    put(text, layout->before);
    for (size_t cell = 0; cell < grid->side * grid->side; ++cell) {
        const unsigned digit = grid->clues[cell];
        char symbol[8] = "";
        if (digit != 0 && alphabet[0] != '\0')
            symbol[0] = alphabet[digit - 1];
        else
            (void)snprintf(symbol, sizeof symbol, "%u", digit);
        if (cell > 0 && cell % grid->side == 0)
            put(text, layout->between_rows);
        put(text, cell % grid->side == 0 ? layout->row_start : layout->between_cells);
        put(text, digit != 0 ? symbol : blank);
        put(text, (cell + 1) % grid->side == 0 ? layout->row_end : "");
    }
    put(text, layout->after);
}

static void put_code(Capture *bytes, unsigned code, int encoding) {
    const char utf8[] = {(char)(0xE0 | code >> 12), (char)(0x80 | (code >> 6 & 0x3F)),
                         (char)(0x80 | (code & 0x3F))};
    const char utf16[] = {(char)(code & 0xFF), (char)(code >> 8), (char)(code & 0xFF)};
    if (encoding > 0)
        assert_true(capture(bytes, utf16 + encoding - 1, 2));
    else
        assert_true(code < 0x80 ? capture(bytes, utf16, 1) : capture(bytes, utf8, 3));
}

/* UTF-8 or either UTF-16, with any line end, and perhaps a byte-order mark and wide characters. */
static Capture save(Random *random, const char *text) {
    static const char *const ends[] = {"\n", "\r\n", "\r"};
    const char *end = PICK(random, ends);
    const int encoding = draw(random, 0, 2);
    const bool marked = draw(random, 0, 1) == 1, wide = marked && draw(random, 0, 2) == 0;
    Capture bytes = {0};
    if (marked)
        put_code(&bytes, 0xFEFF, encoding);
    for (; *text != '\0'; ++text) {
        const unsigned code = (unsigned char)*text;
        if (code == '\n')
            for (const char *at = end; *at != '\0'; ++at)
                put_code(&bytes, (unsigned char)*at, encoding);
        else
            put_code(&bytes, wide && code > ' ' ? code - '!' + 0xFF01 : code, encoding);
    }
    return bytes;
}

static bool read_input(void *context, char *bytes, size_t capacity, size_t *count) {
    Input *input = context;
    *count = slp_min_size(slp_min_size(capacity, input->step), input->size);
    memcpy(bytes, input->at, *count);
    input->at += *count;
    input->size -= *count;
    return true;
}

static void expect_grids(Random *random, const char *text, const Grid *grids) {
    const Capture bytes = save(random, text);
    Input input = {bytes.text, bytes.size, (size_t)draw(random, 1, 300)};
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    assert_ok(sudolp_reader_new(read_input, &input, &reader));
    for (const Grid *grid = grids; grid < grids + PUZZLES; ++grid) {
        assert_ok(sudolp_reader_next(reader, &record));
        if (record == NULL || record->puzzle == NULL ||
            sudolp_puzzle_side(record->puzzle) != grid->side ||
            memcmp(sudolp_puzzle_clues(record->puzzle), grid->clues, grid->side * grid->side) != 0)
            fail_msg("%s in\n%.700s", record != NULL ? record->message : "no record", text);
    }
    assert_ok(sudolp_reader_next(reader, &record));
    assert_null(record);
    sudolp_reader_free(reader);
    free(bytes.text);
}

static void reads_back_random_layouts(void **state) {
    (void)state;
    static const size_t boxes[][2] = {{2, 2}, {2, 3}, {3, 3}, {3, 3},
                                      {3, 3}, {3, 4}, {4, 4}, {5, 5}};
    static const char *const blanks[] = {".", "0", "-", "_", "*", "?", "x"};
    static const char *const alphabets[] = {"123456789ABCDEFGHIJKLMNOP",
                                            "123456789abcdefghijklmnop", "ABCDEFGHIJKLMNOP",
                                            "0123456789ABCDEF", ""};
    Random random = {4};
    for (int round = 0; round < ROUNDS; ++round) {
        const Layout *layout = &PICK(&random, LAYOUTS);
        const size_t *box = PICK(&random, boxes), side = box[0] * box[1];
        const char *alphabet = side > 9 ? PICK(&random, alphabets) : alphabets[0];
        const char *blank = PICK(&random, blanks);
        if (layout->blank != NULL && draw(&random, 0, 1) == 1)
            blank = layout->blank;
        if (alphabet[0] == '\0' ? layout->between_cells[0] == '\0'
                                : strlen(alphabet) < side || alphabet[0] == blank[0])
            alphabet = alphabets[0];
        Grid grids[PUZZLES];
        Capture text = {0};
        put(&text, layout->head);
        for (size_t k = 0; k < PUZZLES; ++k) {
            grids[k] = draw_grid(&random, box[0], box[1]);
            put_grid(&text, &grids[k], layout, alphabet, blank);
        }
        put(&text, layout->tail);
        expect_grids(&random, text.text, grids);
        free(text.text);
    }
}

/* Boxes with a few cells swapped between them. */
static void draw_regions(Random *random, sudolp_puzzle *puzzle, const size_t *box) {
    const size_t side = box[0] * box[1], cells = side * side;
    uint8_t regions[LARGEST * LARGEST] = {0};
    for (size_t cell = 0; cell < cells; ++cell)
        regions[cell] = (uint8_t)(cell / side / box[0] * box[0] + cell % side / box[1]);
    for (size_t k = 0; k < side; ++k) {
        const size_t a = slp_random_below(random, cells), b = slp_random_below(random, cells);
        const uint8_t kept = regions[a];
        regions[a] = regions[b];
        regions[b] = kept;
    }
    assert_ok(sudolp_puzzle_set_regions(puzzle, regions));
}

static void draw_cages(Random *random, sudolp_puzzle *puzzle) {
    const size_t side = sudolp_puzzle_side(puzzle);
    for (size_t cell = 0; cell + 3 <= side * side; cell += (size_t)draw(random, 3, 9)) {
        const size_t cells[] = {cell, cell + 1, cell + 2}, count = (size_t)draw(random, 1, 3);
        const size_t sum = count * (count + 1) / 2 + slp_random_below(random, side - count);
        assert_ok(sudolp_puzzle_add_cage(puzzle, count, cells, draw(random, 0, 4) > 0 ? sum : 0));
    }
}

static sudolp_puzzle *draw_variant(Random *random) {
    static const size_t boxes[][2] = {{2, 2}, {2, 3}, {3, 2}, {1, 7}, {2, 4},
                                      {3, 3}, {3, 3}, {4, 3}, {4, 4}, {5, 5}};
    const size_t *box = PICK(random, boxes);
    const Grid grid = draw_grid(random, box[0], box[1]);
    const bool empty = draw(random, 0, 4) == 0;
    sudolp_puzzle *puzzle = NULL;
    assert_ok(sudolp_puzzle_new(box[0], box[1], &puzzle));
    for (size_t cell = 0; !empty && cell < grid.side * grid.side; ++cell)
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, grid.clues[cell]));
    const unsigned barred = box[0] != box[1] ? SUDOLP_RULE_WINDOKU : 0;
    if (draw(random, 0, 1) == 1)
        assert_ok(sudolp_puzzle_add_rules(puzzle, (unsigned)draw(random, 0, 15) & ~barred));
    if (draw(random, 0, 1) == 1)
        draw_regions(random, puzzle, box);
    if (draw(random, 0, 1) == 1)
        draw_cages(random, puzzle);
    return puzzle;
}

static void put_on_a_line(Capture *text, const sudolp_puzzle *puzzle) {
    assert_ok(sudolp_write_variant(puzzle, capture, text));
    put(text, "; clues: ");
    assert_ok(
        sudolp_write_grid(puzzle, sudolp_puzzle_clues(puzzle), SUDOLP_STYLE_LINE, capture, text));
    put(text, "\n");
}

static void reads_back_random_variants(void **state) {
    (void)state;
    Random random = {6};
    for (int round = 0; round < ROUNDS / 5; ++round) {
        Capture text = {0}, written = {0}, read = {0};
        for (size_t k = 0; k < PUZZLES; ++k) {
            sudolp_puzzle *puzzle = draw_variant(&random);
            assert_ok(sudolp_write_puzzle(puzzle, capture, &written));
            const bool has_rules = sudolp_puzzle_rules(puzzle) != 0;
            if (has_rules && draw(&random, 0, 1) == 1)
                put_on_a_line(&text, puzzle);
            else
                assert_ok(sudolp_write_puzzle(puzzle, capture, &text));
            sudolp_puzzle_free(puzzle);
        }
        const Capture bytes = save(&random, text.text);
        Input input = {bytes.text, bytes.size, (size_t)draw(&random, 1, 300)};
        sudolp_reader *reader = NULL;
        const sudolp_record *record = NULL;
        assert_ok(sudolp_reader_new(read_input, &input, &reader));
        while (sudolp_reader_next(reader, &record) == SUDOLP_OK && record != NULL)
            if (record->puzzle != NULL)
                assert_ok(sudolp_write_puzzle(record->puzzle, capture, &read));
            else
                fail_msg("%u: %s in\n%s", (unsigned)record->line, record->message, text.text);
        assert_string_equal(read.text, written.text);
        sudolp_reader_free(reader);
        free(bytes.text);
        free(text.text);
        free(written.text);
        free(read.text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(reads_back_random_layouts),
                                       cmocka_unit_test(reads_back_random_variants)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
