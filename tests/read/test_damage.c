/* Seeded puzzles are written in each family of format, with one slip: a dropped cell or row, a
 * misspelt key or rule, or a stray line. Each result must be the same puzzle, a note or a refusal.
 *
 * A slip that leaves a sound file of another puzzle cannot be seen, and is not made: a changed
 * digit, or a cage or a clue dropped whole from a list of them. */
#include "base/numbers.h"
#include "support/capture.h"
#include "support/reading.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define PICK(random, array) ((array)[slp_random_below(random, LENGTH(array))])

enum {
    ROUNDS = 40, /* of each layout and slip */
    MOST_PUZZLES = 3,
    LARGEST = 16
};

typedef enum {
    NO_SLIP,
    DROPPED_CELL,
    DROPPED_ROW,
    MISSPELT_WORD,
    STRAY_LINE,
    SLIPS
} Slip;

/* In a cell, @d is its digit, @a that as a letter from b, and @k its number in a killer string. In
 * a row's start, @n is its number. `stack` and `band` part the boxes, if they are not NULL. */
typedef struct {
    const char *clue, *blank, *between_cells, *row_start, *row_end, *between_rows, *stack, *band;
} Style;

static const Style LINE = {"@d", ".", "", "", "", "", NULL, NULL};
static const Style ZEROS = {"@d", "0", "", "", "", "", NULL, NULL};
static const Style PACKED = {"@d", "0", "", "", "", "\n", NULL, NULL};
static const Style SPACED = {"@d", ".", " ", "", "", "\n", NULL, NULL};
static const Style FRAMED = {"@d", ".", " ", " ", "", "\n", " | ", "\n-------+-------+------\n"};
static const Style BARRED = {"@d", " ", " | ", "| ", " |", "\n", NULL, NULL};
static const Style SHEET = {"@d", "", ",", "", "", "\n", NULL, NULL};
static const Style OFFSET = {"@d", "", ",", ",", "", "\n", NULL, NULL};
static const Style TABS = {"@d", "0", "\t", "", "", "\n", NULL, NULL};
static const Style COLUMNS = {"@d", "0", ",", "", "", ",", NULL, NULL};
static const Style NESTED = {"@d", "0", ", ", "  [", "]", ",\n", NULL, NULL};
static const Style STRINGS = {"@d", ".", "", "\"", "\"", ",\n", NULL, NULL};
static const Style OBJECTS = {
    "{\"`value`\":@d}", "{\"`value`\":null}", ",", "[", "]", ",\n", NULL, NULL};
static const Style BRACED = {"@d", "0", ", ", "  {", "}", ",\n", NULL, NULL};
static const Style MATLAB = {"@d", "0", " ", "  ", "", ";\n", NULL, NULL};
static const Style FLAT = {"@d", "NA", ", ", "  ", "", ",\n", NULL, NULL};
static const Style MINIZINC = {"@d", "_", ", ", " ", "", "|\n", NULL, NULL};
static const Style LABELLED = {"@d", ".", " ", "@n  ", "", "\n", NULL, NULL};
static const Style TABULAR = {"@d", " ", " & ", "", " \\\\ \\hline", "\n", NULL, NULL};
static const Style TEX_BARS = {"@d", " ", "|", "|", "|.", "\n", NULL, NULL};
static const Style TABLE = {"<td>@d</td>", "<td></td>", "", "<tr>", "</tr>", "\n", NULL, NULL};
static const Style INPUTS = {
    "<td><input `value`=\"@d\">", "<td><input>", "", "<tr>", "", "\n", NULL, NULL};
static const Style OPENSUDOKU = {"@d|-|0|", "0|-|1|", "", "", "", "", NULL, NULL};
static const Style KSUDOKU = {"@a", "_", "", "", "", "", NULL, NULL};
static const Style KILLER = {"@k:", "@k:", "", "", "", "", NULL, NULL};

/* A word between backticks may be misspelt. In the style, @g is the clues, @G the same by
 * columns, @s the solution and @j the regions; @k is the cages as a killer string, and @c as
 * statements. @r is a rule, @b the box turned on its side, @t the clues as triplets, and @z as Solo
 * writes them. */
typedef struct {
    const char *head, *body, *between, *tail; /* a file has one puzzle if `between` is NULL */
    const Style *style;
    size_t side; /* 0 for any */
} Layout;

