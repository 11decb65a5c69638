/* The trace of a solve must agree with the solve. No test here pins a count of pivots or guesses.
 */
#include "explain/step_writer.h"
#include "support/solver.h"

#include <math.h>
#include <stdlib.h>

static const char small[] = "..4.1......3.1..";
static const char two_solutions[] = "..343412..434321";
static const char inkala[] =
    "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..";

static char output[1 << 22];
static size_t output_size;

/* Lines are joined, so that a test does not depend on where they wrap. */
static bool keep(void *context, const char *bytes, size_t count) {
    assert_true(output_size + count < sizeof output);
    memcpy(output + output_size, bytes, count);
    for (size_t k = output_size; context != NULL && k < output_size + count; ++k)
        if (output[k] == '\n')
            output[k] = ' ';
    output[output_size += count] = '\0';
    return true;
}

static bool refuse(void *context, const char *bytes, size_t count) {
    (void)context, (void)bytes, (void)count;
    return false;
}

static sudolp_puzzle *parse(const char *text) {
    const size_t box = strlen(text) > 16 ? 3 : 2;
    return make_puzzle(box, box, text);
}

/* Also checks that a plain solve agrees, tells nobody, and leaves no trace in the next telling.
 * Its pivots may differ, as it works in single precision. */
static sudolp_status explain(sudolp_solver *solver, const char *text, sudolp_explanation form) {
    sudolp_puzzle *puzzle = parse(text);
    sudolp_status status = SUDOLP_UNDECIDED, plain = SUDOLP_UNDECIDED;
    output_size = 0;
    assert_ok(sudolp_explain(solver, puzzle, form, keep,
                             form == SUDOLP_EXPLAIN_JSON ? NULL : solver, &status));
    const uint64_t pivots = sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS);
    const size_t size = output_size;
    assert_ok(sudolp_solve(solver, puzzle, &plain));
    assert_int_equal(status, plain);
    assert_int_equal(size, output_size);
    output_size = 0;
    assert_ok(sudolp_explain(solver, puzzle, form, keep,
                             form == SUDOLP_EXPLAIN_JSON ? NULL : solver, &status));
    assert_int_equal(pivots, sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS));
    assert_int_equal(size, output_size);
    sudolp_puzzle_free(puzzle);
    return status;
}

static uint64_t occurrences(const char *part) {
    uint64_t count = 0;
    for (const char *at = output; (at = strstr(at, part)) != NULL; ++at)
        ++count;
    return count;
}

static uint64_t sum_after(const char *key) {
    uint64_t sum = 0;
    for (const char *at = output; (at = strstr(at, key)) != NULL; ++at)
        sum += strtoull(at + strlen(key), NULL, 10);
    return sum;
}

static void assert_json_agrees(const sudolp_solver *solver) {
    assert_int_equal(occurrences("{"), occurrences("}"));
    assert_int_equal(occurrences("["), occurrences("]"));
    assert_int_equal(occurrences("\n") + occurrences(",,") + occurrences("}{"), 0);
    assert_int_equal(occurrences("\"event\":\"lp\""),
                     sudolp_solver_statistic(solver, SUDOLP_STAT_LP_SOLVES));
    assert_int_equal(occurrences("\"event\":\"guess\""),
                     sudolp_solver_statistic(solver, SUDOLP_STAT_GUESSES));
    assert_int_equal(sum_after("\"basis\":") + sum_after("\"phase_1\":") +
                         sum_after("\"phase_2\":"),
                     sudolp_solver_statistic(solver, SUDOLP_STAT_PIVOTS));
}

static void every_model_and_feedback_is_told_whole(void **state) {
    static const char *const texts[] = {small, two_solutions, "11", "12....3.....", ""};
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_ROUNDS, 5));
    for (uint64_t options = 0; options < 32; ++options) {
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MODEL, options % 4));
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FEEDBACK, options / 4 % 4));
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_PRESOLVE, options / 16));
        for (size_t k = 0; k < LENGTH(texts); ++k) {
            const sudolp_status status = explain(*state, texts[k], SUDOLP_EXPLAIN_JSON);
            assert_mentions(output, sudolp_status_name(status));
            assert_json_agrees(*state);
        }
        if (options % 4 == SUDOLP_MODEL_L1 && options >= 16) {
            (void)explain(*state, inkala, SUDOLP_EXPLAIN_JSON);
            assert_json_agrees(*state);
        }
    }
}

static void the_blocks_have_the_sizes_of_the_report(void **state) {
    assert_int_equal(explain(*state, small, SUDOLP_EXPLAIN_BRIEF), SUDOLP_UNIQUE);
    assert_mentions(output, "128 columns (64 x and 64 t) and 392 rows");
    assert_mentions(output, "clue          8 rows");
    assert_mentions(output, "the simplex is not needed");
    (void)explain(*state, small, SUDOLP_EXPLAIN_JSON);
    assert_int_equal(sum_after("\"naked_singles\":") + sum_after("\"hidden_singles\":"), 12);
    assert_int_equal(occurrences("_single\""), 12);
}

