/* Every kind of rule is drawn well-formed and within the picture. */
#include "draw/variant.h"
#include "puzzle/rules/table.h"
#include "support/capture.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>

/* ---- Reading a picture back ---- */

typedef struct {
    char name[8];
    double x, y, scale; /* from the element's units to the picture's */
} Element;

typedef struct {
    double width, height;
    Element open[8];
    size_t depth;
} Reading;

/* The value of an attribute of the tag that `tag` is in, or NULL. */
static const char *attribute(const char *tag, const char *key) {
    for (; *tag != '>'; ++tag)
        if (*tag == ' ' && strncmp(tag + 1, key, strlen(key)) == 0 && tag[strlen(key) + 1] == '=')
            return tag + strlen(key) + 3;
    return NULL;
}

static double number(const char *tag, const char *key) {
    return attribute(tag, key) != NULL ? strtod(attribute(tag, key), NULL) : 0;
}

static void assert_inside(const Reading *reading, double x, double y, double across, double down) {
    const Element *in = &reading->open[reading->depth];
    assert_true(in->x + (x - across) * in->scale >= 0 && in->y + (y - down) * in->scale >= 0);
    assert_true(in->x + (x + across) * in->scale <= reading->width);
    assert_true(in->y + (y + down) * in->scale <= reading->height);
}

static void check_path(const Reading *reading, const char *tag) {
    const double half = number(tag, "stroke-width") / 2;
    double at[2] = {0, 0};
    for (const char *next = attribute(tag, "d"); *next != '"';) {
        const char command = *next++;
        assert_non_null(strchr("MLlHhvz", command));
        for (size_t axis = 0; axis < 2; ++axis) {
            if (strchr(axis == 0 ? "MLlHh" : "MLlv", command) == NULL)
                continue;
            char *end = NULL;
            at[axis] = (islower(command) ? at[axis] : 0) + strtod(next, &end);
            assert_true(end > next);
            next = end;
        }
        assert_inside(reading, at[0], at[1], half, half);
    }
}

/* A letter is taken to be 0.55 of its size wide. */
static void check_text(const Reading *reading, const char *tag) {
    const double size = number(tag, "font-size");
    double width = 0;
    for (const char *at = strchr(tag, '>') + 1; strncmp(at, "</text>", 7) != 0; ++at) {
        width += *at != '<' ? 0.55 * size : 0;
        at = *at == '<' ? strchr(at, '>') : *at == '&' ? strchr(at, ';') : at;
    }
    assert_true(width > 0);
    const char *anchor = attribute(tag, "text-anchor");
    const double shift = anchor == NULL ? 0 : anchor[0] == 's' ? width / 2 : -width / 2;
    assert_inside(reading, number(tag, "x") + shift, number(tag, "y") - size * 0.3, width / 2,
                  size / 2);
}

static void check_element(Reading *reading, const char *tag) {
    Element *element = &reading->open[reading->depth];
    if (strcmp(element->name, "path") == 0) {
        check_path(reading, tag);
    } else if (strcmp(element->name, "text") == 0) {
        check_text(reading, tag);
    } else if (strcmp(element->name, "circle") == 0) {
        const double reach = number(tag, "r") + number(tag, "stroke-width") / 2;
        assert_inside(reading, number(tag, "cx"), number(tag, "cy"), reach, reach);
    } else if (strcmp(element->name, "rect") == 0) {
        const double across = number(tag, "width") / 2, down = number(tag, "height") / 2;
        assert_inside(reading, number(tag, "x") + across, number(tag, "y") + down, across, down);
    } else if (strcmp(element->name, "g") == 0) {
        char *end = NULL;
        element->x += element->scale * strtod(strchr(tag, '(') + 1, &end);
        element->y += element->scale * strtod(end, &end);
        element->scale *= strncmp(end, ") scale(", 8) == 0 ? strtod(end + 8, NULL) : 1;
    }
}