static const Layout LAYOUTS[] = {
    {"", "@g\n", "", "", &LINE, 9},
    {"", "@g\n", "", "", &LINE, 16},
    {"# a list\n", "17 @g hard\n", "", "", &ZEROS, 9},
    {"", "@g:@s\n", "", "", &LINE, 9},
    {"", "@g @j\n", "", "", &LINE, 9},
    {"", "Grid 01\n@g\n", "", "", &PACKED, 0},
    {"", "@g\n", "\n", "", &SPACED, 0},
    {"", "@g\n", "\n", "", &FRAMED, 9},
    {"", "@g\n", "\n", "", &BARRED, 0},
    {"", "@g\n\n`Solution`:\n@s\n", "\n", "", &SPACED, 9},
    {"", "@g\n\n@j\n", "\n\n", "", &SPACED, 9},
    {"", "[`Puzzle`]\n@g\n", NULL, "", &PACKED, 9},

    {"`rules`: @r\n", "@g\n", "", "", &LINE, 9},
    {"`box`: @b\n", "@g\n", "\n", "", &SPACED, 6},
    {"", "`rules`: @r; `clues`: @g\n", "", "", &LINE, 0},
    {"", "`rules`: @r\n@c`clues`:\n@g\n", "\n", "", &SPACED, 0},
    {"", "`regions`:\n@j\n`clues`:\n@g\n", "\n", "", &SPACED, 0},
    {"", "`box`: @b\n`rules`: @r\n`clues`:\n@g\n", "\n", "", &PACKED, 6},
    {"", "@c`clues`: `none`\n", "\n", "", &LINE, 9},
    {"", "3x3::k:@k\n", "", "", &KILLER, 9},

    {"", "@g\n", "\n", "", &SHEET, 0},
    {",,,,,,,,,\n", "@g\n", NULL, "", &OFFSET, 9},
    {"", "@g\n", "\n", "", &TABS, 0},
    {"", "@g\n", "", "", &COLUMNS, 9},
    {"`id`,`puzzle`,`solution`\n", "7,@g,@s\n", "", "", &ZEROS, 9},
    {"`puzzle`;`rules`;`regions`\n", "@g;@r;@j\n", "", "", &LINE, 9},
    {"`puzzle`,`box`\n", "@g,@b\n", "", "", &LINE, 6},

    {"", "{\"id\": 7, \"`puzzle`\": \"@g\", \"`solution`\": \"@s\"}\n", "", "", &LINE, 0},
    {"[\n", "{\"`rules`\": [\"@r\"],\n \"`grid`\": [\n@g]}", ",\n", "\n]\n", &NESTED, 0},
    {"[\n", "{\"`board`\": [\n@g],\n \"`regions`\": [\n@j]}", ",\n", "\n]\n", &NESTED, 0},
    {"", "{\"`puzzle`\": [@g], \"@r\": true}\n", "", "", &STRINGS, 9},
    {"", "{\"`box`\": \"@b\", \"`puzzle`\": \"@g\"}\n", "", "", &LINE, 6},
    {"{\"`variant`\": \"@r\", \"`puzzles`\": [\n", "\"@g\"", ",\n", "\n]}\n", &ZEROS, 9},
    {"", "[@g]\n", NULL, "", &OBJECTS, 9},

    {"import numpy as np\n", "`grid` = np.array([\n@g])\n", "\n", "", &NESTED, 0},
    {"", "int `board`[9][9] = {\n@g\n};\n", "\n", "", &BRACED, 9},
    {"", "B = [\n@g];\n", "", "", &MATLAB, 0},
    {"", "p <- `matrix`(c(\n@g\n), `nrow` = 9, `byrow` = TRUE)\n", "", "", &FLAT, 9},
    {"", "`start` = [|@g|];\n", NULL, "", &MINIZINC, 0},
    {"", "`param` given: 1 2 3 4 5 6 7 8 9 :=\n@g\n;\n", NULL, "", &LABELLED, 9},
    {"", "% `row`, `column`, `digit`\nB = [@t];\n", NULL, "", &LINE, 9},
    {"", "\\begin{`tabular`}{|*{9}{c|}}\n@g\n\\end{tabular}\n", "\n", "", &TABULAR, 9},
    {"", "\\begin{`sudoku`}\n@g\n\\end{sudoku}\n", "\n", "", &TEX_BARS, 9},

    {"<html>\n", "<`table`>\n@g\n</table>\n", "", "</html>\n", &TABLE, 0},
    {"<html>\n", "<table>\n@g\n</table>\n", "", "</html>\n", &INPUTS, 9},
    {"<opensudoku>\n", "<`game` `data`=\"@g\"/>\n", "", "</opensudoku>\n", &ZEROS, 9},
    {"<opensudoku>\n", "<game data=\"`version`: 1&#10;@g\"/>\n", "", "</opensudoku>\n", &OPENSUDOKU,
     9},
    {"<?xml version=\"1.0\"?>\n<list>\n", "<item `rules`=\"@r\">\n<`puzzle`>@g</puzzle>\n</item>\n",
     "", "</list>\n", &LINE, 9},
    {"<ksudoku><game><puzzle>\n",
     "<graph `order`=\"9\" `type`=\"sudoku\" specific-type=\"`Plain`\"/>\n<`values`>@G</values>\n",
     NULL, "</puzzle></game></ksudoku>\n", &KSUDOKU, 9},

    {"", "https://example.org/play?`board`=@g\n", "", "", &ZEROS, 9},
    {"", "3x3:@z\n", "", "", &LINE, 9}};

