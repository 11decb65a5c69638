/* The stop function and the memory limit hold in every phase, however large the grid. */
#include "feedback/solver.h"
#include "lp/triangle.h"
#include "support/solver.h"

enum {
    BOX = 6,
    SIDE = BOX * BOX
};

/* Says stop at the poll of that number, and notes how far the solver had come by then. */
typedef struct {
    const sudolp_solver *solver;
    size_t polls, last;
    size_t used, largest_growth; /* of the rules, in bytes, from one poll to the next */
    size_t written, late_bytes;
} Brake;

static bool count_poll(void *context) {
    Brake *brake = context;
    const size_t used = brake->solver->shape.rules.terms.size * sizeof(Term);
    if (used > brake->used)
        brake->largest_growth = slp_max_size(brake->largest_growth, used - brake->used);
    brake->used = used;
    return ++brake->polls >= brake->last;
}

static bool count_output(void *context, const char *bytes, size_t count) {
    Brake *brake = context;
    (void)bytes;
    *(brake->polls < brake->last ? &brake->written : &brake->late_bytes) += count;
    return true;
}

static sudolp_puzzle *make_empty_variant(void) {
    sudolp_puzzle *puzzle = make_puzzle(BOX, BOX, "");
    assert_ok(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_ANTI_KNIGHT));
    assert_ok(sudolp_puzzle_add_rules(puzzle, SUDOLP_RULE_ANTI_KING));
    return puzzle;
}

/* The first polls come while the rows are built, the next in presolve, and so on. */
static void a_solve_ends_at_whichever_poll_says_stop(void **state) {
    sudolp_puzzle *puzzle = make_empty_variant();
    size_t before_the_search = 0;
    for (size_t last = 1; last < 20; last += 1 + last / 3) {
        Brake brake = {.solver = *state, .last = last};
        brake.used = brake.solver->shape.rules.terms.size * sizeof(Term);
        sudolp_status status = SUDOLP_UNIQUE;
        sudolp_solver_set_stop(*state, count_poll, &brake);
        assert_ok(sudolp_solve(*state, puzzle, &status));
        assert_int_equal(status, SUDOLP_UNDECIDED);
        assert_mentions(sudolp_solver_message(*state), "stopped");
        assert_in_range(brake.polls, last, last + 1);
        assert_in_range(brake.largest_growth, 0, 4 << 20);
        before_the_search += !brake.solver->searched;
    }
    assert_true(before_the_search >= 4);
    sudolp_puzzle_free(puzzle);
}

static void a_stopped_solve_leaves_the_solver_sound(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(BOX, BOX, "");
    Brake brake = {.solver = *state, .last = 1};
    sudolp_status status = SUDOLP_UNIQUE;
    sudolp_solver_set_stop(*state, count_poll, &brake);
    assert_ok(sudolp_solver_set(*state, SUDOLP_OPTION_FEEDBACK, SUDOLP_FEEDBACK_NONE));
    assert_ok(sudolp_solve(*state, puzzle, &status));
    assert_null(sudolp_solver_point(*state));
    sudolp_solver_set_stop(*state, NULL, NULL);
    assert_ok(sudolp_solve(*state, puzzle, &status));
    assert_non_null(sudolp_solver_point(*state));
    sudolp_puzzle_free(puzzle);
}

static void an_export_writes_nothing_after_a_stop(void **state) {
    sudolp_puzzle *puzzle = make_puzzle(BOX, BOX, "");
    size_t cut_short = 0;
    for (size_t last = 1; last <= 16; last += 5) {
        Brake brake = {.solver = *state, .last = last};
        sudolp_solver_set_stop(*state, count_poll, &brake);
        assert_int_equal(
            sudolp_export(*state, puzzle, SUDOLP_EXPORT_MPS, false, count_output, &brake),
            SUDOLP_ERROR_STOPPED);
        assert_int_equal(brake.late_bytes, 0);
        assert_in_range(brake.written, 0, last << 20);
        cut_short += brake.written > 0;
    }
    assert_true(cut_short > 0);
    sudolp_puzzle_free(puzzle);
}