static void brief_leaves_out_what_verbose_tells(void **state) {
    (void)explain(*state, inkala, SUDOLP_EXPLAIN_VERBOSE);
    assert_int_equal(occurrences("Guess r"), sudolp_solver_statistic(*state, SUDOLP_STAT_GUESSES));
    assert_mentions(output, "Backtrack: ");
    assert_int_equal(occurrences("--verbose"), 0);
    (void)explain(*state, inkala, SUDOLP_EXPLAIN_BRIEF);
    assert_mentions(output, "heaviest digit fails: r");
    assert_mentions(output, "there is no other solution");
    assert_true(output_size < 6000);
}

static void each_verdict_has_its_cause(void **state) {
    assert_int_equal(explain(*state, two_solutions, SUDOLP_EXPLAIN_BRIEF), SUDOLP_MULTIPLE);
    assert_mentions(output, "a second solution");
    assert_int_equal(explain(*state, "12....3....4...1", SUDOLP_EXPLAIN_BRIEF), SUDOLP_UNSOLVABLE);
    assert_mentions(output, "no digit is left for r1c");
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FIRST, 1));
    assert_int_equal(explain(*state, inkala, SUDOLP_EXPLAIN_BRIEF), SUDOLP_SOLVED);
    assert_int_equal(occurrences("only one") + occurrences("no other solution"), 0);
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_MEMORY, 100));
    assert_int_equal(explain(*state, inkala, SUDOLP_EXPLAIN_BRIEF), SUDOLP_UNDECIDED);
    assert_mentions(output, "memory limit");
    assert_int_equal(occurrences("Presolve"), 0);
}

static void the_picture_is_a_whole_svg(void **state) {
    assert_int_equal(explain(*state, inkala, SUDOLP_EXPLAIN_SVG), SUDOLP_UNIQUE);
    assert_int_equal(occurrences("<svg"), 1);
    assert_int_equal(occurrences("</svg>"), 1);
}

static void a_point_is_a_decimal_grid_and_its_fractions(void **state) {
    static const char solution[] = "2341143242133124";
    double point[64] = {0};
    sudolp_puzzle *puzzle = parse(small);
    for (size_t cell = 2; cell < 16; ++cell)
        point[4 * cell + (size_t)(solution[cell] - '1')] = 1;
    point[0] = point[3] = point[5] = point[7] = 0.5;
    output_size = 0;
    assert_ok(sudolp_write_point(puzzle, point, keep, NULL));
    assert_string_equal(output, "  2.5 3.0 |   4   1\n"
                                "    1   4 |   3   2\n"
                                "  --------+--------\n"
                                "    4   2 |   1   3\n"
                                "    3   1 |   2   4\n"
                                "  Fractional cells, with the weight of each digit:\n"
                                "  r1c1: 1 (0.5), 4 (0.5)\n"
                                "  r1c2: 2 (0.5), 4 (0.5)\n");
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_int_equal(sudolp_write_point(puzzle, point, refuse, NULL), SUDOLP_ERROR_WRITE);
    assert_int_equal(sudolp_explain(*state, puzzle, SUDOLP_EXPLAIN_BRIEF, refuse, NULL, &status),
                     SUDOLP_ERROR_WRITE);
    assert_refused(sudolp_explain(*state, NULL, SUDOLP_EXPLAIN_BRIEF, keep, NULL, &status));
    point[0] = (double)NAN;
    assert_refused(sudolp_write_point(puzzle, point, keep, NULL));
    sudolp_puzzle_free(puzzle);
}

static void decimals_are_rounded_and_trimmed(void **state) {
    (void)state;
    assert_string_equal(slp_decimal_name(2.0 / 3, 3).text, "0.667");
    assert_string_equal(slp_decimal_name(-3.05, 3).text, "-3.05");
    assert_string_equal(slp_decimal_name(80.9999999, 5).text, "81");
    assert_string_equal(slp_decimal_name(-1e-9, 6).text, "0");
}

int main(void) {
    const struct CMUnitTest tests[] = {solver_test(every_model_and_feedback_is_told_whole),
                                       solver_test(the_blocks_have_the_sizes_of_the_report),
                                       solver_test(brief_leaves_out_what_verbose_tells),
                                       solver_test(each_verdict_has_its_cause),
                                       solver_test(the_picture_is_a_whole_svg),
                                       solver_test(a_point_is_a_decimal_grid_and_its_fractions),
                                       cmocka_unit_test(decimals_are_rounded_and_trimmed)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