static const struct {
    unsigned rule;
    const char *word;
} RULES[] = {{SUDOLP_RULE_DIAGONAL, "diagonal"},
             {SUDOLP_RULE_ANTI_KNIGHT, "anti-knight"},
             {SUDOLP_RULE_ANTI_KING, "anti-king"}};

/* Each row of a box is a cage. */
typedef struct {
    size_t rows, columns, side; /* of a box, and of the grid */
    size_t rule;                /* of RULES */
    uint8_t clues[LARGEST * LARGEST], solution[LARGEST * LARGEST], regions[LARGEST * LARGEST];
} Sample;

typedef struct {
    const Layout *layout;
    const Sample *sample;
    Random *random;
    Slip slip;
    size_t chances, chosen; /* the slip is made at the chosen one of its chances */
    Capture text;
} Scribe;

static Sample draw_sample(Random *random, size_t side, size_t rule) {
    Sample sample = {.rows = side == 16 ? 4 : side == 9 ? 3 : 2, .side = side, .rule = rule};
    const size_t rows = sample.rows, columns = sample.columns = side / rows;
    const size_t shift = slp_random_below(random, side);
    for (size_t cell = 0; cell < side * side; ++cell) {
        const size_t r = cell / side, c = cell % side;
        const size_t digit = (c + r % rows * columns + r / rows + shift) % side + 1;
        const bool given = digit == side || (digit > 1 && draw(random, 0, 9) < 4);
        sample.solution[cell] = (uint8_t)digit;
        sample.clues[cell] = (uint8_t)(given ? digit : 0);
        sample.regions[cell] = (uint8_t)(r / rows * rows + c / columns + 1);
    }
    sample.regions[columns - 1] = 2; /* two boxes trade a cell */
    sample.regions[(rows - 1) * side + columns] = 1;
    return sample;
}

static size_t cage_sum(const Sample *sample, size_t cage) {
    size_t sum = 0;
    for (size_t k = 0; k < sample->columns; ++k)
        sum += sample->solution[cage * sample->columns + k];
    return sum;
}

static bool slips(Scribe *scribe, Slip slip) {
    return slip == scribe->slip && scribe->chances++ == scribe->chosen;
}

static void put_bytes(Scribe *scribe, const char *bytes, size_t count) {
    assert_true(capture(&scribe->text, bytes, count));
}

static void put_number(Scribe *scribe, size_t number) {
    char digits[24];
    put_bytes(scribe, digits, (size_t)snprintf(digits, sizeof digits, "%u", (unsigned)number));
}

/* A letter is lost, doubled, or swapped with the next. */
static void put_word(Scribe *scribe, const char *word, size_t size) {
    const size_t place =
        slips(scribe, MISSPELT_WORD) ? slp_random_below(scribe->random, size) : size;
    put_bytes(scribe, word, place);
    if (place == size)
        return;
    const size_t kind = slp_random_below(scribe->random, place + 1 < size ? 3 : 2);
    const char wrong[] = {word[place + (kind == 2)], word[place]};
    const size_t rest = place + 1 + (kind == 2);
    put_bytes(scribe, wrong, kind == 0 ? 0 : 2);
    put_bytes(scribe, word + rest, size - rest);
}