static void assert_sound(const char *text) {
    Reading reading = {.open = {{"", 0, 0, 1}}};
    char *end = NULL;
    reading.width = strtod(attribute(text, "viewBox") + strlen("0 0 "), &end);
    reading.height = strtod(end, NULL);
    for (const char *tag = text; tag != NULL; tag = strchr(tag + 1, '<')) {
        const size_t length = strcspn(tag + 1, "<>");
        size_t quotes = 0;
        for (size_t k = 1; k <= length; ++k)
            quotes += tag[k] == '"';
        assert_true(tag[length + 1] == '>' && quotes % 2 == 0);
        if (tag[1] == '/') {
            assert_true(reading.depth > 0 &&
                        strlen(reading.open[reading.depth].name) == length - 1);
            assert_memory_equal(reading.open[reading.depth--].name, tag + 2, length - 1);
            continue;
        }
        assert_true(++reading.depth < LENGTH(reading.open));
        Element *element = &reading.open[reading.depth];
        *element = element[-1];
        (void)snprintf(element->name, sizeof element->name, "%.*s", (int)strcspn(tag + 1, " >"),
                       tag + 1);
        check_element(&reading, tag);
        reading.depth -= tag[length] == '/';
    }
    assert_int_equal(reading.depth, 0);
}

/* The picture of a puzzle, once it and the sheet are found sound. */
static char *checked_picture(const sudolp_puzzle *puzzle) {
    Capture picture = {0}, sheet = {0};
    const sudolp_puzzle *const puzzles[] = {puzzle, puzzle};
    assert_ok(sudolp_write_grid(puzzle, sudolp_puzzle_clues(puzzle), SUDOLP_STYLE_SVG, capture,
                                &picture));
    assert_ok(sudolp_write_sheet(LENGTH(puzzles), puzzles, capture, &sheet));
    assert_sound(picture.text);
    assert_sound(sheet.text);
    free(sheet.text);
    return picture.text;
}

/* ---- A rule of any kind ---- */

static bool add(sudolp_puzzle *puzzle, const char *name, size_t number_count, int32_t value,
                size_t cell_count, const size_t *cells) {
    const int32_t numbers[] = {value, value, value, value};
    return sudolp_puzzle_add_rule(puzzle, name, number_count, numbers, cell_count, cells, NULL,
                                  0) == SUDOLP_OK;
}

/* At a corner of the grid, which `turn` picks, with the first numbers that the kind accepts. */
static void add_example(sudolp_puzzle *puzzle, const RuleKind *kind, size_t turn) {
    static const int32_t values[] = {2, 10};
    const size_t side = puzzle->side, block[] = {0, 1, side + 1, side};
    const bool is_whole = kind->layout == LAYOUT_SIGHT || kind->layout == LAYOUT_DIAGONAL;
    const size_t count = kind->layout == LAYOUT_GRID   ? 0
                         : kind->layout == LAYOUT_PAIR ? 2
                         : is_whole                    ? side
                                                       : LENGTH(block);
    size_t cells[SUDOLP_MAX_SIDE] = {0};
    for (size_t k = 0; k < count; ++k) {
        cells[k] = !is_whole ? block[k] : kind->layout == LAYOUT_SIGHT ? k : k * (side + 1);
        for (size_t n = 0; n < turn; ++n)
            cells[k] = cells[k] % side * side + side - 1 - cells[k] / side;
    }
    const size_t numbers =
        turn % 2 == 0 ? kind->least_numbers : slp_min_size(kind->most_numbers, 4);
    bool added = false;
    for (size_t k = 0; k < LENGTH(values) && !added; ++k)
        added = add(puzzle, kind->name, numbers, values[k], count, cells);
    assert_true(added);
}

static void each_kind_is_drawn_or_named(void **state) {
    (void)state;
    for (size_t k = 0; slp_rule_kind(k) != NULL; ++k)
        for (size_t box = 2; box <= 4; ++box) {
            const RuleKind *kind = slp_rule_kind(k);
            sudolp_puzzle *puzzle = make_puzzle(box, box, "");
            char *bare = checked_picture(puzzle);
            for (size_t turn = 0; turn < 4; ++turn)
                add_example(puzzle, kind, turn);
            char *text = checked_picture(puzzle);
            const char *sign = kind->drawing.shape == MARK_NONE ? kind->name : kind->drawing.colour;
            assert_true(occurrences(text, sign) > occurrences(bare, sign));
            assert_true(occurrences(text, "\n") > occurrences(bare, "\n"));
            assert_int_equal(slp_frame_of(puzzle).margin > 0, kind->drawing.shape == MARK_OUTSIDE);
            free(bare);
            free(text);
            sudolp_puzzle_free(puzzle);
        }
}

static void all_kinds_fit_in_one_picture(void **state) {
    (void)state;
    for (size_t box = 2; box <= 5; ++box) {
        sudolp_puzzle *puzzle = make_puzzle(box, box, "");
        for (size_t k = 0; slp_rule_kind(k) != NULL; ++k)
            for (size_t turn = 0; turn < 4; ++turn)
                add_example(puzzle, slp_rule_kind(k), turn);
        free(checked_picture(puzzle));
        sudolp_puzzle_free(puzzle);
    }
}

