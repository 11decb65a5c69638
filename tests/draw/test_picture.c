#include "draw/grid.h"
#include "draw/panels.h"
#include "puzzle/puzzle.h"
#include "support/capture.h"

#include <stdlib.h>

static const char SMALL[] = "..4.1......3.1..";
static const uint8_t SOLUTION[] = {2, 3, 4, 1, 1, 4, 3, 2, 4, 2, 1, 3, 3, 1, 2, 4};

static char *picture_of(const sudolp_puzzle *puzzle, const uint8_t *grid) {
    Capture output = {0};
    assert_ok(sudolp_write_grid(puzzle, grid, SUDOLP_STYLE_SVG, capture, &output));
    return output.text;
}

static char *picture_of_point(const sudolp_puzzle *puzzle, const double *weights,
                              const uint8_t *solution) {
    Capture output = {0};
    Writer writer;
    slp_writer_start(&writer, capture, &output);
    slp_draw_point(&writer, puzzle, weights, solution);
    assert_ok(slp_writer_finish(&writer));
    return output.text;
}

static void clues_are_black_and_the_rest_blue(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, SMALL);
    char *text = picture_of(puzzle, SOLUTION);
    assert_int_equal(occurrences(text, "bold"), 2 * 4);
    assert_int_equal(occurrences(text, SVG_BLUE), 12);
    assert_mentions(text, "x=\"300\" y=\"89\" font-size=\"81\" font-weight=\"bold\">4<");
    assert_mentions(text, ">Solution<");
    assert_int_equal(sudolp_write_grid(puzzle, SOLUTION, SUDOLP_STYLE_SVG, full_sink, NULL),
                     SUDOLP_ERROR_WRITE);
    free(text);
    sudolp_puzzle_free(puzzle);
}

static void a_puzzle_stands_alone_with_its_marks(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, SMALL);
    assert_ok(sudolp_puzzle_set_candidates(puzzle, 0, 0x6));
    char *text = picture_of(puzzle, sudolp_puzzle_clues(puzzle));
    assert_int_equal(occurrences(text, "<g "), 1);
    assert_int_equal(occurrences(text, SVG_GREY), 1);
    assert_mentions(text, ">2 3<");
    free(text);
    sudolp_puzzle_free(puzzle);
}

static void only_a_solution_is_called_one(void **state) {
    (void)state;
    const uint8_t partial[16] = {2, 3, 4};
    sudolp_puzzle *puzzle = make_puzzle(2, 2, SMALL);
    char *text = picture_of(puzzle, partial);
    assert_int_equal(occurrences(text, "<g "), 2);
    assert_int_equal(occurrences(text, "Solution"), 0);
    free(text);
    sudolp_puzzle_free(puzzle);
}

static void borders_follow_the_groups(void **state) {
    (void)state;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, "");
    char *boxes = picture_of(puzzle, sudolp_puzzle_clues(puzzle));
    assert_int_equal(occurrences(boxes, "v120"), 4);
    assert_int_equal(occurrences(boxes, "h120"), 4);
    for (size_t k = 0; k < 4; ++k) /* each block becomes a row */
        puzzle->groups.at[8 + k].first = puzzle->groups.at[k].first;
    char *stripes = picture_of(puzzle, sudolp_puzzle_clues(puzzle));
    assert_int_equal(occurrences(stripes, "v120"), 0);
    assert_int_equal(occurrences(stripes, "h120"), 12);
    free(boxes);
    free(stripes);
    sudolp_puzzle_free(puzzle);
}

static void fractions_are_shaded_by_weight(void **state) {
    (void)state;
    double weights[64] = {0.07, 0.93, 1e-9, 0, -0.2, 0, 1.2, 0};
    for (size_t cell = 2; cell < 16; ++cell)
        weights[cell * 4 + SOLUTION[cell] - 1] = 1 - 1e-9;
    sudolp_puzzle *puzzle = make_puzzle(2, 2, SMALL);
    char *text = picture_of_point(puzzle, weights, SOLUTION);
    assert_int_equal(occurrences(text, "<g "), 3);
    assert_int_equal(occurrences(text, "<rect "), 1 + 4 + 5); /* the canvas, tiles and the key */
    assert_mentions(text, SVG_ORANGE "\" fill-opacity=\"0.07\"");
    assert_mentions(text, SVG_ORANGE "\" fill-opacity=\"0.93\"");
    assert_mentions(text, SVG_GREY "\" fill-opacity=\"0.20\"");
    free(text);
    text = picture_of_point(puzzle, NULL, NULL);
    assert_int_equal(occurrences(text, "<g "), 1);
    free(text);
    sudolp_puzzle_free(puzzle);
}

static void the_largest_grid_stays_small(void **state) {
    (void)state;
    uint8_t grid[MAX_CELLS];
    for (size_t cell = 0; cell < MAX_CELLS; ++cell)
        grid[cell] = (uint8_t)((cell / 64 * 8 + cell / 512 + cell) % 64 + 1);
    sudolp_puzzle *puzzle = make_puzzle(8, 8, "");
    char *text = picture_of(puzzle, grid);
    assert_mentions(text, ">Solution<");
    assert_int_equal(occurrences(text, ">64<"), 64);
    assert_in_range(strlen(text), 1, 400000);
    free(text);
    sudolp_puzzle_free(puzzle);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(clues_are_black_and_the_rest_blue),
                                       cmocka_unit_test(a_puzzle_stands_alone_with_its_marks),
                                       cmocka_unit_test(only_a_solution_is_called_one),
                                       cmocka_unit_test(borders_follow_the_groups),
                                       cmocka_unit_test(fractions_are_shaded_by_weight),
                                       cmocka_unit_test(the_largest_grid_stays_small)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