/* A stray line is some text, or the line before once more. */
static void put_line_end(Scribe *scribe) {
    static const char *const strays[] = {
        "continued overleaf\n", "Page 2\n", "42\n", "1 2 3 4 5\n", "-----\n", "\n", "x\n",
        "TODO: check\n"};
    size_t start = scribe->text.size;
    put_bytes(scribe, "\n", 1);
    if (!slips(scribe, STRAY_LINE))
        return;
    while (start > 0 && scribe->text.text[start - 1] != '\n')
        --start;
    char again[4096];
    (void)snprintf(again, sizeof again, "%s", scribe->text.text + start);
    const char *line = draw(scribe->random, 0, 3) == 0 ? again : PICK(scribe->random, strays);
    put_bytes(scribe, line, strlen(line));
}

/* Writes up to the next @, which it returns, or the end. */
static const char *put_plain(Scribe *scribe, const char *text) {
    for (; *text != '\0' && *text != '@'; ++text) {
        if (*text == '`') {
            const size_t size = strcspn(text + 1, "`");
            put_word(scribe, text + 1, size);
            text += size + 1;
        } else if (*text == '\n') {
            put_line_end(scribe);
        } else {
            put_bytes(scribe, text, 1);
        }
    }
    return text;
}

static void put_cell(Scribe *scribe, const char *text, size_t cell, size_t digit) {
    const size_t cage = cell / scribe->sample->columns;
    const bool packed = scribe->layout->style->between_cells[0] == '\0';
    for (; *(text = put_plain(scribe, text)) != '\0'; text += 2)
        if (text[1] == 'n')
            put_number(scribe, cell / scribe->sample->side + 1);
        else if (text[1] == 'k')
            put_number(scribe, cage_sum(scribe->sample, cage) * 256 + cage);
        else if (text[1] == 'a' || packed)
            put_bytes(scribe, (text[1] == 'a' ? "abcdefghijklmnopq" : "0123456789ABCDEFG") + digit,
                      1);
        else
            put_number(scribe, digit);
}

static void put_row(Scribe *scribe, const uint8_t *grid, size_t first) {
    const Style *style = scribe->layout->style;
    size_t written = 0;
    put_cell(scribe, style->row_start, first, 0);
    for (size_t cell = first; cell < first + scribe->sample->side; ++cell) {
        if (slips(scribe, DROPPED_CELL))
            continue;
        const bool stack = style->stack != NULL && cell % scribe->sample->columns == 0;
        if (written++ > 0)
            (void)put_plain(scribe, stack ? style->stack : style->between_cells);
        put_cell(scribe, grid[cell] != 0 ? style->clue : style->blank, cell, grid[cell]);
    }
    (void)put_plain(scribe, style->row_end);
}

static void put_grid(Scribe *scribe, const uint8_t *grid) {
    const Style *style = scribe->layout->style;
    for (size_t row = 0, written = 0; row < scribe->sample->side; ++row) {
        if (slips(scribe, DROPPED_ROW))
            continue;
        const bool band = style->band != NULL && row % scribe->sample->rows == 0;
        if (written++ > 0)
            (void)put_plain(scribe, band ? style->band : style->between_rows);
        put_row(scribe, grid, row * scribe->sample->side);
    }
}

static void put_columns(Scribe *scribe) {
    const size_t side = scribe->sample->side;
    uint8_t turned[LARGEST * LARGEST] = {0};
    for (size_t cell = 0; cell < side * side; ++cell)
        turned[cell] = scribe->sample->clues[cell % side * side + cell / side];
    put_grid(scribe, turned);
}

/* The cages of the first row. */
static void put_cages(Scribe *scribe) {
    const Sample *sample = scribe->sample;
    for (size_t column = 0; column < sample->side; ++column) {
        if (column % sample->columns == 0) {
            (void)put_plain(scribe, "`cage`: ");
            put_number(scribe, cage_sum(sample, column / sample->columns));
        }
        (void)put_plain(scribe, " r1c");
        put_number(scribe, column + 1);
        (void)put_plain(scribe, (column + 1) % sample->columns == 0 ? "\n" : "");
    }
}

static void put_triplets(Scribe *scribe) {
    const size_t side = scribe->sample->side;
    for (size_t cell = 0, written = 0; cell < side * side; ++cell) {
        const size_t parts[] = {cell / side + 1, cell % side + 1, scribe->sample->clues[cell]};
        for (size_t k = 0; k < LENGTH(parts) && parts[2] != 0; ++k) {
            (void)put_plain(scribe, k > 0 ? " " : written++ > 0 ? ";\n" : "");
            if (!slips(scribe, DROPPED_CELL))
                put_number(scribe, parts[k]);
        }
    }
}