static void the_labels_of_the_matrix_fit(void **state) {
    (void)state;
    sudolp_solver *solver = NULL;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "1");
    Capture picture = {0};
    for (size_t k = 0; slp_rule_kind(k) != NULL; ++k)
        add_example(puzzle, slp_rule_kind(k), 1);
    assert_ok(sudolp_solver_new(&solver));
    assert_ok(sudolp_export(solver, puzzle, SUDOLP_EXPORT_SVG, false, capture, &picture));
    assert_sound(picture.text);
    free(picture.text);
    sudolp_solver_free(solver);
    sudolp_puzzle_free(puzzle);
}

/* ---- What the marks say ---- */

static void assert_picture_has(const sudolp_puzzle *puzzle, const char *part, size_t times) {
    char *text = checked_picture(puzzle);
    assert_int_equal(occurrences(text, part), times);
    free(text);
}

static void only_unclear_rules_are_named(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    assert_true(add(puzzle, "thermo", 0, 0, 2, (const size_t[]){0, 1}));
    assert_true(add(puzzle, "odd", 0, 0, 1, (const size_t[]){5}));
    assert_picture_has(puzzle, "<text", 1); /* the caption: no legend, and no pencil marks */
    assert_true(add(puzzle, "slow-thermo", 0, 0, 2, (const size_t[]){9, 10}));
    assert_picture_has(puzzle, " slow-thermo<", 1);
    sudolp_puzzle_free(puzzle);
}

static void a_line_shows_its_number(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    assert_true(add(puzzle, "whisper", 1, 4, 2, (const size_t[]){0, 1}));
    assert_picture_has(puzzle, " whisper 4<", 1);
    assert_picture_has(puzzle, ">4<", 0);
    assert_true(add(puzzle, "whisper", 1, 6, 2, (const size_t[]){9, 10}));
    assert_picture_has(puzzle, " whisper<", 1);
    assert_picture_has(puzzle, ">4<", 1);
    assert_picture_has(puzzle, ">6<", 1);
    sudolp_puzzle_free(puzzle);
}

static void a_line_passes_over_no_cell_and_hides_no_line(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    assert_true(add(puzzle, "renban", 0, 0, 3, (const size_t[]){0, 1, 4}));
    assert_picture_has(puzzle, "M60 60L180 60h0M540 60L540 60", 2); /* with its casing */
    assert_picture_has(puzzle, "M60 60L180 60L540 60", 2);
    assert_true(add(puzzle, "nabner", 0, 0, 2, (const size_t[]){0, 1}));
    assert_picture_has(puzzle, "M60 60L180 60\"", 1);
    sudolp_puzzle_free(puzzle);
}

static void cages_that_overlap_or_are_in_pieces_can_be_told(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(3, 3, "");
    assert_true(add(puzzle, "cage", 1, 12, 2, (const size_t[]){0, 1}));
    assert_true(add(puzzle, "sum", 1, 13, 2, (const size_t[]){0, 18}));
    assert_picture_has(puzzle, "M11 109l", 2);
    assert_picture_has(puzzle, "M19 101l", 2);
    assert_picture_has(puzzle, "<rect x=\"5\" y=\"5\" width=\"38\"", 1);
    assert_picture_has(puzzle, "<rect x=\"49\" y=\"5\" width=\"38\"", 1);
    assert_picture_has(puzzle, "M60 251L60 109", 1);
    sudolp_puzzle_free(puzzle);
}

static void clues_for_one_place_stand_in_line(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "");
    assert_true(add(puzzle, "sandwich", 1, 5, 4, (const size_t[]){0, 1, 2, 3}));
    assert_true(add(puzzle, "x-sum", 1, 6, 4, (const size_t[]){0, 1, 2, 3}));
    assert_picture_has(puzzle, "<text x=\"-60\" y=\"80\"", 1);
    assert_picture_has(puzzle, "<text x=\"-180\" y=\"80\"", 1);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_is_drawn_or_named),
        cmocka_unit_test(all_kinds_fit_in_one_picture),
        cmocka_unit_test(the_labels_of_the_matrix_fit),
        cmocka_unit_test(only_unclear_rules_are_named),
        cmocka_unit_test(a_line_shows_its_number),
        cmocka_unit_test(a_line_passes_over_no_cell_and_hides_no_line),
        cmocka_unit_test(cages_that_overlap_or_are_in_pieces_can_be_told),
        cmocka_unit_test(clues_for_one_place_stand_in_line)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