static bool stop_once_written(void *context) {
    const Brake *brake = context;
    return brake->written > 0;
}

static void a_certificate_is_cut_short_by_a_stop(void **state) {
    sudolp_puzzle *puzzle = make_empty_variant();
    sudolp_status status = SUDOLP_UNDECIDED;
    Brake brake = {.last = 1};
    assert_ok(sudolp_puzzle_set_clue(puzzle, 0, 1));
    assert_ok(sudolp_puzzle_set_clue(puzzle, 1, 1));
    sudolp_solver_set_stop(*state, stop_once_written, &brake);
    assert_int_equal(sudolp_prove(*state, puzzle, count_output, &brake, &status),
                     SUDOLP_ERROR_STOPPED);
    assert_in_range(brake.written, 1, 2 << 20);
    sudolp_puzzle_free(puzzle);
}

static void filling_a_grid_heeds_both_limits(void **state) {
    sudolp_solver *solver = *state;
    sudolp_puzzle *puzzle = make_puzzle(8, 8, "");
    sudolp_status status = SUDOLP_UNIQUE;
    sudolp_level level = SUDOLP_LEVEL_NONE;
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_MAX_MEMORY, 1 << 20));
    assert_ok(sudolp_generate(solver, puzzle, 1, 0, SUDOLP_SYMMETRY_NONE, &status, &level));
    assert_int_equal(status, SUDOLP_UNDECIDED);
    assert_mentions(sudolp_solver_message(solver), "memory limit");

    Brake brake = {.solver = solver, .last = 50};
    sudolp_solver_set_stop(solver, count_poll, &brake);
    assert_ok(sudolp_solver_set(solver, SUDOLP_OPTION_MAX_MEMORY, 1 << 30));
    assert_ok(sudolp_generate(solver, puzzle, 1, 0, SUDOLP_SYMMETRY_NONE, &status, &level));
    assert_mentions(sudolp_solver_message(solver), "stopped");
    assert_false(solver->searched);
    sudolp_puzzle_free(puzzle);
}

/* Equations that share no variable. */
static void add_choices(Model *model, size_t count, size_t length) {
    for (size_t j = 0; j < count * length; ++j) {
        slp_model_add_column(model, 0, 0, 1);
        slp_model_add_term(model, j, 1);
        if ((j + 1) % length == 0)
            slp_model_end_row(model, 1, 1);
    }
}

static bool stop_at_second_poll(void *context) {
    return ++*(size_t *)context >= 2;
}

/* Many short rows make the first basis slow, and one long row the lists of rivals. Taking their
 * memory is worth one poll at most. */
static void quadratic_steps_poll_as_they_go(void **state) {
    (void)state;
    for (size_t is_long = 0; is_long < 2; ++is_long) {
        size_t polls = 0;
        Budget budget = {.stop = stop_at_second_poll, .stop_context = &polls};
        Arena arena = {.budget = &budget};
        Program program = {.model.budget = &budget};
        Simplex simplex;
        Triangle triangle;
        Trail trail = {0};
        add_choices(&program.model, is_long ? 1 : 2000, is_long ? 2000 : 4);
        program.core = program.model;
        assert_true(slp_simplex_init(&simplex, &program.model, &arena));
        assert_false(is_long ? slp_trail_init(&trail, &program, &simplex.incidence, &arena)
                             : slp_find_triangle(&simplex, true, &triangle));
        assert_int_equal(budget.state, MEMORY_STOPPED);
        slp_trail_free(&trail);
        slp_model_free(&program.model);
        slp_arena_free(&arena);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        solver_test(a_solve_ends_at_whichever_poll_says_stop),
        solver_test(a_stopped_solve_leaves_the_solver_sound),
        solver_test(an_export_writes_nothing_after_a_stop),
        solver_test(a_certificate_is_cut_short_by_a_stop),
        solver_test(filling_a_grid_heeds_both_limits),
        cmocka_unit_test(quadratic_steps_poll_as_they_go),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