/* A letter is a run of blanks, and an underscore parts two clues. */
static void put_solo(Scribe *scribe) {
    const size_t cells = scribe->sample->side * scribe->sample->side;
    size_t run = 0, written = 0;
    for (size_t cell = 0; cell <= cells; ++cell) {
        if (cell < cells && slips(scribe, DROPPED_CELL))
            continue;
        if (cell < cells && scribe->sample->clues[cell] == 0) {
            ++run;
            continue;
        }
        put_bytes(scribe, &"_abcdefghijklmnopqrstuvwxyz"[run],
                  run > 0 || (cell < cells && written > 0));
        if (cell < cells)
            put_number(scribe, scribe->sample->clues[cell]);
        run = 0;
        ++written;
    }
}

static void put(Scribe *scribe, const char *text) {
    const Sample *sample = scribe->sample;
    for (; *(text = put_plain(scribe, text)) != '\0'; text += 2) {
        if (text[1] == 'r')
            put_word(scribe, RULES[sample->rule].word, strlen(RULES[sample->rule].word));
        else if (text[1] == 'b')
            (void)put_plain(scribe, "3x2");
        else if (text[1] == 'c')
            put_cages(scribe);
        else if (text[1] == 'G')
            put_columns(scribe);
        else if (text[1] == 't')
            put_triplets(scribe);
        else if (text[1] == 'z')
            put_solo(scribe);
        else
            put_grid(scribe, text[1] == 's'   ? sample->solution
                             : text[1] == 'j' ? sample->regions
                                              : sample->clues);
    }
}

static void put_file(Scribe *scribe, const Sample *samples, size_t count) {
    scribe->text.size = scribe->chances = 0;
    scribe->sample = samples;
    put(scribe, scribe->layout->head);
    for (size_t k = 0; k < count; ++k) {
        scribe->sample = &samples[k];
        put(scribe, k > 0 ? scribe->layout->between : "");
        put(scribe, scribe->layout->body);
    }
    put(scribe, scribe->layout->tail);
}

static bool writes(const Layout *layout, const char *mark) {
    return strstr(layout->head, mark) != NULL || strstr(layout->body, mark) != NULL;
}

static char *describe(const sudolp_puzzle *puzzle, const uint8_t *solution) {
    Capture text = {0};
    const uint8_t *const grids[] = {sudolp_puzzle_clues(puzzle), solution};
    assert_ok(sudolp_write_variant(puzzle, capture, &text));
    for (size_t k = 0; k < LENGTH(grids) && grids[k] != NULL; ++k)
        assert_ok(sudolp_write_grid(puzzle, grids[k], SUDOLP_STYLE_STANDARD, capture, &text));
    return text.text;
}

/* As much of the sample as the layout shows, made without the reader. */
static char *describe_meant(const Layout *layout, const Sample *sample) {
    const size_t cells = sample->side * sample->side, width = sample->columns;
    const size_t caged = writes(layout, "@k") ? cells : writes(layout, "@c") ? sample->side : 0;
    const size_t rows = writes(layout, "@b") ? width : sample->rows;
    const bool clued = !writes(layout, "@k") && !writes(layout, "`none`");
    sudolp_puzzle *puzzle = NULL;
    uint8_t regions[LARGEST * LARGEST];
    assert_ok(sudolp_puzzle_new(rows, sample->side / rows, &puzzle));
    for (size_t cell = 0; cell < cells; ++cell) {
        assert_ok(sudolp_puzzle_set_clue(puzzle, cell, clued ? sample->clues[cell] : 0));
        regions[cell] = (uint8_t)(sample->regions[cell] - 1);
    }
    if (writes(layout, "@r"))
        assert_ok(sudolp_puzzle_add_rules(puzzle, RULES[sample->rule].rule));
    if (writes(layout, "@j"))
        assert_ok(sudolp_puzzle_set_regions(puzzle, regions));
    for (size_t first = 0; first < caged; first += width) {
        const size_t cage[] = {first, first + 1, first + 2, first + 3};
        assert_ok(sudolp_puzzle_add_cage(puzzle, width, cage, cage_sum(sample, first / width)));
    }
    char *text = describe(puzzle, writes(layout, "@s") ? sample->solution : NULL);
    sudolp_puzzle_free(puzzle);
    return text;
}

