/* The reports' models and feedback on their own eight puzzles, and the rating of them. */
#include "base/numbers.h"
#include "support/solver.h"
#include "support/test.h"

#include <math.h>

typedef struct {
    const char *text;
    bool type_one;
} Sample;

static const Sample SAMPLES[] = {
    {"..4.1......3.1..", true},
    {".5..2.37..3.94...1...7.......58..92.3.......5.78..91.......2...8...76.5..21.8..6.", true},
    {".697..43..1.....7.3....5..2.3......1....9....6......2.7..2....3.9.....4..42..351.", true},
    {"4...3.9.7....91.2..3.....6..75..4....4.5.8.9....2..47..2.....5..8.92....7.3.5...8", false},
    {".9.4.85..........62.1.7.9..5...8...7..79.41..8...2...9..2.3.4.54..........58.7.9.", true},
    {"8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..", false},
    {".2.5.1.9.8..2.3..6.3..6..7...1...6..54.....19..2...7...9..3..8.2..8.4..7.1.9.7.6.", false},
    {"3..8.1..22.1.3.6.4...2.4...8.9...1.6.6.....5.7.2...4.9...5.9...9.4.8.7.56..1.7..3", true},
};

enum {
    FOUR_BY_FOUR = 0,
    ONE_GUESS = 3,
    INKALA = 5
};

static sudolp_puzzle *make_sample(size_t k) {
    const size_t box = k == FOUR_BY_FOUR ? 2 : 3;
    return make_puzzle(box, box, SAMPLES[k].text);
}

static sudolp_status solve_and_free(sudolp_solver *solver, sudolp_puzzle *puzzle) {
    sudolp_status status = SUDOLP_UNDECIDED;
    assert_ok(sudolp_solve(solver, puzzle, &status));
    if (status != SUDOLP_UNDECIDED)
        assert_solutions(solver, puzzle, status);
    sudolp_puzzle_free(puzzle);
    return status;
}

static void every_model_solves_the_samples(void **state) {
    for (unsigned model = SUDOLP_MODEL_L1; model <= SUDOLP_MODEL_FREE; ++model) {
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MODEL, model));
        for (size_t k = 0; k < LENGTH(SAMPLES); ++k)
            assert_int_equal(solve_and_free(*state, make_sample(k)), SUDOLP_UNIQUE);
    }
    assert_refused(sudolp_solver_set(*state, SUDOLP_OPTION_MODEL, SUDOLP_MODEL_FREE + 1));
}

/* An optimum above the floor must cut exactly the branches that an infeasible LP would. */
static void literal_models_count_like_brute_force(void **state) {
    Random random = {3};
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_PRESOLVE, 0));
    for (unsigned trial = 0; trial < 200; ++trial) {
        sudolp_puzzle *puzzle = make_puzzle(2, 2, "");
        for (int clues = draw(&random, 2, 6); clues > 0; --clues) {
            const int cell = draw(&random, 0, 15);
            assert_ok(sudolp_puzzle_set_clue(puzzle, (size_t)cell, (size_t)draw(&random, 1, 4)));
        }
        sudolp_status status = SUDOLP_UNDECIDED;
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MODEL, trial % 4));
        assert_ok(sudolp_count(*state, puzzle, 1000, NULL, NULL, &status));
        assert_int_not_equal(status, SUDOLP_UNDECIDED);
        assert_int_equal(sudolp_solver_statistic(*state, SUDOLP_STAT_SOLUTIONS),
                         brute_force_count(puzzle, 1000));
        sudolp_puzzle_free(puzzle);
    }
}

static void the_lp_alone_solves_type_one_and_shows_its_point_otherwise(void **state) {
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FEEDBACK, SUDOLP_FEEDBACK_NONE));
    for (size_t k = 0; k < LENGTH(SAMPLES); ++k)
        if (SAMPLES[k].type_one) {
            assert_int_equal(solve_and_free(*state, make_sample(k)), SUDOLP_SOLVED);
            assert_null(sudolp_solver_point(*state));
        }
    assert_int_equal(solve_and_free(*state, make_sample(INKALA)), SUDOLP_UNDECIDED);
    const double *point = sudolp_solver_point(*state);
    assert_non_null(point);
    assert_true(point[7] == 1); /* the clue r1c1 = 8 */
    for (size_t cell = 0; cell < 81; ++cell) {
        double sum = 0;
        for (size_t digit = 0; digit < 9; ++digit)
            sum += point[9 * cell + digit];
        assert_true(fabs(sum - 1) < 1e-6);
    }
}