/* What is wrong with the reading of a file, or NULL. A line that is written twice may give its
 * puzzle twice. A puzzle may lose its solution to the next record, if that has a note. A file
 * without a record is refused by the program. */
static const char *judge(const char *text, bool damaged, char *const *meant, size_t count) {
    Trickle source = {text, SIZE_MAX, false};
    sudolp_reader *reader = NULL;
    const sudolp_record *record = NULL;
    size_t records = 0, warnings = 0, misread = 0;
    unsigned found = 0;
    bool lost_solution = false;
    assert_ok(sudolp_reader_new(read_trickle, &source, &reader));
    for (; sudolp_reader_next(reader, &record) == SUDOLP_OK && record != NULL; ++records) {
        if (record->puzzle == NULL || record->notes[0] != '\0') {
            ++warnings;
            misread -= lost_solution;
            lost_solution = false;
            continue;
        }
        char *read = describe(record->puzzle, record->solution);
        unsigned matches = 0;
        lost_solution = false;
        for (size_t k = 0; k < count; ++k) {
            matches |= strcmp(read, meant[k]) == 0 ? 1U << k : 0;
            lost_solution |= strncmp(read, meant[k], strlen(read)) == 0;
        }
        lost_solution &= matches == 0;
        misread += matches == 0;
        found |= matches;
        free(read);
    }
    sudolp_reader_free(reader);
    if (misread > 0)
        return "another puzzle was read, with no note";
    if (!damaged && (warnings > 0 || records != count))
        return "a sound file was not read as it stands";
    return records > 0 && warnings == 0 && found + 1 != 1U << count ? "a puzzle was lost" : NULL;
}

static bool survives(Random *random, const Layout *layout, Slip slip) {
    static const size_t sides[] = {4, 6, 9, 9, 9, 16};
    const size_t side = layout->side != 0 ? layout->side : PICK(random, sides);
    const size_t count = layout->between != NULL ? (size_t)draw(random, 1, MOST_PUZZLES) : 1;
    const size_t rule = slp_random_below(random, LENGTH(RULES));
    Sample samples[MOST_PUZZLES];
    char *meant[MOST_PUZZLES];
    for (size_t k = 0; k < MOST_PUZZLES; ++k) {
        samples[k] = draw_sample(random, side, rule);
        meant[k] = describe_meant(layout, &samples[k]);
    }
    Scribe scribe = {.layout = layout, .random = random, .slip = slip, .chosen = SIZE_MAX};
    put_file(&scribe, samples, count);
    const bool damaged = scribe.chances > 0;
    if (damaged) {
        scribe.chosen = slp_random_below(random, scribe.chances);
        put_file(&scribe, samples, count);
    }
    const char *fault = judge(scribe.text.text, damaged, meant, count);
    if (fault != NULL)
        (void)fprintf(stderr, "=== layout %u, slip %d: %s\n%s", (unsigned)(layout - LAYOUTS),
                      (int)slip, fault, scribe.text.text);
    for (size_t k = 0; k < MOST_PUZZLES; ++k)
        free(meant[k]);
    free(scribe.text.text);
    return fault == NULL;
}

/* Prints the first failing file of each layout. */
static void try_layouts(Slip slip) {
    size_t failures = 0;
    for (size_t k = 0; k < LENGTH(LAYOUTS); ++k) {
        Random random = {k * SLIPS + (size_t)slip};
        int round = 0;
        while (round < ROUNDS && survives(&random, &LAYOUTS[k], slip))
            ++round;
        failures += round < ROUNDS;
    }
    assert_int_equal(failures, 0);
}

static void reads_sound_files_without_a_note(void **state) {
    (void)state;
    try_layouts(NO_SLIP);
}

static void notices_a_dropped_cell(void **state) {
    (void)state;
    try_layouts(DROPPED_CELL);
}

static void notices_a_dropped_row(void **state) {
    (void)state;
    try_layouts(DROPPED_ROW);
}

static void notices_a_misspelt_word(void **state) {
    (void)state;
    try_layouts(MISSPELT_WORD);
}

static void notices_a_stray_line(void **state) {
    (void)state;
    try_layouts(STRAY_LINE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_sound_files_without_a_note),
        cmocka_unit_test(notices_a_dropped_cell), cmocka_unit_test(notices_a_dropped_row),
        cmocka_unit_test(notices_a_misspelt_word), cmocka_unit_test(notices_a_stray_line)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