static void rounds_solve_type_two_but_claim_no_more(void **state) {
    for (unsigned kind = SUDOLP_FEEDBACK_RANDOM; kind <= SUDOLP_FEEDBACK_REWEIGHT; ++kind) {
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FEEDBACK, kind));
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_ROUNDS, 10000));
        assert_int_equal(solve_and_free(*state, make_sample(ONE_GUESS)), SUDOLP_SOLVED);
        assert_int_equal(solve_and_free(*state, make_puzzle(2, 2, "")), SUDOLP_SOLVED);
        if (kind == SUDOLP_FEEDBACK_RANDOM)
            assert_int_equal(solve_and_free(*state, make_sample(INKALA)), SUDOLP_SOLVED);
        else
            assert_int_equal(sudolp_solver_statistic(*state, SUDOLP_STAT_GUESSES), 0);

        /* A wrong clue that the first LP does not notice. */
        sudolp_puzzle *wrong = make_sample(INKALA);
        assert_ok(sudolp_puzzle_set_clue(wrong, 5, 2));
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MAX_ROUNDS, 20));
        assert_int_equal(solve_and_free(*state, wrong), SUDOLP_UNDECIDED);
        assert_mentions(sudolp_solver_message(*state), "round limit");
        assert_int_equal(sudolp_solver_statistic(*state, SUDOLP_STAT_LP_SOLVES), 21);
    }
}

static void the_bare_loop_settles_uniqueness(void **state) {
    Random random = {5};
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FEEDBACK, SUDOLP_FEEDBACK_GUESS));
    for (size_t k = 0; k < LENGTH(SAMPLES); ++k)
        assert_int_equal(solve_and_free(*state, make_sample(k)), SUDOLP_UNIQUE);
    for (unsigned trial = 0; trial < 400; ++trial) {
        static const sudolp_status statuses[] = {SUDOLP_UNSOLVABLE, SUDOLP_UNIQUE, SUDOLP_MULTIPLE};
        const bool small = trial % 20 != 0;
        sudolp_puzzle *puzzle = small ? make_puzzle(2, 2, "") : make_sample(ONE_GUESS);
        for (int clues = small ? draw(&random, 3, 6) : 1; clues > 0; --clues) {
            const int cell = draw(&random, 0, 15);
            assert_ok(sudolp_puzzle_set_clue(puzzle, (size_t)cell, (size_t)draw(&random, 0, 4)));
        }
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_PRESOLVE, !small || trial % 2));
        assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_MODEL, trial / 2 % 4));
        if (trial >= 200)
            assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_SEED, trial));
        const sudolp_status wanted = statuses[brute_force_count(puzzle, 2)];
        assert_int_equal(solve_and_free(*state, puzzle), wanted);
    }
}

static sudolp_level rate_and_free(sudolp_solver *solver, sudolp_puzzle *puzzle) {
    sudolp_status status = SUDOLP_UNDECIDED;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    assert_ok(sudolp_rate(solver, puzzle, &status, &level));
    sudolp_puzzle_free(puzzle);
    return level;
}

static void rating_tells_the_types_apart(void **state) {
    for (size_t k = 0; k < LENGTH(SAMPLES); ++k) {
        const sudolp_level level = rate_and_free(*state, make_sample(k));
        assert_int_not_equal(level, SUDOLP_LEVEL_NONE);
        assert_int_equal(level != SUDOLP_LEVEL_GUESS, SAMPLES[k].type_one);
    }
    assert_int_equal(rate_and_free(*state, make_sample(FOUR_BY_FOUR)), SUDOLP_LEVEL_PRESOLVE);
    assert_int_equal(rate_and_free(*state, make_puzzle(2, 2, "")), SUDOLP_LEVEL_GUESS);
    assert_int_equal(rate_and_free(*state, make_puzzle(2, 2, "11")), SUDOLP_LEVEL_NONE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(every_model_solves_the_samples),
        solver_test(literal_models_count_like_brute_force),
        solver_test(the_lp_alone_solves_type_one_and_shows_its_point_otherwise),
        solver_test(rounds_solve_type_two_but_claim_no_more),
        solver_test(the_bare_loop_settles_uniqueness),
        solver_test(rating_tells_the_types_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
